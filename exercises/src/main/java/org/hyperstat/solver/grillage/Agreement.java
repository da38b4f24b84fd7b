package org.hyperstat.solver.grillage;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Names;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;

/** Compares what the two methods found: every action of a node on a girder, every reaction and every displacement. */
final class Agreement {
    private static final double TOLERANCE = 1e-8;
    /** Where all forces or all displacements vanish, what is left of them is rounding of the others. */
    private static final double ROUNDING = 1e-12;

    private final Grillage grillage;
    private final double length;

    private Agreement(Grillage grillage) {
        this.grillage = grillage;
        length = NodeFreedoms.typicalLength(grillage);
    }

    /** Throws a {@link StructureException} unless they agree. */
    static void require(Grillage grillage, GrillageResponse first, GrillageResponse second) {
        new Agreement(grillage).compare(first, second);
    }

    private void compare(GrillageResponse first, GrillageResponse second) {
        List<Double> forces = forces(first);
        List<Double> movements = movements(first);
        DoubleSummaryStatistics stiffness = stiffnesses();
        double stiffest = stiffness.getCount() == 0 ? 1 : stiffness.getMax();
        double softest = stiffness.getCount() == 0 ? 1 : stiffness.getMin();
        compare(forces, forces(second), ROUNDING * largest(movements) * stiffest);
        compare(movements, movements(second), ROUNDING * largest(forces) / softest);
    }

    private static void compare(List<Double> first, List<Double> second, double rounding) {
        double allowed = TOLERANCE * largest(first) + rounding;
        if (!IntStream.range(0, first.size()).allMatch(i -> Math.abs(first.get(i) - second.get(i)) <= allowed)) {
            throw new StructureException("the force method and the stiffness method disagree, so there is no result;"
                    + " the grillage may be nearly a mechanism, or its stiffnesses too far apart");
        }
    }

    private List<Double> forces(GrillageResponse response) {
        List<Double> forces = new ArrayList<>();
        for (Girder girder : grillage.girders()) {
            for (Action action :
                    Names.find(response.girders(), "member", girder.name()).ofNodes()) {
                forces.addAll(List.of(action.force(), action.couple() / length, action.torque() / length));
            }
        }
        grillage.supports()
                .forEach(bearing -> addNode(
                        forces,
                        response,
                        bearing.node(),
                        List.of(Component.FZ, Component.MX, Component.MY),
                        1 / length));
        return forces;
    }

    private List<Double> movements(GrillageResponse response) {
        List<Double> movements = new ArrayList<>();
        for (Girder girder : grillage.girders()) {
            Cantilever.Jump start = Names.find(response.girders(), "member", girder.name())
                    .jumps()
                    .get(0);
            movements.addAll(List.of(start.deflection(), start.slope() * length));
        }
        grillage.nodes()
                .forEach(node -> addNode(
                        movements, response, node.name(), List.of(Component.UZ, Component.RX, Component.RY), length));
        return movements;
    }

    private static void addNode(
            List<Double> values,
            GrillageResponse response,
            String node,
            List<Component> components,
            double ofRotational) {
        components.forEach(component ->
                values.add(response.atNode(node, component) * (component.isRotational() ? ofRotational : 1)));
    }

    /** As forces per deflection. */
    private DoubleSummaryStatistics stiffnesses() {
        DoubleStream ofGirders = grillage.girders().stream()
                .flatMapToDouble(
                        girder -> DoubleStream.of(girder.ei(), girder.gj()).map(k -> k / Math.pow(length, 3)));
        DoubleStream ofSprings = Restraint.allOf(grillage).stream()
                .mapToDouble(held -> held.stiffness() / (held.own().isRotational() ? length * length : 1));
        return DoubleStream.concat(ofGirders, ofSprings)
                .filter(k -> k > 0 && Double.isFinite(k))
                .summaryStatistics();
    }

    private static double largest(List<Double> values) {
        return values.stream().mapToDouble(Math::abs).max().orElse(0);
    }
}
