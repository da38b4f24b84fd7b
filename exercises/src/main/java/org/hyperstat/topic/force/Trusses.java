package org.hyperstat.topic.force;

import static org.hyperstat.structure.Support.fixed;
import static org.hyperstat.structure.Support.pin;
import static org.hyperstat.structure.Support.roller;

import java.util.List;
import java.util.function.Function;
import org.hyperstat.exercise.Dice;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Load;
import org.hyperstat.topic.statics.Layout;
import org.hyperstat.topic.statics.Reference;

/** The layouts of {@code force-truss}. Panels are 3 by 4 or 4 by 3, so that the diagonals are 5. */
final class Trusses {
    /** EA_c where the results do not depend on it. */
    private static final double EA = 100_000;

    private static final List<List<Function<Trusses, Layout>>> TRUSSES = List.of(
            List.of(
                    t -> t.fan(false).nodeLoad("D", 0, -1).nodeLoad("D", t.dice.sign(), 0),
                    t -> t.panel().nodeLoad("C", 1, 0).nodeLoad("D", 0, -1),
                    t -> t.bracket().nodeLoad("C", 0, -1).nodeLoad("D", 1, 0),
                    t -> t.warren(true).nodeLoad("D", 0, -1).nodeLoad("E", 0, -1)),
            List.of(
                    t -> t.fan(true).nodeLoad("D", 0, -1).nodeLoad("D", t.dice.sign(), 0),
                    t -> t.twoPanels(false, false).nodeLoad("B", 0, -1).nodeLoad("D", 1, 0),
                    t -> t.twoPanels(true, false).nodeLoad("E", 0, -1).nodeLoad("D", 1, 0),
                    t -> t.twoPanels(false, true).nodeLoad("E", 0, -1).nodeLoad("D", 1, 0),
                    t -> t.longBracket().nodeLoad("E", 0, -1).nodeLoad("C", 0, -1)));

    private static final List<Function<Trusses, Layout>> MIXED = List.of(
            Trusses::tiedPortal, Trusses::tiedGable, Trusses::kingPost, t -> t.stayed(false), t -> t.stayed(true));

    private final Layout layout;
    private final Dice dice;
    private final double ea;
    private final double a;
    private final double h;

    /** A truss with drawn dimensions, whose chords have that EA. A pure truss is laid out without loads. */
    Trusses(Layout layout, double ea) {
        this.layout = layout;
        this.dice = layout.dice();
        this.ea = ea;
        double unit = dice.oneOf(0.5, 0.6, 0.8, 1, 1.2, 1.5);
        boolean wide = dice.chance(65);
        this.a = Math.round((wide ? 40 : 30) * unit) / 10.0;
        this.h = Math.round((wide ? 30 : 40) * unit) / 10.0;
    }

    static ForceProblem draw(int level, Dice dice) {
        if (level < 3) {
            return Asking.problem(
                    dice.pick(TRUSSES.get(level - 1)).apply(new Trusses(new Layout(dice, Reference.ofTruss(EA)), EA)));
        }
        Layout layout = new Layout(dice, Reference.ofBending(dice.stepped(10_000, 40_000, 5_000)));
        return Asking.problem(
                dice.pick(MIXED).apply(new Trusses(layout, dice.stepped(20_000, 100_000, 10_000))), Component.M);
    }

    /** Three or four bars from a ceiling or a wall to one joint. */
    Layout fan(boolean fourth) {
        layout.nodes(0, h, a, h, 2 * a, h, a, 0)
                .bars("AD", ea)
                .bars("BD", stiffer())
                .bars("CD", stiffer())
                .supports(pin("A"), pin("B"), pin("C"))
                .preferring("BD.N");
        return fourth
                ? layout.nodes(0, 0).bars("ED", stiffer()).supports(pin("E")).preferring("ED.N")
                : layout;
    }

    /** One panel with both diagonals: indeterminate internally. */
    Layout panel() {
        return layout.nodes(0, 0, a, 0, 0, h, a, h)
                .bars("AB CD", stiffer())
                .bars("AC BD AD BC", ea)
                .supports(pin("A"), roller("B"))
                .preferring("BC.N");
    }

