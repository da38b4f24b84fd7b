package org.hyperstat.grader.hand;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.storey.StoreyProblem;

/**
 * A storey frame by slope-deflection, with M = M⁰ + k (4 φ + 2 φ′ − 6 ψ). The unknowns are those that the steps name; the
 * equation of each is the work of the end moments and loads in its movement, for one of the frame's equal cells.
 */
final class BySlopeDeflection implements Calculation {
    private final Hand hand;
    private final StoreyProblem problem;
    private final Structure frame;
    private final Map<String, Double> rotations = new LinkedHashMap<>();

    BySlopeDeflection(Hand hand, StoreyProblem problem, List<Step> steps) {
        this.hand = hand;
        this.problem = problem;
        frame = problem.structure();
        for (String group : List.of("mu_.*", "(rho|psi)_.*")) {
            List<String> ids =
                    steps.stream().map(Step::id).filter(id -> id.matches(group)).toList();
            double[] solved = hand.gauss(
                    ids.stream()
                            .map(row -> ids.stream()
                                    .mapToDouble(column -> coefficient(row, column))
                                    .toArray())
                            .toArray(double[][]::new),
                    ids.stream().mapToDouble(this::loadTerm).toArray());
            ids.forEach(id -> rotations.put(id, solved[ids.indexOf(id)]));
        }
    }

    @Override
    public double number(NumberStep step) {
        String[] id = step.id().split("_", -1);
        if (rotations.containsKey(step.id())) {
            return rotations.get(step.id());
        }
        if (id[0].equals("a")) {
            return id.length == 4
                    ? loadTerm(id[1] + "_" + id[2])
                    : coefficient(id[1] + "_" + id[2], id[3] + "_" + id[4]);
        }
        if (step.id().equals("sum_V")) {
            return hand.sum(frame.members().stream()
                    .filter(member ->
                            chord("psi_1", member) != 0 && member.from().x() < (isGirder() ? axis() : Double.MAX_VALUE))
                    .mapToDouble(this::shear));
        }
        if (step.source().quantity() instanceof Quantity.AtNode moved) {
            Point along = moved.component() == Component.UX ? new Point(1, 0) : new Point(0, 1);
            return hand.round(1000
                    / problem.reference().stiffness()
                    * hand.sum(rotations.keySet().stream()
                            .mapToDouble(z -> shift(z, frame.node(moved.node())).dot(along) * rotations.get(z))));
        }
        Quantity.AtSection section = (Quantity.AtSection) step.source().quantity();
        Member member = frame.member(section.member());
        Node near = section.place().equals(Place.START) ? member.from() : member.to();
        return id[0].equals("M0")
                ? fixedEnd(member, near)
                : id[0].equals("M") ? endMoment(member, near) : shear(member);
    }

    private double coefficient(String row, String column) {
        return hand.round(perCell(member ->
                k(member) * overEnds(member, near -> bend(row, member, near) * factor(column, member, near))));
    }

    private double loadTerm(String row) {
        double atNodes = frame.loads().stream()
                .mapToDouble(load -> load instanceof Load.AtNode on
                        ? new Point(on.fx(), on.fy()).dot(shift(row, frame.node(on.node())))
                        : 0)
                .sum();
        return hand.sum(
                -atNodes / cells(),
                perCell(member -> overEnds(
                        member,
                        near -> bend(row, member, near) * fixedEnd(member, near)
                                + carried(member, near)
                                        * member.direction().left().dot(shift(row, near)))));
    }

    /** Members that mirror each other give equal products, which are written once. */
    private double perCell(ToDoubleFunction<Member> product) {
        return frame.members().stream()
                        .mapToDouble(member -> hand.round(product.applyAsDouble(member)))
                        .sum()
                / cells();
    }

    private double endMoment(Member member, Node near) {
        return hand.sum(
                fixedEnd(member, near),
                k(member)
                        * hand.sum(rotations.keySet().stream()
                                .mapToDouble(z -> factor(z, member, near) * rotations.get(z))));
    }

    private double shear(Member member) {
        return hand.sum(
                carried(member, member.from()),
                hand.round(overEnds(member, near -> endMoment(member, near))) / member.length());
    }

