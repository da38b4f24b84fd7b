package org.hyperstat.topic.symmetry;

import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Outline;
import org.hyperstat.exercise.Problem;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.statics.Reference;

/** A {@link SymmetrySplitProblem} whose points lie mainly on the loads, since what vanishes on the axis is the same for all. */
public record LoadSplitProblem(Structure structure, Reference reference) implements Problem {
    @Override
    public Exercise pose() {
        return SymmetrySplitExercise.offered(
                new SymmetrySplitProblem(structure, reference), SymmetrySplitExercise.Emphasis.LOADS);
    }

    @Override
    public Outline outline() {
        return new SymmetrySplitProblem(structure, reference).outline();
    }
}