    /** A crossed panel on a wall. */
    Layout bracket() {
        return layout.nodes(0, 0, 0, h, a, 0, a, h)
                .bars("AC BD", stiffer())
                .bars("CD AD BC", ea)
                .supports(pin("A"), pin("B"))
                .preferring("BC.N");
    }

    /** Two triangles over three supports: indeterminate externally. */
    Layout warren(boolean middleSupport) {
        layout.nodes(0, 0, 2 * a, 0, 4 * a, 0, a, h, 3 * a, h)
                .bars("AB BC DE", stiffer())
                .bars("AD DB BE EC", ea)
                .supports(pin("A"));
        return middleSupport
                ? layout.supports(roller("B"), roller("C")).preferring("DE.N")
                : layout.supports(pin("C")).preferring("C.Fx");
    }

    /** Two panels, the first crossed. */
    Layout twoPanels(boolean bothCrossed, boolean middleSupport) {
        layout.nodes(0, 0, a, 0, 2 * a, 0, 0, h, a, h)
                .bars("AB BC DE", stiffer())
                .bars("AD BE AE DB EC", ea)
                .supports(pin("A"))
                .preferring("DB.N");
        if (bothCrossed) {
            layout.nodes(2 * a, h)
                    .bars("EF", layout.builder().member("DE").section().ea())
                    .bars("CF BF", ea)
                    .preferring("BF.N");
        }
        return middleSupport
                ? layout.supports(roller("B"), roller("C")).preferring("B.Fy")
                : layout.supports(roller("C"));
    }

    private Layout longBracket() {
        return layout.nodes(0, 0, 0, h, a, 0, a, h, 2 * a, 0)
                .bars("AC BD CE", stiffer())
                .bars("DE CD AD BC", ea)
                .supports(pin("A"), pin("B"))
                .preferring("BC.N");
    }

    private Layout tiedPortal() {
        new Frames(layout, true)
                .barePortal(pin("A"), roller("D"), 0)
                .bars("AD", ea)
                .girderLoad("BC")
                .preferring("AD.N");
        return dice.chance(50) ? layout.nodeLoad("B", 1, 0) : layout;
    }

    private Layout tiedGable() {
        double unit = dice.oneOf(1, 1.5);
        layout.nodes(0, 0, 4 * unit, 3 * unit, 8 * unit, 0)
                .beams("AB BC", 1)
                .bars("AC", ea)
                .supports(pin("A"), roller("C"))
                .preferring("AC.N")
                .nodeLoad("B", 0, -1);
        double q = -dice.between(4, 16);
        layout.builder().load(new Load.Line("AB", Load.Direction.Y, 0, 5 * unit, q, q, true));
        return layout;
    }

    private Layout kingPost() {
        double half = dice.oneOf(4, 6);
        layout.nodes(0, 0, half, 0, 2 * half, 0, half, -0.75 * half)
                .beams("AB BC", 1)
                .bars("AD DC", ea)
                .bars("BD", 2 * ea)
                .supports(pin("A"), roller("C"));
        return layout.girderLoad("AB").girderLoad("BC").preferring("BD.N");
    }

    /** A cantilever held by a stay, and perhaps by a support at its far end. */
    private Layout stayed(boolean propped) {
        double reach = dice.oneOf(4, 6);
        layout.nodes(
                        0,
                        0,
                        reach,
                        0,
                        reach + (propped ? dice.between(4, 6) : dice.stepped(1.5, 2.5, 0.5)),
                        0,
                        0,
                        0.75 * reach)
                .beams("AB BC", 1)
                .bars("DB", ea)
                .supports(fixed("A"), pin("D"))
                .girderLoad("AB")
                .preferring("A.M");
        return propped ? layout.supports(roller("C")).girderLoad("BC") : layout.nodeLoad("C", 0, -1);
    }

    private double stiffer() {
        return ea * dice.oneOf(1, 1, 1.5, 2);
    }
}
