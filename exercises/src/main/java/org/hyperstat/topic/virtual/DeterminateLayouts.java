package org.hyperstat.topic.virtual;

import static org.hyperstat.structure.Support.fixed;
import static org.hyperstat.structure.Support.pin;
import static org.hyperstat.structure.Support.roller;

import java.util.List;
import java.util.function.Function;
import org.hyperstat.exercise.Dice;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.End;
import org.hyperstat.topic.statics.Layout;
import org.hyperstat.topic.statics.Reference;

/** The structures of {@code virtual-displacement}. The constraints that each prefers are the forces worth asking for. */
final class DeterminateLayouts {
    /** No force of a determinate structure depends on it. */
    private static final double STIFFNESS = 10_000;

    private static final List<List<Function<DeterminateLayouts, Layout>>> LEVELS = List.of(
            List.of(
                    d -> d.overhang().preferring("A.Fy B.Fy " + d.section("AB", "M")),
                    d -> d.clampedAndHinged(false).preferring("A.M A.M"),
                    d -> d.clampedAndHinged(true).preferring("A.M C.Fy"),
                    d -> d.twoSpans().preferring("A.Fy B.Fy B.Fy AB.M@end"),
                    d -> d.hingeInFirstSpan().preferring("C.Fy C.Fy D.Fy CD.M@start"),
                    d -> d.toggle(true)),
            List.of(
                    d -> d.twoSpans().preferring(d.section("AB", "M") + " " + d.section("AB", "V")),
                    d -> d.suspendedSpan().preferring("B.Fy E.Fy " + d.section("AB", "M") + " " + d.section("EF", "V")),
                    d -> d.chain().preferring("A.M C.Fy " + d.section("BC", "V") + " " + d.section("BC", "M")),
                    DeterminateLayouts::pratt,
                    DeterminateLayouts::warren,
                    DeterminateLayouts::bracket,
                    d -> d.toggle(false),
                    DeterminateLayouts::press),
            List.of(
                    d -> d.portal(0, 0).preferring("E.Fx E.Fx CD.M@end " + d.section("BC", "M")),
                    d -> d.portal(d.dice.oneOf(-2, -1, 1, 2), 0).preferring("A.Fy E.Fx E.Fy CD.M@end"),
                    d -> d.portal(0, d.dice.oneOf(1, 1.5, 2)).preferring("E.Fx CD.M@end " + d.section("DE", "M")),
                    d -> d.portal(0, 0).nodes(d.width + 2, d.h).beams("DF", 1).preferring("E.Fx CD.M@end"),
                    DeterminateLayouts::tied,
                    DeterminateLayouts::strutted,
                    DeterminateLayouts::withSideSpan));

    private final Dice dice;
    private final Layout layout;
    private final double l;
    private final double b;
    private final double c;
    private final double h;
    private final double width;

    DeterminateLayouts(Dice dice) {
        this.dice = dice;
        layout = new Layout(dice, Reference.ofBending(STIFFNESS));
        l = dice.oneOf(4, 5, 6, 8);
        b = dice.oneOf(4, 5, 6);
        c = dice.oneOf(2, 2.5, 3);
        h = dice.oneOf(4, 5, 6);
        width = b + Math.min(l, 6);
    }

    Layout draw(int level) {
        return dice.pick(LEVELS.get(level - 1)).apply(this);
    }

    private Layout overhang() {
        return beam(l + 2, c).supports(pin("A"), roller("B"));
    }

    private Layout clampedAndHinged(boolean overhang) {
        return (overhang ? beam(b - 1, l, c) : beam(b - 1, l)).hinge("B").supports(fixed("A"), roller("C"));
    }

    private Layout twoSpans() {
        return beam(l + 1, c, b).hinge("C").supports(pin("A"), roller("B"), roller("D"));
    }

    private Layout hingeInFirstSpan() {
        return beam(b, c, l).hinge("B").supports(pin("A"), roller("C"), roller("D"));
    }

    private Layout suspendedSpan() {
        return beam(b, 2, 4, 2, b).hinge("C").hinge("D").supports(pin("A"), roller("B"), roller("E"), roller("F"));
    }

    /** Each span rests on the one before it. */
    private Layout chain() {
        return beam(c, b, 2, 4).hinge("B").hinge("D").supports(fixed("A"), roller("C"), roller("E"));
    }

