package org.hyperstat.solver.grillage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hyperstat.quantity.Component;
import org.hyperstat.solver.Disagreement;
import org.hyperstat.structure.Names;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageLoad;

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

    /** Throws a {@link Disagreement} unless they agree; the first is that of the force method. */
    static void require(Grillage grillage, GrillageResponse first, GrillageResponse second) {
        new Agreement(grillage).compare(first, second);
    }

    private void compare(GrillageResponse first, GrillageResponse second) {
        List<Double> forces = forces(first);
        List<Double> movements = movements(first);
        double stiffness = medianStiffness();
        boolean imposed = grillage.loads().stream()
                .anyMatch(load ->
                        load instanceof GrillageLoad.Temperature || load instanceof GrillageLoad.SupportMovement);
        compare("a force", forces, forces(second), imposed ? ROUNDING * largest(movements) * stiffness : 0);
        compare("a displacement", movements, movements(second), ROUNDING * largest(forces) / stiffness);
    }

    private static void compare(String what, List<Double> first, List<Double> second, double rounding) {
        double allowed = TOLERANCE * largest(first) + rounding;
        for (int i = 0; i < first.size(); i++) {
            if (!(Math.abs(first.get(i) - second.get(i)) <= allowed)) {
                throw new Disagreement(what + " in the grillage", first.get(i), second.get(i));
            }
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

    /** As a force per deflection. It is the median, so that one very stiff or soft part cannot excuse any difference. */
    private double medianStiffness() {
        DoubleStream ofGirders = grillage.girders().stream()
                .flatMapToDouble(
                        girder -> DoubleStream.of(girder.ei(), girder.gj()).map(k -> k / Math.pow(length, 3)));
        DoubleStream ofSprings = Restraint.allOf(grillage).stream()
                .mapToDouble(held -> held.stiffness() / (held.own().isRotational() ? length * length : 1));
        double[] sorted = DoubleStream.concat(ofGirders, ofSprings)
                .filter(k -> k > 0 && Double.isFinite(k))
                .sorted()
                .toArray();
        return sorted.length == 0 ? 1 : sorted[(sorted.length - 1) / 2];
    }

    private static double largest(List<Double> values) {
        return values.stream().mapToDouble(Math::abs).max().orElse(0);
    }
}
