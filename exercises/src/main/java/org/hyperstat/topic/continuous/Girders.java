package org.hyperstat.topic.continuous;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.statics.Layout;
import org.hyperstat.topic.statics.Reference;

/** Lays out continuous girders in round sizes, without loads. The redundants of a beam are its support moments. */
public final class Girders {
    /** How a girder ends. */
    public enum Ending {
        SIMPLE,
        OVERHANG,
        CLAMPED,
        ELASTIC,
        PINNED_POST,
        CLAMPED_POST;

        boolean isPost() {
            return this == PINNED_POST || this == CLAMPED_POST;
        }
    }

    /** A number of spans between two endings. It is laid out this way round or the other. */
    public record Plan(Ending one, int spans, Ending other) {}

    private final Dice dice;
    private final Layout layout;

    private Girders(Dice dice) {
        this.dice = dice;
        layout = new Layout(dice, Reference.ofBending(dice.stepped(20_000, 60_000, 10_000)));
    }

    /** {@code varying} gives the spans different bending stiffnesses. */
    public static Layout lay(Dice dice, Plan plan, boolean varying) {
        Girders girders = new Girders(dice);
        List<Ending> ends = dice.shuffled(List.of(plan.one(), plan.other()));
        List<Double> lengths = IntStream.range(0, plan.spans())
                .mapToObj(span -> dice.stepped(4, 8, plan.spans() < 3 ? 0.5 : 1))
                .toList();
        return girders.lay(ends.get(0), lengths, girders.multiples(plan, varying), ends.get(1));
    }

    static Layout equalSpans(Dice dice, int count) {
        return new Girders(dice)
                .lay(
                        Ending.SIMPLE,
                        Collections.nCopies(count, dice.stepped(3, 8, 0.5)),
                        Collections.nCopies(count, 1.0),
                        Ending.SIMPLE);
    }

    /** Some member keeps EI_c itself: a post if there is one, or else a span. */
    private List<Double> multiples(Plan plan, boolean varying) {
        boolean posts = plan.one().isPost() || plan.other().isPost();
        List<Double> multiples = new ArrayList<>();
        for (int span = 0; span < plan.spans(); span++) {
            if (!varying || (span == 0 && !posts)) {
                multiples.add(1.0);
            } else {
                multiples.add(span == 1 ? dice.oneOf(1.5, 2, 2, 3) : dice.oneOf(1, 1.5, 2));
            }
        }
        return dice.shuffled(multiples);
    }

    private Layout lay(Ending left, List<Double> spans, List<Double> stiffnesses, Ending right) {
        List<Double> lengths = new ArrayList<>(spans);
        List<Double> multiples = new ArrayList<>(stiffnesses);
        if (left == Ending.OVERHANG) {
            lengths.add(0, dice.stepped(1.5, 2.5, 0.5));
            multiples.add(0, stiffnesses.get(0));
        }
        if (right == Ending.OVERHANG) {
            lengths.add(dice.stepped(1.5, 2.5, 0.5));
            multiples.add(stiffnesses.get(stiffnesses.size() - 1));
        }
        double x = 0;
        layout.nodes(0, 0);
        for (int i = 0; i < lengths.size(); i++) {
            x += lengths.get(i);
            layout.nodes(x, 0).beams(name(i) + name(i + 1), multiples.get(i));
        }
        int first = left == Ending.OVERHANG ? 1 : 0;
        int last = first + spans.size();
        int held = heldSideways(left, first, right, last);
        for (int node = first; node <= last; node++) {
            Ending ending = node == first ? left : node == last ? right : Ending.SIMPLE;
            int foot = lengths.size() + (node == last && left.isPost() ? 2 : 1);
            support(name(node), ending, node == held, name(foot));
        }
        if (!left.isPost() && !right.isPost()) {
            ContinuousBeam beam = new ContinuousBeam(layout.builder().build());
            layout.builder()
                    .redundants(beam.unknowns().stream()
                            .map(k -> Redundant.of(beam.moment(k)))
                            .toList());
        }
        return layout;
    }

    /** One node alone is held along the girder: a clamp if there is one, and the head of a post only if need be. */
    private static int heldSideways(Ending left, int first, Ending right, int last) {
        List<Ending> clamps = List.of(Ending.CLAMPED, Ending.ELASTIC);
        if (clamps.contains(right) && !clamps.contains(left)) {
            return last;
        }
        return left.isPost() ? first + 1 : first;
    }

    private void support(String node, Ending ending, boolean held, String foot) {
        if (ending.isPost()) {
            layout.nodes(layout.builder().node(node).x(), -dice.stepped(3, 4.5, 0.5))
                    .beams(foot + node, 1)
                    .supports(ending == Ending.CLAMPED_POST ? Support.fixed(foot) : Support.pin(foot));
            if (held) {
                layout.supports(Support.wallRoller(node));
            }
            return;
        }
        double rotation = switch (ending) {
            case CLAMPED -> Support.FIXED;
            case ELASTIC -> layout.reference().stiffness() * dice.oneOf(0.5, 1, 1.5, 2);
            default -> Support.FREE;
        };
        layout.supports(new Support(node, held ? Support.FIXED : Support.FREE, Support.FIXED, rotation, 0));
    }

    private static String name(int node) {
        return Character.toString('A' + node);
    }
}
