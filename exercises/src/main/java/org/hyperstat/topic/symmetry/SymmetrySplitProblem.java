package org.hyperstat.topic.symmetry;

import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Problem;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.misreading.Misreadings;
import org.hyperstat.topic.statics.Reference;

/** A symmetric structure whose load is to be split and whose half systems are to be set up, without solving them. */
public record SymmetrySplitProblem(Structure structure, Reference reference) implements Problem {
    @Override
    public Exercise pose() {
        return Misreadings.offered(
                structure, given -> new SymmetrySplitExercise(new SymmetrySplitProblem(given, reference)).exercise());
    }
}
