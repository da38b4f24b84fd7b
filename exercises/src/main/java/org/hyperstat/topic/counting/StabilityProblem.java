package org.hyperstat.topic.counting;

import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Problem;
import org.hyperstat.structure.Structure;

/** A plane structure of which it is to be decided whether it is determinate, indeterminate or movable, and why. */
public record StabilityProblem(Structure structure) implements Problem {
    @Override
    public Exercise pose() {
        return new StabilityExercise(structure, Formula.RINGS).exercise();
    }
}
