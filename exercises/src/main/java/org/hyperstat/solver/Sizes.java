package org.hyperstat.solver;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.jspecify.annotations.Nullable;

/**
 * How large the forces and displacements of a response are. Moments and rotations count through the mean length of the
 * members, so that the sizes do not depend on units.
 */
final class Sizes {
    /** Rounding in an equation is that of its stiffest or softest part; this share of it leaves five digits to spare. */
    private static final double SHARE_OF_EXTREME = 1e-5;

    private final Structure structure;
    private final Response response;
    private final Map<Component, Double> rough = new ConcurrentHashMap<>();
    private volatile @Nullable Largest largest;

    private record Largest(double force, double displacement) {}

    Sizes(Structure structure, Response response) {
        this.structure = structure;
        this.response = response;
    }

    /** The values at the nodes mostly settle a comparison, and spare the deflected shape of every member. */
    Agreement.LikeValues like(Component component) {
        return size -> atNodes(component) >= size || of(component) >= size;
    }

    /** The largest like value at the nodes and the ends of members. */
    double atNodes(Component component) {
        return rough.computeIfAbsent(component.isDisplacement() ? Component.UX : Component.N, this::largestAtNodes)
                * unit(structure, component);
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
        double[] stiffnesses = stiffnesses(structure);
        double yielding =
                stiffnesses.length == 0 ? 0 : Math.min(SHARE_OF_EXTREME / stiffnesses[0], 1 / median(stiffnesses));
        return (component.isDisplacement() ? yielding : 1) * unit(structure, component);
    }

    private double largestAtNodes(Component kind) {
        double lever = unit(structure, Component.M);
        double size = 0;
        for (Member member : structure.members()) {
            for (End end : End.values()) {
                size = Math.max(
                        size,
                        kind.isDisplacement()
                                ? displacementOf(member.node(end).name(), lever)
                                : forceAt(member, end, lever));
            }
        }
        return size;
    }

    private double displacementOf(String node, double lever) {
        double rotation = structure.isPinJoint(node) ? 0 : response.atNode(node, Component.R);
        return Math.max(
                Math.abs(rotation) * lever,
                Math.max(Math.abs(response.atNode(node, Component.UX)), Math.abs(response.atNode(node, Component.UY))));
    }

    private double forceAt(Member member, End end, double lever) {
        ToDoubleFunction<Component> size =
                force -> Math.abs(response.value(Quantity.atSection(member.name(), force, end.place())));
        return Math.max(
                size.applyAsDouble(Component.M) / lever,
                Math.max(size.applyAsDouble(Component.N), size.applyAsDouble(Component.V)));
    }

    /**
     * Where all forces are zero (temperature on a determinate beam) or all displacements, rounding is measured by the
     * other kind, through the stiffnesses. The median caps that allowance, so that one very stiff or very soft part
     * cannot make every comparison pass.
     */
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
                force + displacement * restraint(), displacement + force * underUnitForce(structure, Component.UY));
    }

    private double restraint() {
        double[] stiffnesses = stiffnesses(structure);
        boolean imposed = structure.loads().stream()
                .anyMatch(load -> load instanceof Load.Temperature
                        || load instanceof Load.Misfit
                        || load instanceof Load.SupportMovement);
        return imposed && stiffnesses.length > 0
                ? Math.min(SHARE_OF_EXTREME * stiffnesses[stiffnesses.length - 1], median(stiffnesses))
                : 0;
    }

    private static double median(double[] ascending) {
        return ascending[(ascending.length - 1) / 2];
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

    /** The finite ones in ascending order, all as force per displacement. */
    private static double[] stiffnesses(Structure structure) {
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
        return all.build()
                .filter(stiffness -> stiffness > 0 && Double.isFinite(stiffness))
                .sorted()
                .toArray();
    }
}