    /** The toggle linkage: the jaw at C takes the thrust. */
    private Layout toggle(boolean symmetric) {
        double reach = dice.stepped(2, 4, 0.5);
        double rise = dice.stepped(0.8, reach / 2, 0.2);
        layout.nodes(0, 0, reach, rise, 2 * reach + (symmetric ? 0 : dice.oneOf(0.5, 1, 2)), 0);
        return (symmetric
                        ? layout.bars("AB BC", STIFFNESS)
                        : layout.beams("AB BC", 1).hinge("B"))
                .supports(pin("A"), pin("C"))
                .preferring("C.Fx");
    }

    /** A toggle whose first link goes on as a handle. */
    private Layout press() {
        double reach = dice.oneOf(3, 4);
        double rise = dice.oneOf(1, 1.5, 2);
        return layout.nodes(0, 0, reach, rise, 2 * reach + b - 2, 0, 2 * reach, 2 * rise)
                .beams("AB BD", 1)
                .bars("BC", STIFFNESS)
                .supports(pin("A"), pin("C"))
                .preferring("C.Fx");
    }

    private Layout pratt() {
        double a = dice.oneOf(2, 4, 6);
        double rise = 0.75 * a;
        return layout.nodes(0, 0, a, 0, 2 * a, 0, 3 * a, 0, 4 * a, 0, a, rise, 2 * a, rise, 3 * a, rise)
                .bars("AB BC CD DE FG GH AF HE BF CG DH FC CH", STIFFNESS)
                .supports(pin("A"), roller("E"))
                .preferring("BC.N CD.N FG.N GH.N FC.N CH.N");
    }

    private Layout warren() {
        double a = dice.oneOf(1.5, 3);
        double rise = a * 4 / 3;
        return layout.nodes(0, 0, 2 * a, 0, 4 * a, 0, 6 * a, 0, a, rise, 3 * a, rise, 5 * a, rise)
                .bars("AB BC CD EF FG AE EB BF FC CG GD", STIFFNESS)
                .supports(pin("A"), roller("D"))
                .preferring("BC.N EF.N FG.N BF.N FC.N");
    }

    private Layout bracket() {
        double a = dice.oneOf(2, 4);
        double rise = 0.75 * a;
        return layout.nodes(0, 0, 0, rise, a, 0, a, rise, 2 * a, 0, 2 * a, rise, 3 * a, rise)
                .bars("AC CE BD DF FG BC CD DE EF EG", STIFFNESS)
                .supports(pin("A"), pin("B"))
                .preferring("BD.N CE.N");
    }

    /** Three-hinged, with its right foot and its crown raised by so much. */
    private Layout portal(double foot, double ridge) {
        return frame(foot, ridge).supports(pin("A"), pin("E"));
    }

    private Layout tied() {
        return frame(0, dice.oneOf(0, 1, 2))
                .bars("AE", STIFFNESS)
                .supports(pin("A"), roller("E"))
                .preferring("AE.N");
    }

    private Layout frame(double foot, double ridge) {
        return layout.nodes(0, 0, 0, h, b, h + ridge, width, h, width, foot)
                .beams("AB BC CD DE", 1)
                .hinge("C");
    }

    /** A half frame that leans on an inclined strut. */
    private Layout strutted() {
        return layout.nodes(0, 0, 0, 4, l, 4, l + 3, 0)
                .beams("AB BC CD", 1)
                .hinge("C")
                .supports(pin("A"), pin("D"))
                .preferring("A.Fx BC.M@start " + section("BC", "M"));
    }

    private Layout withSideSpan() {
        portal(0, 0).nodes(width + 4, h).beams("DF", 1).supports(roller("F"));
        layout.builder().change("DF", span -> span.withRelease(End.START, Component.M));
        return layout.preferring("E.Fx " + section("BC", "M"));
    }

    /** Stretches of these lengths from A on. */
    private Layout beam(double... lengths) {
        double x = 0;
        layout.nodes(0, 0);
        for (int i = 0; i < lengths.length; i++) {
            x += lengths[i];
            layout.nodes(x, 0).beams(String.valueOf(new char[] {(char) ('A' + i), (char) ('B' + i)}), 1);
        }
        return layout;
    }

    /** A section force at a whole metre near the middle of the member. */
    private String section(String member, String force) {
        int length = (int) layout.builder().member(member).length();
        return member + "." + force + "@" + dice.between(Math.max(2, length / 2 - 1), Math.max(2, length / 2));
    }
}
