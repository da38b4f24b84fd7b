package org.hyperstat.grader.hand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageLoad;

/**
 * A frame or grillage with a unit kink at one section, and the conditions for its moments η and its movements. A linear form is
 * an array with a factor for each unknown, and then the constant. Rotations are six-fold.
 */
final class KinkedSystem {
    private final List<NumberStep> unknowns;
    private final StructuralModel model;
    private final Quantity.AtSection kink;
    private final List<Span> spans = new ArrayList<>();

    /** A member from one node to the next; {@code load} is downward. */
    record Span(String member, Node from, Node to, double offset, double reduced, double load) {
        double length() {
            return to.at().minus(from.at()).length();
        }

        boolean isAlongX() {
            return from.y() == to.y();
        }
    }

    /** A form that must vanish, and how far along the way of the elimination it is met. */
    @SuppressWarnings("ArrayRecordComponent") // Conditions are never compared.
    record Condition(double station, double[] form) {}

    /** The labels of the unknowns say where they are. */
    KinkedSystem(
            Hand hand, StructuralModel model, double stiffness, Quantity.AtSection kink, List<NumberStep> unknowns) {
        this.model = model;
        this.kink = kink;
        this.unknowns = unknowns;
        if (model instanceof Structure frame) {
            frame.members()
                    .forEach(member -> spans.add(new Span(
                            member.name(),
                            member.from(),
                            member.to(),
                            0,
                            hand.round(member.length()
                                    * stiffness
                                    / member.section().ei()),
                            frame.loads().stream()
                                    .mapToDouble(load -> load instanceof Load.Line line
                                                    && line.member().equals(member.name())
                                            ? -line.atFrom()
                                            : 0)
                                    .sum())));
        } else if (model instanceof Grillage grillage) {
            grillage.girders()
                    .forEach(girder -> IntStream.range(1, girder.nodes().size())
                            .forEach(i -> spans.add(new Span(
                                    girder.name(),
                                    girder.nodes().get(i - 1),
                                    girder.nodes().get(i),
                                    girder.position(i - 1),
                                    hand.round((girder.position(i) - girder.position(i - 1)) * stiffness / girder.ei()),
                                    grillage.loads().stream()
                                            .mapToDouble(load -> load instanceof GrillageLoad.Line line
                                                            && line.member().equals(girder.name())
                                                    ? -line.atFrom()
                                                    : 0)
                                            .sum()))));
        }
    }

    List<Span> spans() {
        return spans;
    }

    List<Condition> conditions() {
        List<Condition> all = new ArrayList<>();
        spans.stream()
                .flatMap(span -> Stream.of(span.from(), span.to()))
                .distinct()
                .sorted(Comparator.comparingDouble(this::station).thenComparingDouble(this::across))
                .forEach(node -> (model instanceof Structure ? atJoint(node) : atCrossing(node))
                        .forEach(form -> all.add(new Condition(station(node), form))));
        for (NumberStep sway :
                unknowns.stream().filter(step -> step.id().startsWith("psi")).toList()) {
            List<Span> members = spans.stream()
                    .filter(span -> names(sway).contains(span.member()))
                    .toList();
            Span first = members.get(0);
            all.add(new Condition(
                    station(first.from()) < station(first.to()) ? station(first.from()) : Double.POSITIVE_INFINITY,
                    sum(members, span -> mix(1, moment(span, span.to()), -1, moment(span, span.from())))));
        }
        return all;
    }

    /** Where only two members meet, the ordinate of one serves both. */
    double[] moment(Span span, Node node) {
        double[] own = named("eta", span.member(), node.name());
        List<Span> others =
                at(node).stream().filter(other -> !other.equals(span)).toList();
        return others.size() != 1
                ? own
                : mix(
                        1,
                        own,
                        -sense(span, node) * sense(others.get(0), node),
                        named("eta", others.get(0).member(), node.name()));
    }

    /** A Vierendeel girder is turned back onto its supports after its panels have lifted its right end. */
    double[] deflection(Node node) {
        List<Span> chords = spans.stream()
                .filter(span -> span.isAlongX() && span.from().y() == node.y())
                .toList();
        double start =
                chords.stream().mapToDouble(span -> span.from().x()).min().orElse(0);
        double share =
                (node.x() - start) / chords.stream().mapToDouble(Span::length).sum();
        return mix(
                1,
                named("w", node.name()),
                1,
                sum(
                        chords,
                        span -> times(
                                span.length() * (share - (span.to().x() <= node.x() ? 1 : 0)),
                                named("psi", span.member()))));
    }

