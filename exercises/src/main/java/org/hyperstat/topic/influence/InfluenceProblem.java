package org.hyperstat.topic.influence;

import java.util.List;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Outline;
import org.hyperstat.exercise.Problem;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.continuous.ContinuousBeam;
import org.hyperstat.topic.misreading.Convention;
import org.hyperstat.topic.misreading.Misreadings;
import org.hyperstat.topic.statics.Reference;

/**
 * An influence line to be found for a force on the girder, and evaluated for the structure's loads.
 *
 * @param decoys the wrong shapes, in the order in which they are tried
 * @param place where the right shape stands among the options, from 0
 */
record InfluenceProblem(Structure structure, Quantity.Local quantity, List<Decoy> decoys, int place)
        implements Problem {
    /** The line and its value, and then the way to it. Only some variants have reduced lengths, so they are left out. */
    private static final Outline OUTLINE =
            Outline.of("value", "shape", "eta_.*", "area_\\d+", "forced_\\d+", "delta_.*");

    InfluenceProblem {
        decoys = List.copyOf(decoys);
    }

    @Override
    public Exercise pose() {
        return Misreadings.alsoBy(
                Misreadings.offered(structure, this::on),
                Convention.trueValues(this::multiple),
                Convention.otherSense(step -> step.id().matches("(delta|reduced)_.*") ? 1 : -1));
    }

    /** The coefficients are asked 6 EI_c-fold. */
    private double multiple(NumberStep step) {
        return step.id().startsWith("delta_") ? 6 * Reference.of(structure).stiffness() : 1;
    }

    @Override
    public Outline outline() {
        return OUTLINE;
    }

    private Exercise on(Structure given) {
        DeflectedLine line = new DeflectedLine(new ContinuousBeam(given, Reference.of(structure)), quantity);
        return new InfluenceExercise(line, new ShapeChoice(line, decoys, place)).pose();
    }
}
