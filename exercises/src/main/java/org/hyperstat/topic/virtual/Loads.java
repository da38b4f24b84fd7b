package org.hyperstat.topic.virtual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;

/** Draws loads for a mechanism: mostly where it moves, so that their displacements are neither 0 nor 1. */
final class Loads {
    /** Metres between a concentrated load and the next node or section, which leaves room for the labels. */
    private static final double CLEARANCE = 1;

    /** Of a drawing's width: loads that stand closer than this are too crowded to read. */
    private static final double APART = 0.16;

    private static final int PER_CENT_WITH_IDLE_LOAD = 20;

    private final Mechanism mechanism;
    private final Structure structure;
    private final int level;
    private final Dice dice;

    Loads(Mechanism mechanism, int level, Dice dice) {
        this.mechanism = mechanism;
        this.structure = mechanism.structure();
        this.level = level;
        this.dice = dice;
    }

    List<Load> draw() {
        int wanted = level == 1 ? dice.between(2, 3) : 3;
        boolean mayIdle = level > 1 && dice.chance(PER_CENT_WITH_IDLE_LOAD);
        List<Load> chosen = new ArrayList<>();
        for (Load load : dice.shuffled(candidates())) {
            boolean telling = displacements(load).allMatch(size -> size > 0.04 && Math.abs(size - 1) > 0.02);
            boolean idle = mayIdle && displacements(load).allMatch(size -> size < 1e-9);
            if (chosen.size() < wanted && (telling || idle) && chosen.stream().noneMatch(other -> crowd(load, other))) {
                chosen.add(load);
                mayIdle &= !idle;
            }
        }
        chosen.sort(Comparator.comparingDouble(load -> action(load).at().x()));
        return chosen;
    }

    private List<Load> candidates() {
        List<Load> all = new ArrayList<>();
        boolean truss = structure.members().stream().allMatch(Member::isBar);
        double top = structure.nodes().stream().mapToDouble(Node::y).max().orElseThrow();
        for (Node node : structure.nodes()) {
            if (structure.support(node.name()).isEmpty() && !isAtSection(node)) {
                boolean outermost =
                        structure.nodes().stream().noneMatch(other -> other.y() > 0 && other.x() < node.x());
                if (truss
                        || structure.isPinJoint(node.name())
                        || structure.membersAt(node.name()).size() == 1) {
                    all.add(new Load.AtNode(node.name(), 0, -force(), 0));
                }
                if (top > 0
                        && node.y() > 0
                        && outermost
                        && (truss || structure.membersAt(node.name()).size() == 2)) {
                    all.add(new Load.AtNode(node.name(), dice.stepped(5, 30, 1), 0, 0));
                }
            }
        }
        structure.members().stream().filter(member -> !member.isBar()).forEach(member -> all.addAll(on(member)));
        return all;
    }

    private List<Load> on(Member member) {
        Point along = member.direction();
        double q = dice.between(2, 15);
        if (along.x() == 0) {
            return along.y() > 0 ? List.of(Load.Line.uniform(member, Load.Direction.X, dice.between(2, 6))) : List.of();
        }
        if (along.y() != 0) {
            return level == 3
                    ? List.of(new Load.Line(member.name(), Load.Direction.Y, 0, member.length(), -q, -q, true))
                    : List.of(new Load.Concentrated(member.name(), member.length() / 2, 0, -force(), 0));
        }
        List<Load> loads = new ArrayList<>(List.of(Load.Line.uniform(member, Load.Direction.Y, -q)));
        if (member.length() >= 3 * CLEARANCE) {
            double at = dice.stepped(1.5 * CLEARANCE, member.length() - 1.5 * CLEARANCE, 0.5);
            if (mechanism
                    .cutIn(member)
                    .filter(cut -> Math.abs(cut - at) < 1.5 * CLEARANCE)
                    .isEmpty()) {
                loads.add(
                        level == 2 && dice.chance(25)
                                ? new Load.Concentrated(member.name(), at, 0, 0, dice.sign() * force())
                                : new Load.Concentrated(member.name(), at, 0, -force(), 0));
            }
        }
        return loads;
    }

    /** One line load is enough, and concentrated loads of one direction keep their distance. */
    private boolean crowd(Load one, Load other) {
        if (one instanceof Load.Line || other instanceof Load.Line) {
            return (one instanceof Load.Line && other instanceof Load.Line)
                    || (one instanceof Load.OnMember first
                            && other instanceof Load.OnMember second
                            && first.member().equals(second.member()));
        }
        double width = structure.nodes().stream().mapToDouble(Node::x).max().orElseThrow();
        return action(one).force().dot(action(other).force()) != 0
                && Math.abs(action(one).at().x() - action(other).at().x()) < APART * width;
    }

    private boolean isAtSection(Node node) {
        return mechanism.force().component() == Component.M
                && mechanism.released().stream().anyMatch(action -> Mechanism.coincide(action.at(), node.at()));
    }

    private Action action(Load load) {
        return Resultant.of(mechanism, List.of(load)).get(0).action();
    }

    private DoubleStream displacements(Load load) {
        return Resultant.of(mechanism, List.of(load)).stream()
                .mapToDouble(resultant -> Math.abs(resultant.action().displacement(mechanism.discs())));
    }

    private double force() {
        return dice.stepped(10, 80, 2);
    }
}