    private double fixedEnd(Member member, Node near) {
        double l = member.length();
        boolean propped = isHinged(far(member, near));
        return isHinged(near)
                ? 0
                : (near.equals(member.from()) ? 1 : -1)
                        * hand.sum(across(
                                member,
                                near,
                                q -> q * l * l / (propped ? 8 : 12),
                                (force, b) -> force * (l - b) * b * (propped ? (l + b) / 2 : b) / (l * l)));
    }

    /** What a simple beam passes to that end. */
    private double carried(Member member, Node near) {
        return hand.sum(across(member, near, q -> q * member.length() / 2, (force, b) -> force * b / member.length()));
    }

    /** A formula for each load toward the dashed fibre: of its intensity, or of its force and its distance from the far end. */
    private DoubleStream across(
            Member member, Node near, DoubleUnaryOperator uniform, ToDoubleBiFunction<Double, Double> point) {
        Point left = member.direction().left();
        return frame.loads().stream()
                .filter(load -> load instanceof Load.OnMember on && on.member().equals(member.name()))
                .mapToDouble(load -> load instanceof Load.Concentrated force
                        ? point.applyAsDouble(
                                -left.dot(new Point(force.fx(), force.fy())),
                                near.equals(member.from()) ? member.length() - force.at() : force.at())
                        : uniform.applyAsDouble(-((Load.Line) load).atFrom() * (left.x() + left.y())));
    }

    private double factor(String z, Member member, Node near) {
        Node far = far(member, near);
        return isHinged(near)
                ? 0
                : isHinged(far) ? 3 * bend(z, member, near) : 4 * bend(z, member, near) + 2 * bend(z, member, far);
    }

    private double bend(String z, Member member, Node near) {
        return turn(z, near) - chord(z, member);
    }

    private double chord(String z, Member member) {
        return member.direction().cross(shift(z, member.to()).minus(shift(z, member.from()))) / member.length();
    }

    /** The rotation of a node when that unknown is 1. */
    private double turn(String z, Node node) {
        if (z.startsWith("psi")) {
            return 0;
        }
        Node joint = frame.node(z.substring(z.indexOf('_') + 1));
        boolean mirrored = Math.abs(node.x() + joint.x() - 2 * axis()) < Hand.NOISE;
        if (!isGirder() && node.y() != joint.y()) {
            return 0;
        }
        return node.x() == joint.x() || problem.build() == StoreyProblem.Build.HARMONIC
                ? 1
                : !mirrored ? 0 : z.startsWith("mu") || isGirder() ? -1 : 1;
    }

    private Point shift(String z, Node node) {
        if (!z.startsWith("psi")) {
            return new Point(0, 0);
        }
        double[] lines = frame.nodes().stream()
                .mapToDouble(isGirder() ? Node::x : Node::y)
                .distinct()
                .sorted()
                .toArray();
        int n = Integer.parseInt(z.substring("psi_".length()));
        double place = isGirder() ? axis() - Math.abs(node.x() - axis()) : node.y();
        double lever = Math.max(lines[n - 1], Math.min(lines[n], place)) - lines[n - 1];
        return isGirder() ? new Point(0, lever) : new Point(-lever, 0);
    }

    private double k(Member member) {
        return hand.round(member.section().ei() / problem.reference().stiffness() / member.length());
    }

    private int cells() {
        return switch (problem.build()) {
            case SYMMETRIC -> 2;
            case HARMONIC -> 2 * (frame.supports().size() - 1);
            case VIERENDEEL -> 4;
        };
    }

    private boolean isGirder() {
        return problem.build() == StoreyProblem.Build.VIERENDEEL;
    }

    private boolean isHinged(Node node) {
        return frame.membersAt(node.name()).size() == 1
                && frame.support(node.name()).orElseThrow().r() == Support.FREE;
    }

    private double axis() {
        DoubleSummaryStatistics all =
                frame.nodes().stream().mapToDouble(Node::x).summaryStatistics();
        return (all.getMin() + all.getMax()) / 2;
    }

    private static double overEnds(Member member, ToDoubleFunction<Node> atEnd) {
        return atEnd.applyAsDouble(member.from()) + atEnd.applyAsDouble(member.to());
    }

    private static Node far(Member member, Node near) {
        return near.equals(member.from()) ? member.to() : member.from();
    }
}
