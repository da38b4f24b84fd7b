package org.hyperstat.topic.counting;

import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Problem;
import org.hyperstat.structure.Structure;

/** A {@link StabilityProblem} that asks for the members and nodes in place of the rings. */
public record StabilityByNodesProblem(Structure structure) implements Problem {
    @Override
    public Exercise pose() {
        return new StabilityExercise(structure, Formula.NODES).exercise();
    }
}
