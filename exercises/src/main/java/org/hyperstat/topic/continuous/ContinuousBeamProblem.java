package org.hyperstat.topic.continuous;

import java.util.List;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Outline;
import org.hyperstat.exercise.Problem;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.misreading.Convention;
import org.hyperstat.topic.misreading.Misreadings;
import org.hyperstat.topic.statics.Reference;

/**
 * A continuous beam to be solved by the three-moment equations. Its redundants are the support moments, left to right.
 *
 * @param span the span, under a uniform load alone, whose largest moment is asked
 * @param reaction the support whose reaction is asked
 * @param fixedPoints whether the fixed points of that span are asked as well
 */
record ContinuousBeamProblem(Structure structure, String span, String reaction, boolean fixedPoints)
        implements Problem {
    /** What the statement asks for, and then the terms of the equations. It serves the series for equal spans too. */
    static final Outline OUTLINE = Outline.of(
                    "peak_.*",
                    "fixed_point_\\d",
                    "moment_\\d+",
                    "reaction",
                    "series",
                    "term_\\d+",
                    "delta_\\d+_0",
                    "delta_.*",
                    "shear")
            .thenAllOrNone("kappa_\\d");

    @Override
    public Exercise pose() {
        return Misreadings.alsoBy(Misreadings.offered(structure, this::on), Convention.ofMomentsAsUnknowns());
    }

    @Override
    public Outline outline() {
        return OUTLINE;
    }

    private Exercise on(Structure given) {
        ContinuousBeam beam = new ContinuousBeam(given, Reference.of(structure));
        return new BeamExercise(beam, new EquationWorking(beam), beam.bay(span))
                .pose(fixedPoints, List.of(Quantity.atNode(reaction, Component.FY)));
    }
}
