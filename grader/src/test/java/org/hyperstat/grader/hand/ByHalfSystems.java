package org.hyperstat.grader.hand;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;

/** A symmetric structure: each half or quarter by the force method, and the whole as the sum of their mirror images. */
final class ByHalfSystems implements Calculation {
    private static final double NUDGE = 1e-6;

    private final Hand hand;
    private final Structure whole;
    /** By the mark that begins their ids: s or a for the vertical axis, and then for the horizontal one. */
    private final Map<String, ByForceMethod> parts = new TreeMap<>();

    /** The part systems are those of the steps; a later step overrides an earlier one. */
    ByHalfSystems(Hand hand, Structure whole, List<Step> steps, double stiffness, ByForceMethod.Habits habits) {
        this.hand = hand;
        this.whole = whole;
        Map<String, Structure> systems = new HashMap<>();
        NumberStep.among(steps).stream()
                .filter(step -> step.source().structure() != null)
                .forEach(step ->
                        systems.put(mark(step), (Structure) step.source().structure()));
        steps.stream()
                .flatMap(step -> step.asRedundants().stream())
                .forEach(step -> systems.put(mark(step), step.structure()));
        systems.forEach((mark, system) -> parts.put(mark, new ByForceMethod(hand, system, stiffness, habits)));
    }

    @Override
    public double number(NumberStep step) {
        return value(step, step.source().quantity());
    }

    @Override
    public double ordinate(DiagramStep diagram, Quantity quantity) {
        return value(diagram, quantity);
    }

    private double value(Step step, Quantity quantity) {
        if (parts.containsKey(mark(step))) {
            return parts.get(mark(step)).value(quantity);
        }
        DoubleStream.Builder shares = DoubleStream.builder();
        parts.forEach((mark, part) -> {
            for (int x : List.of(1, -1)) {
                for (int y : mark.length() == 2 ? List.of(1, -1) : List.of(1)) {
                    int parity =
                            (mark.charAt(0) == 'a' ? x : 1) * (mark.length() == 2 && mark.charAt(1) == 'a' ? y : 1);
                    shares.add(parity
                            * (quantity instanceof Quantity.AtSection section
                                    ? image(part, section, new Point(x, y))
                                    : image(part, (Quantity.AtNode) quantity, new Point(x, y))));
                }
            }
        });
        return hand.sum(shares.build());
    }

    /** What the part has at the mirrored section, or 0 if that lies outside it. {@code flip} is −1 for a mirrored coordinate. */
    private double image(ByForceMethod part, Quantity.AtSection section, Point flip) {
        Member member = whole.member(section.member());
        Point ahead = new Point(
                flip.x() * member.direction().x(), flip.y() * member.direction().y());
        Point at = mirrored(member.pointAt(section.place().on(member.length())), flip);
        double side = section.place().side() == Place.Side.AFTER ? NUDGE : -NUDGE;
        for (Member own : part.structure().members()) {
            double sense = own.direction().dot(ahead);
            double s = Math.rint(1e9 * at.minus(own.from().at()).dot(own.direction())) / 1e9;
            double inside = s + sense * side;
            if (Math.abs(sense) > 1 - NUDGE
                    && own.pointAt(s).minus(at).length() < NUDGE
                    && inside > 0
                    && inside < own.length()) {
                double sign = switch (section.component()) {
                    case M -> flip.x() * flip.y() * Math.signum(sense);
                    case V -> flip.x() * flip.y();
                    default -> 1;
                };
                return sign
                        * part.value(Quantity.atSection(
                                own.name(), section.component(), inside > s ? Place.at(s) : Place.before(s)));
            }
        }
        return 0;
    }

    private double image(ByForceMethod part, Quantity.AtNode reaction, Point flip) {
        Point at = mirrored(whole.node(reaction.node()).at(), flip);
        double sign = switch (reaction.component()) {
            case FX -> flip.x();
            case FY -> flip.y();
            default -> flip.x() * flip.y();
        };
        return part.structure().supports().stream()
                .filter(support ->
                        part.structure().node(support.node()).at().minus(at).length() < NUDGE)
                .mapToDouble(support -> sign * part.value(Quantity.atNode(support.node(), reaction.component())))
                .sum();
    }

    private Point mirrored(Point point, Point flip) {
        double x = middle(Node::x);
        double y = middle(Node::y);
        return new Point(x + flip.x() * (point.x() - x), y + flip.y() * (point.y() - y));
    }

    private double middle(ToDoubleFunction<Node> coordinate) {
        DoubleSummaryStatistics all =
                whole.nodes().stream().mapToDouble(coordinate).summaryStatistics();
        return (all.getMin() + all.getMax()) / 2;
    }

    private static String mark(Step step) {
        return step.id().split("_", 2)[0];
    }
}
