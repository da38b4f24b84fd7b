package org.hyperstat.solver;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hyperstat.quantity.Component;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.jspecify.annotations.Nullable;

/**
 * How large the forces and displacements of a response are. Moments and rotations count through the mean length of the
 * members, so that the sizes do not depend on units.
 */
final class Sizes {
    /**
     * Where all forces are zero (temperature on a determinate beam) or all displacements, rounding is measured by the
     * other kind through the stiffnesses. This share of it keeps that allowance near the last digits.
     */
    private static final double SHARE_OF_OTHER_KIND = 1e-5;

    private final Structure structure;
    private final Response response;
    private volatile @Nullable Largest largest;

    private record Largest(double force, double displacement) {}

    Sizes(Structure structure, Response response) {
        this.structure = structure;
        this.response = response;
    }

    double of(Component component) {
        Largest known = largest;
        if (known == null) {
            known = measure();
            largest = known;
        }
        return (component.isDisplacement() ? known.displacement() : known.force()) * unit(structure, component);
    }

    /** The size of a moment per force, or of a rotation per displacement. */
    static double unit(Structure structure, Component component) {
        if (!component.isRotational()) {
            return 1;
        }
        double length = structure.members().stream()
                .mapToDouble(Member::length)
                .average()
                .orElseThrow();
        return component.isDisplacement() ? 1 / length : length;
    }

    /** The least size of a force or displacement in a structure under a unit force. */
    static double underUnitForce(Structure structure, Component component) {
        double softest = stiffnesses(structure).min().orElse(Section.RIGID);
        return (component.isDisplacement() ? SHARE_OF_OTHER_KIND / softest : 1) * unit(structure, component);
    }

    private Largest measure() {
        double force = largestAlongMembers(Component.N, Component.V, Component.M);
        for (Support support : structure.supports()) {
            for (Component reaction : List.of(Component.FX, Component.FY, Component.M)) {
                force = Math.max(
                        force, Math.abs(response.atNode(support.node(), reaction)) / unit(structure, reaction));
            }
        }
        double displacement = largestAlongMembers(Component.UX, Component.UY, Component.R);
        return new Largest(
                force
                        + SHARE_OF_OTHER_KIND
                                * displacement
                                * stiffnesses(structure).max().orElse(0),
                displacement + force * underUnitForce(structure, Component.UY));
    }

    private double largestAlongMembers(Component... components) {
        double size = 0;
        for (Component component : components) {
            double unit = unit(structure, component);
            for (Member member : structure.members()) {
                size = Math.max(size, Agreement.size(response.along(member.name(), component)) / unit);
            }
        }
        return size;
    }

    /** The finite ones, all as force per displacement. */
    private static DoubleStream stiffnesses(Structure structure) {
        DoubleStream.Builder all = DoubleStream.builder();
        for (Member member : structure.members()) {
            double length = member.length();
            all.add(member.section().ei() / (length * length * length));
            all.add(member.section().ea() / length).add(member.section().gas() / length);
        }
        double lever = unit(structure, Component.M);
        structure
                .supports()
                .forEach(support -> all.add(support.ux()).add(support.uy()).add(support.r() / (lever * lever)));
        return all.build().filter(stiffness -> stiffness > 0 && Double.isFinite(stiffness));
    }
}
