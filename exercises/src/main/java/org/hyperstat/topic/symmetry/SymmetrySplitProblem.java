package org.hyperstat.topic.symmetry;

import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Outline;
import org.hyperstat.exercise.Problem;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.statics.Reference;

/** A symmetric structure whose load is to be split and whose half systems are to be set up, without solving them. */
public record SymmetrySplitProblem(Structure structure, Reference reference) implements Problem {
    /** The displacements that vanish come last, because the support on the axis says the same. */
    private static final Outline OUTLINE = Outline.of(
                    "[sa]_support", "[sa]_(?!displacements|forces|degree).*", "[sa]_degree")
            .thenAllOrNone("[sa]_forces")
            .then("degree")
            .thenAllOrNone("[sa]_displacements");

    @Override
    public Exercise pose() {
        return SymmetrySplitExercise.offered(this, SymmetrySplitExercise.Emphasis.NONE);
    }

    @Override
    public Outline outline() {
        return OUTLINE;
    }
}
