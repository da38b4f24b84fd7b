package org.hyperstat.grader.hand;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageLoad;
import tools.jackson.databind.JsonNode;

/** A grillage as simple beams, whose deflections the forces at the crossings make equal. Upward is positive. */
final class ByCrossingForces implements Calculation {
    private final Hand hand;
    private final Grillage grillage;
    private final double stiffness;
    private final List<List<String>> groups;
    private final double[] x;

    ByCrossingForces(Hand hand, Grillage grillage, JsonNode givens, ByForceMethod.Habits habits) {
        this.hand = hand;
        this.grillage = grillage;
        stiffness = givens.path("stiffness").asDouble();
        groups = givens.path("groups")
                .valueStream()
                .map(group -> group.valueStream().map(JsonNode::asString).toList())
                .toList();
        double[][] a = unknowns()
                .mapToObj(i -> unknowns()
                        .mapToDouble(k -> delta(Math.min(i, k), Math.max(i, k)))
                        .toArray())
                .toArray(double[][]::new);
        double[] load = unknowns().mapToDouble(i -> delta(i, 0)).toArray();
        x = habits.cramer() ? hand.cramer(a, load) : hand.gauss(a, load);
    }

    @Override
    public double number(NumberStep step) {
        String[] id = step.id().split("_", -1);
        if (id[0].equals("delta")) {
            return delta(Integer.parseInt(id[1]), Integer.parseInt(id[2]));
        }
        if (id[0].equals("X")) {
            return x[Integer.parseInt(id[1]) - 1];
        }
        if (step.source().quantity() instanceof Quantity.AtSection section) {
            Girder girder = grillage.girder(section.member());
            double s = section.place().distance();
            double l = girder.length();
            return result(girder, -s * (l - s) / 2, at -> -Math.min(s, at) * (l - Math.max(s, at)) / l);
        }
        String node = ((Quantity.AtNode) step.source().quantity()).node();
        Girder girder = through(node).get(through(node).size() - 1);
        double s = position(girder, node);
        return id[0].equals("deflection")
                ? hand.round(
                        1000 / girder.ei() * result(girder, underLineLoad(girder, s), at -> underForce(girder, s, at)))
                : result(girder, -girder.length() / 2, at -> Math.abs(at - s) / girder.length() - 1);
    }

    private double delta(int i, int k) {
        String crossing = groups.get(i - 1).get(0);
        return hand.round(groups.get(i - 1).size()
                * hand.sum(through(crossing).stream().mapToDouble(girder -> {
                    double s = position(girder, crossing);
                    return sense(girder, crossing)
                            * stiffness
                            / girder.ei()
                            * hand.sum(inState(k, girder, underLineLoad(girder, s), at -> underForce(girder, s, at)));
                })));
    }

    /** From its values under a unit line load and under a unit force at any place. */
    private double result(Girder girder, double perLineLoad, DoubleUnaryOperator perForce) {
        return hand.sum(DoubleStream.concat(
                inState(0, girder, perLineLoad, perForce),
                unknowns().mapToDouble(k -> x[k - 1] * hand.sum(inState(k, girder, perLineLoad, perForce)))));
    }

    private DoubleStream inState(int k, Girder girder, double perLineLoad, DoubleUnaryOperator perForce) {
        if (k > 0) {
            return groups.get(k - 1).stream()
                    .filter(crossing -> through(crossing).contains(girder))
                    .mapToDouble(
                            crossing -> sense(girder, crossing) * perForce.applyAsDouble(position(girder, crossing)));
        }
        return grillage.loads().stream().mapToDouble(load -> {
            if (load instanceof GrillageLoad.Concentrated force
                    && force.member().equals(girder.name())) {
                return force.fz() * hand.round(perForce.applyAsDouble(force.at()));
            }
            return load instanceof GrillageLoad.Line line && line.member().equals(girder.name())
                    ? line.atFrom() * hand.round(perLineLoad)
                    : 0;
        });
    }

    private static double underLineLoad(Girder girder, double s) {
        double l = girder.length();
        return s * (l - s) * (l * l + l * s - s * s) / 24;
    }

    private static double underForce(Girder girder, double s, double at) {
        double l = girder.length();
        double a = Math.min(s, at);
        double b = l - Math.max(s, at);
        return a * b * (l * l - a * a - b * b) / (6 * l);
    }

    /** A crossing force lifts the main girder, which is listed first, and presses on the cross beam. */
    private int sense(Girder girder, String crossing) {
        return through(crossing).get(0).equals(girder) ? 1 : -1;
    }

    private List<Girder> through(String node) {
        return grillage.girders().stream()
                .filter(girder -> girder.nodes().contains(grillage.node(node)))
                .toList();
    }

    private double position(Girder girder, String node) {
        return girder.position(girder.nodes().indexOf(grillage.node(node)));
    }

    private IntStream unknowns() {
        return IntStream.rangeClosed(1, groups.size());
    }
}
