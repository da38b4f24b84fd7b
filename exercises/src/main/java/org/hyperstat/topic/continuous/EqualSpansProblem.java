package org.hyperstat.topic.continuous;

import java.util.List;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Outline;
import org.hyperstat.exercise.Problem;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.misreading.Convention;
import org.hyperstat.topic.misreading.Misreadings;
import org.hyperstat.topic.statics.Reference;

/**
 * A beam of many equal spans under uniform loads, to be solved by the series 1, 4, 15, 56.
 *
 * @param span the loaded span whose end moments, fixed points and largest moment are asked
 */
record EqualSpansProblem(Structure structure, String span) implements Problem {
    @Override
    public Exercise pose() {
        return Misreadings.alsoBy(Misreadings.offered(structure, this::on), Convention.ofMomentsAsUnknowns());
    }

    @Override
    public Outline outline() {
        return ContinuousBeamProblem.OUTLINE;
    }

    private Exercise on(Structure given) {
        ContinuousBeam beam = new ContinuousBeam(given, Reference.of(structure));
        return new BeamExercise(beam, new SeriesWorking(beam, beam.bay(span)), beam.bay(span)).pose(true, List.of());
    }
}