    static double[] mix(double a, double[] one, double b, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> a * one[i] + b * other[i])
                .toArray();
    }

    /** The names of members and nodes in a step's label. */
    static List<String> names(NumberStep step) {
        return List.of(step.label().plain(Locale.ENGLISH).split("[ ,]+"));
    }

    private List<double[]> atJoint(Node node) {
        List<Span> members = at(node);
        List<double[]> forms = new ArrayList<>();
        if (isClamped(node)) {
            forms.add(bent(members.get(0), node));
        }
        for (int i = 1; i < members.size(); i++) {
            forms.add(mix(1, rotation(members.get(i - 1), node), -1, rotation(members.get(i), node)));
        }
        if (members.size() > 2) {
            forms.add(sum(members, span -> times(sense(span, node), moment(span, node))));
        }
        return forms;
    }

    private List<double[]> atCrossing(Node node) {
        Function<Boolean, double[]> continuity = alongX -> sum(
                at(node).stream().filter(span -> span.isAlongX() == alongX).toList(),
                span -> mix(
                        sense(span, node),
                        bent(span, node),
                        6 / span.length(),
                        mix(1, deflection(far(span, node)), -1, deflection(node))));
        return at(node).size() < 4
                ? List.of()
                : List.of(
                        continuity.apply(false),
                        sum(
                                at(node),
                                span -> mix(
                                        1 / span.length(),
                                        moment(span, far(span, node)),
                                        -1 / span.length(),
                                        moment(span, node))),
                        continuity.apply(true));
    }

    /** At the head of a clamped post, the clamp's condition takes the foot's ordinate out. */
    private double[] rotation(Span span, Node node) {
        boolean head = !span.isAlongX() && node.equals(span.to()) && isClamped(span.from());
        return mix(1, bent(span, node), head ? 0.5 : 0, bent(span, span.from()));
    }

    private double[] bent(Span span, Node node) {
        double[] form = mix(2 * span.reduced(), moment(span, node), span.reduced(), moment(span, far(span, node)));
        double place = span.offset() + (node.equals(span.to()) ? span.length() : 0);
        boolean kinked = span.member().equals(kink.member())
                && Math.abs(place - kink.place().on(span.length())) < Hand.NOISE;
        // In a grillage the kink lies between two spans of one girder, and counts once.
        form[unknowns.size()] = kinked && (model instanceof Structure || node.equals(span.to())) ? 6 : 0;
        return mix(sense(span, node), form, 6, named("psi", span.member()));
    }

    private double[] named(String letter, String... places) {
        return IntStream.rangeClosed(0, unknowns.size())
                .mapToDouble(i -> i < unknowns.size()
                                && unknowns.get(i).id().startsWith(letter)
                                && names(unknowns.get(i)).containsAll(List.of(places))
                        ? 1
                        : 0)
                .toArray();
    }

    private double[] sum(List<Span> over, Function<Span, double[]> form) {
        return over.stream().map(form).reduce(new double[unknowns.size() + 1], (a, b) -> mix(1, a, 1, b));
    }

    private static double[] times(double factor, double[] form) {
        return mix(factor, form, 0, form);
    }

    private List<Span> at(Node node) {
        return spans.stream()
                .filter(span -> span.from().equals(node) || span.to().equals(node))
                .sorted(Comparator.comparingDouble((Span span) -> station(span.from()) + station(span.to()))
                        .thenComparingDouble(span -> across(span.from())))
                .toList();
    }

    private boolean isClamped(Node node) {
        return ((Structure) model)
                .support(node.name())
                .filter(support -> support.r() == Support.FIXED)
                .isPresent();
    }

    /** A frame of several storeys is worked upward, and all else from the left. */
    private boolean isTall() {
        return model instanceof Structure
                && spans.stream()
                                .filter(span -> !span.isAlongX())
                                .map(span -> span.to().y())
                                .distinct()
                                .count()
                        > 1;
    }

    private double station(Node node) {
        return isTall() ? node.y() : node.x();
    }

    private double across(Node node) {
        return isTall() ? node.x() : model instanceof Structure ? -node.y() : node.y();
    }

    private static int sense(Span span, Node node) {
        return node.equals(span.from()) ? -1 : 1;
    }

    private static Node far(Span span, Node node) {
        return node.equals(span.from()) ? span.to() : span.from();
    }
}
