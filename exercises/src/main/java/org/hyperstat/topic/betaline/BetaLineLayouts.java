package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hyperstat.exercise.Dice;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.statics.Layout;
import org.hyperstat.topic.statics.Reference;

/**
 * The systems of the family: short beams at level 1, longer beams and frames that are held sideways at level 2, frames
 * that sway at level 3.
 */
final class BetaLineLayouts {
    /**
     * One letter for each node along the girder. A support directly under it is R (roller), P (pin) or C (clamp); a post
     * is h (hinged foot) or c (clamped foot).
     */
    private static final List<List<String>> LEVELS = List.of(
            List.of("PRRR", "CRRR", "RRRC", "PRRRR"),
            List.of("CRRRR", "PRRRRR", "RRRRC", "hhP", "chP", "hcP", "PhhR"),
            List.of("cc", "hc", "ch", "hhh", "hch", "hhR", "chR", "Rhh"));

    private final Dice dice;
    private final Layout layout;
    private final List<String> girders = new ArrayList<>();

    private BetaLineLayouts(Dice dice) {
        this.dice = dice;
        this.layout = new Layout(dice, Reference.ofBending(20_000));
    }

    static BetaLineProblem draw(int level, Dice dice) {
        BetaLineLayouts drawn = new BetaLineLayouts(dice);
        drawn.lay(dice.pick(LEVELS.get(level - 1)));
        List<String> girders = dice.shuffled(drawn.girders);
        drawn.layout.uniformLoad(girders.get(girders.size() - 1));
        Structure structure = drawn.layout.builder().build();
        Ordinates ordinates = new Ordinates(structure);
        Ordinate loaded = dice.pick(ordinates.all().stream()
                .filter(ordinate -> ordinate.isOnGirder() && !ordinates.isClamped(ordinate.node()))
                .toList());
        return new BetaLineProblem(
                structure,
                Reference.of(structure),
                loaded.section(),
                girders.get(0),
                drawn.layout.inside(girders.get(0)),
                other(dice));
    }

    private static OtherSystem other(Dice dice) {
        OtherSystem.Kind kind = dice.pick(List.of(OtherSystem.Kind.values()));
        boolean wide = kind == OtherSystem.Kind.TALL_FRAME || kind == OtherSystem.Kind.GRILLAGE;
        return new OtherSystem(kind, wide ? dice.between(3, 5) : 1, dice.between(8, 14));
    }

    private void lay(String plan) {
        double height = dice.oneOf(3, 4, 6);
        double x = 0;
        for (int i = 0; i < plan.length(); i++) {
            layout.nodes(x, height);
            x += dice.oneOf(4, 6, 8);
        }
        boolean framed = !plan.equals(plan.toUpperCase(Locale.ROOT));
        int plain = dice.between(1, plan.length() - 1);
        for (int i = 1; i < plan.length(); i++) {
            girders.add(name(i - 1) + name(i));
            layout.beams(name(i - 1) + name(i), !framed && i == plain ? 1 : dice.oneOf(1, 2));
        }
        int feet = 0;
        for (int i = 0; i < plan.length(); i++) {
            String held = name(i);
            if (Character.isLowerCase(plan.charAt(i))) {
                held = name(plan.length() + feet++);
                layout.nodes(layout.builder().node(name(i)).x(), 0)
                        .beams(held + name(i), feet == 1 ? 1 : dice.oneOf(1, 2));
            }
            layout.supports(support(plan.charAt(i), held));
        }
    }

    private static Support support(char letter, String node) {
        return switch (letter) {
            case 'R' -> Support.roller(node);
            case 'C', 'c' -> Support.fixed(node);
            default -> Support.pin(node);
        };
    }

    private static String name(int node) {
        return Character.toString('A' + node);
    }
}
