package org.hyperstat.topic.arch;

import java.util.List;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Outline;
import org.hyperstat.exercise.Problem;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.force.ForceOutline;
import org.hyperstat.topic.misreading.Misreadings;
import org.hyperstat.topic.statics.Reference;
import org.jspecify.annotations.Nullable;

/**
 * A structure with curved members, whose redundants are the model choice. Its arcs carry point loads, and uniform loads
 * per length of their chord; a parabolic arch is one member on two hinges.
 *
 * @param unitForceAt where on the vault the influence ordinates of the redundants are asked, if they are
 */
record ArchProblem(
        Structure structure,
        Reference reference,
        List<Quantity> results,
        @Nullable Double unitForceAt) implements Problem {
    /** The influence ordinates that the statement asks for, and then as for any use of the force method. */
    private static final Outline OUTLINE = Outline.of("eta_\\d", "delta_\\d_m").then(ForceOutline.STEPS);

    @Override
    public Exercise pose() {
        return pose(Depth.STEPS);
    }

    @Override
    public Exercise poseInFull() {
        return pose(Depth.FULL);
    }

    private Exercise pose(Depth depth) {
        return Misreadings.offered(
                structure, given -> ArchExercise.of(new ArchProblem(given, reference, results, unitForceAt), depth));
    }

    @Override
    public Outline outline() {
        return OUTLINE;
    }

    /** The first curved member. */
    Member vault() {
        return structure.members().stream()
                .filter(member -> !member.axis().isStraight())
                .findFirst()
                .orElseThrow();
    }

    boolean isParabolic() {
        return vault().axis().shape() == Axis.Shape.PARABOLA;
    }

    /**
     * Influence ordinates are those of the forces at the crown. And Simpson's rule is close enough only while the load
     * term is no small difference, as it would be on a three-hinged arch.
     */
    boolean prescribesRedundants() {
        return unitForceAt != null || isParabolic();
    }
}
