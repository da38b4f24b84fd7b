package org.hyperstat.topic.betaline;

import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Outline;
import org.hyperstat.exercise.Problem;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.topic.misreading.Convention;
import org.hyperstat.topic.misreading.Misreadings;
import org.hyperstat.topic.statics.Reference;

/**
 * A continuous beam, a rectangular frame or a grillage whose β_nn line is wanted. The girders of a frame run to the right
 * and its posts upward. The loads are uniform over whole girders.
 *
 * @param moment X_n: the moment in a girder at a node; over a beam's support, at the end of the span before it
 * @param girder where the influence ordinate is asked
 * @param position the ordinate's distance from that girder's start
 * @param other a second system, of which only the number of free unknowns is asked
 */
record BetaLineProblem(
        StructuralModel structure,
        Reference reference,
        Quantity.AtSection moment,
        String girder,
        double position,
        OtherSystem other)
        implements Problem {
    /** The influence line and the ordinates of the β line. The instruction for the elimination names the free unknowns, so their number is asked only for the other system. */
    private static final Outline OUTLINE = Outline.of("X", "ordinate", "alpha", "beta", "eta_\\d+")
            .thenAllOrNone("(w|psi)(_\\d+)?")
            .thenAllOrNone(".*_per_.*")
            .then("free_other")
            .withInstructionOf(".*_per_.*");

    @Override
    public Exercise pose() {
        Exercise offered = structure instanceof Structure plane
                ? Misreadings.offered(plane, this::on)
                : Misreadings.offered((Grillage) structure, this::on);
        return Misreadings.alsoBy(offered, Convention.trueValues(this::multiple));
    }

    /** Each η is asked as β / EI_c, and so a factor on an η as its EI_c-fold. */
    private double multiple(NumberStep step) {
        return (step.id().contains("_per_eta") ? reference.stiffness() : 1)
                / (step.id().startsWith("eta_") ? reference.stiffness() : 1);
    }

    @Override
    public Outline outline() {
        return OUTLINE;
    }

    private Exercise on(StructuralModel given) {
        return new BetaLineExercise(new BetaLineProblem(given, reference, moment, girder, position, other)).exercise();
    }
}
