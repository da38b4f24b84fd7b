package org.hyperstat.topic.force;

import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Support;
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
        String layout = dice.pick(LAYOUTS.get(level - 1));
        Draft draft = lay(layout, new Draft(dice, Reference.ofBending(Draft.EI)), level > 1);
        List<String> spans = spans(layout);
        for (int i = 0; i < spans.size(); i++) {
            if (layout.substring(i, i + 2).contains(".")) {
                loadOverhang(draft, spans.get(i), layout.charAt(i) == '.');
            } else if (isShort(layout, i)) {
                draft.uniformLoad(spans.get(i));
            } else if (spans.size() == 1) {
                loadSingleSpan(draft, spans.get(i), level);
            } else if (i <= 1 || dice.chance(60)) {
                loadSpan(draft, spans.get(i), level);
            }
        }
        if (level == 1 && dice.chance(50)) {
            draft.preferring(layout.startsWith("R") ? "A.Fy" : "B.Fy");
        }
        return draft.problem(Component.M);
    }

    /** Lays out the nodes, members and supports of a beam. */
    static Draft lay(String layout, Draft draft, boolean stiffnessVaries) {
        double x = 0;
        for (int i = 0; i < layout.length(); i++) {
            draft.nodes(x, 0);
            String node = node(i);
            switch (layout.charAt(i)) {
                case 'F' -> draft.supports(Support.fixed(node));
                case 'C' -> draft.supports(new Support(node, Support.FREE, Support.FIXED, Support.FIXED, 0));
                case 'P' -> draft.supports(Support.pin(node));
                case 'R' -> draft.supports(Support.roller(node));
                case 'G' -> draft.builder.hinge(node);
                default -> {}
            }
            x += i + 1 < layout.length() && isShort(layout, i)
                    ? draft.dice.stepped(2, 3, 0.5)
                    : draft.dice.stepped(4, 9, layout.length() > 3 ? 1 : 0.5);
        }
        List<String> spans = spans(layout);
        int plainest = draft.dice.between(0, spans.size() - 1);
        for (int i = 0; i < spans.size(); i++) {
            draft.beams(spans.get(i), !stiffnessVaries || i == plainest ? 1 : draft.dice.oneOf(1, 1.5, 2, 2, 3));
        }
        return draft;
    }

    static List<String> spans(String layout) {
        return IntStream.range(1, layout.length())
                .mapToObj(i -> node(i - 1) + node(i))
                .toList();
    }

    /** An overhang, or the arm that carries a hinge. */
    private static boolean isShort(String layout, int span) {
        return layout.substring(span, span + 2).contains(".") || layout.charAt(span + 1) == 'G';
    }

    private static String node(int index) {
        return String.valueOf((char) ('A' + index));
    }

    private static void loadSingleSpan(Draft draft, String span, int level) {
        int kind = draft.dice.between(1, 10);
        if (kind <= 2 && level == 1) {
            draft.pointLoad(span);
        } else if (kind <= 7) {
            draft.uniformLoad(span).pointLoad(span);
        } else {
            partialLoad(draft, span);
        }
    }

    private static void loadSpan(Draft draft, String span, int level) {
        int kind = draft.dice.between(1, level == 1 ? 7 : 10);
        if (kind <= 4) {
            draft.uniformLoad(span);
        } else if (kind <= 7) {
            draft.pointLoad(span);
        } else if (kind == 8) {
            partialLoad(draft, span);
        } else if (kind == 9) {
            double peak = -draft.dice.stepped(6, 36, 3);
            boolean rising = draft.dice.chance(50);
            draft.builder.load(new Load.Line(
                    span,
                    Load.Direction.Y,
                    0,
                    draft.builder.member(span).length(),
                    rising ? 0 : peak,
                    rising ? peak : 0,
                    false));
        } else {
            draft.builder.load(new Load.Concentrated(
                    span, draft.inside(span), 0, 0, draft.dice.sign() * draft.dice.stepped(20, 90, 10)));
        }
    }

    private static void partialLoad(Draft draft, String span) {
        double edge = draft.inside(span);
        double q = -draft.dice.between(6, 30);
        boolean left = draft.dice.chance(50);
        draft.builder.load(new Load.Line(
                span,
                Load.Direction.Y,
                left ? 0 : edge,
                left ? edge : draft.builder.member(span).length(),
                q,
                q,
                false));
    }

    private static void loadOverhang(Draft draft, String span, boolean left) {
        if (draft.dice.chance(50)) {
            draft.uniformLoad(span);
        } else {
            draft.builder.load(
                    new Load.AtNode(span.substring(left ? 0 : 1, left ? 1 : 2), 0, -draft.dice.stepped(5, 30, 5), 0));
        }
    }
}
