package org.hyperstat.topic.force;

import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.statics.Layout;
import org.hyperstat.topic.statics.Reference;

/** The layouts of {@code force-beam}. */
final class Beams {
    /**
     * One letter for each node from left to right: F fixed, C a clamp that slides along the beam, P pin, R roller,
     * G hinge, and a point for a free end.
     */
    private static final List<List<String>> LAYOUTS = List.of(
            List.of("FR", "RF", "PRR", "RPR"),
            List.of("FRR", "RRF", "PRRR", "RPRR", "FC"),
            List.of("FRRR", "FRC", "PRRRR", "FRR.", ".PRRR", "FRGRR", "FRGC", ".PRRC", "FF"));

    private Beams() {}

    static ForceProblem draw(int level, Dice dice) {
        String pattern = dice.pick(LAYOUTS.get(level - 1));
        Layout layout = lay(pattern, new Layout(dice, Reference.ofBending(Asking.EI)), level > 1);
        List<String> spans = spans(pattern);
        for (int i = 0; i < spans.size(); i++) {
            if (pattern.substring(i, i + 2).contains(".")) {
                loadOverhang(layout, spans.get(i), pattern.charAt(i) == '.');
            } else if (isShort(pattern, i)) {
                layout.uniformLoad(spans.get(i));
            } else if (spans.size() == 1) {
                loadSingleSpan(layout, spans.get(i), level);
            } else if (i <= 1 || dice.chance(60)) {
                loadSpan(layout, spans.get(i), level);
            }
        }
        if (level == 1 && dice.chance(50)) {
            layout.preferring(pattern.startsWith("R") ? "A.Fy" : "B.Fy");
        }
        return Asking.problem(layout, Component.M);
    }

    /** Lays out the nodes, members and supports of a beam. */
    static Layout lay(String pattern, Layout layout, boolean stiffnessVaries) {
        double x = 0;
        for (int i = 0; i < pattern.length(); i++) {
            layout.nodes(x, 0);
            String node = node(i);
            switch (pattern.charAt(i)) {
                case 'F' -> layout.supports(Support.fixed(node));
                case 'C' -> layout.supports(new Support(node, Support.FREE, Support.FIXED, Support.FIXED, 0));
                case 'P' -> layout.supports(Support.pin(node));
                case 'R' -> layout.supports(Support.roller(node));
                case 'G' -> layout.builder().hinge(node);
                default -> {}
            }
            x += i + 1 < pattern.length() && isShort(pattern, i)
                    ? layout.dice().stepped(2, 3, 0.5)
                    : layout.dice().stepped(4, 9, pattern.length() > 3 ? 1 : 0.5);
        }
        List<String> spans = spans(pattern);
        int plainest = layout.dice().between(0, spans.size() - 1);
        for (int i = 0; i < spans.size(); i++) {
            layout.beams(
                    spans.get(i),
                    !stiffnessVaries || i == plainest ? 1 : layout.dice().oneOf(1, 1.5, 2, 2, 3));
        }
        return layout;
    }

    static List<String> spans(String pattern) {
        return IntStream.range(1, pattern.length())
                .mapToObj(i -> node(i - 1) + node(i))
                .toList();
    }

    /** An overhang, or the arm that carries a hinge. */
    private static boolean isShort(String pattern, int span) {
        return pattern.substring(span, span + 2).contains(".") || pattern.charAt(span + 1) == 'G';
    }

    private static String node(int index) {
        return String.valueOf((char) ('A' + index));
    }

    private static void loadSingleSpan(Layout layout, String span, int level) {
        int kind = layout.dice().between(1, 10);
        if (kind <= 2 && level == 1) {
            layout.pointLoad(span);
        } else if (kind <= 7) {
            layout.uniformLoad(span).pointLoad(span);
        } else {
            partialLoad(layout, span);
        }
    }

    private static void loadSpan(Layout layout, String span, int level) {
        int kind = layout.dice().between(1, level == 1 ? 7 : 10);
        if (kind <= 4) {
            layout.uniformLoad(span);
        } else if (kind <= 7) {
            layout.pointLoad(span);
        } else if (kind == 8) {
            partialLoad(layout, span);
        } else if (kind == 9) {
            double peak = -layout.dice().stepped(6, 36, 3);
            boolean rising = layout.dice().chance(50);
            layout.builder()
                    .load(new Load.Line(
                            span,
                            Load.Direction.Y,
                            0,
                            layout.builder().member(span).length(),
                            rising ? 0 : peak,
                            rising ? peak : 0,
                            false));
        } else {
            layout.builder()
                    .load(new Load.Concentrated(
                            span,
                            layout.inside(span),
                            0,
                            0,
                            layout.dice().sign() * layout.dice().stepped(20, 90, 10)));
        }
    }

    private static void partialLoad(Layout layout, String span) {
        double edge = layout.inside(span);
        double q = -layout.dice().between(6, 30);
        boolean left = layout.dice().chance(50);
        layout.builder()
                .load(new Load.Line(
                        span,
                        Load.Direction.Y,
                        left ? 0 : edge,
                        left ? edge : layout.builder().member(span).length(),
                        q,
                        q,
                        false));
    }

    private static void loadOverhang(Layout layout, String span, boolean left) {
        if (layout.dice().chance(50)) {
            layout.uniformLoad(span);
        } else {
            layout.builder()
                    .load(new Load.AtNode(
                            span.substring(left ? 0 : 1, left ? 1 : 2),
                            0,
                            -layout.dice().stepped(5, 30, 5),
                            0));
        }
    }
}
