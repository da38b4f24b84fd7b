package org.hyperstat.topic.counting;

import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Problem;
import org.hyperstat.structure.StructuralModel;

/** A {@link DegreeProblem} that asks for the members and nodes in place of the rings. */
public record DegreeByNodesProblem(StructuralModel structure) implements Problem {
    @Override
    public Exercise pose() {
        return new DegreeExercise(structure, Formula.NODES).exercise();
    }
}
