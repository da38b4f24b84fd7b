package org.hyperstat.topic.counting;

import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Problem;
import org.hyperstat.structure.StructuralModel;

/**
 * A plane structure, a grillage or a structure in space whose degree of static indeterminacy is to be counted. Its loads
 * are not shown. One that can move is a flaw, and so is one in space whose members can spin, unless it is a truss.
 */
public record DegreeProblem(StructuralModel structure) implements Problem {
    @Override
    public Exercise pose() {
        return new DegreeExercise(structure, Formula.RINGS).exercise();
    }
}
