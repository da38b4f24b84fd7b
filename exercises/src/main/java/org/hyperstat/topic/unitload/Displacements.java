package org.hyperstat.topic.unitload;

import static org.hyperstat.structure.Support.fixed;
import static org.hyperstat.structure.Support.pin;
import static org.hyperstat.structure.Support.roller;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Load;
import org.hyperstat.topic.statics.Layout;
import org.hyperstat.topic.statics.Reference;

/** The layouts of {@code unit-load}, each with the displacements that are worth asking of it. */
final class Displacements {
    private static final List<List<Function<Displacements, UnitLoadProblem>>> LAYOUTS = List.of(
            List.of(
                    d -> d.ask(d.cantilever(), "C.uy", "C.r"), d -> d.ask(d.simpleBeam(), "B.uy", "A.r", "C.r"),
                    d -> d.ask(d.overhang(), "C.uy", "C.r", "A.r"), d -> d.ask(d.bracket(), "C.uy", "C.ux")),
            List.of(
                    d -> d.ask(d.gallows(), "C.uy", "C.ux", "C.r"), d -> d.ask(d.portal(), "D.ux", "B.ux", "A.r"),
                    d -> d.ask(d.hingedBeam(), "B.uy", "C.r"), d -> d.ask(d.knee(), "C.ux", "B.r"),
                    d -> d.ask(d.roofTruss(), "B.uy", "D.ux", "C.ux"), d -> d.ask(d.cantileverTruss(), "D.uy", "D.ux")),
            List.of(
                    d -> d.ask(d.withShear(d.cantilever()), "C.uy"),
                    d -> d.ask(d.overhang().onSpring("B"), "C.uy", "A.r"),
                    d -> d.ask(d.gallows().elasticallyClamped("A").warmed("AB"), "C.uy"),
                    d -> d.ask(d.portal().warmedOnOneSide("BC").settling("D"), "B.ux", "D.ux"),
                    d -> d.ask(d.roofTruss().warmed("AB BC").settling("C"), "B.uy"),
                    d -> d.kink(d.hingedBeam(), "AB", "BC"),
                    d -> d.kink(d.threeHingedFrame(), "BC", "CD"),
                    d -> d.reduced(d.simpleBeam().supports(fixed("A")), "A.M", "B.uy", "C.r"),
                    d -> d.reduced(d.knee().supports(pin("C")), "C.Fx", "B.r", "A.r")));

    private final Dice dice;
    private final int level;
    private final double span;
    private final double arm;
    private final double height;

    private Displacements(int level, Dice dice) {
        this.dice = dice;
        this.level = level;
        this.span = dice.between(4, 8);
        this.arm = dice.stepped(1.5, 3, 0.5);
        this.height = dice.stepped(3, 5, 0.5);
    }

    static UnitLoadProblem draw(int level, Dice dice) {
        return dice.pick(LAYOUTS.get(level - 1)).apply(new Displacements(level, dice));
    }

    private UnitLoadProblem ask(Layout layout, String... sought) {
        return new UnitLoadProblem(
                layout.builder().build(),
                layout.reference(),
                (Quantity.Local) Quantity.parse(dice.pick(List.of(sought))),
                null);
    }

    /** Positive in the sense in which a positive moment at the hinge does work, as the drawing shows it. */
    private UnitLoadProblem kink(Layout layout, String before, String after) {
        return new UnitLoadProblem(
                layout.builder().build(),
                layout.reference(),
                Quantity.atSection(before, Component.R, Place.END),
                Quantity.atSection(after, Component.R, Place.START));
    }

    private UnitLoadProblem reduced(Layout layout, String redundant, String... sought) {
        layout.builder().redundants(List.of(Redundant.parse(redundant)));
        return ask(layout, sought);
    }

    private Layout cantilever() {
        Layout layout = bending()
                .nodes(0, 0, arm, 0, arm + dice.stepped(1, 2.5, 0.5), 0)
                .beams("AB", dice.oneOf(1.5, 2, 3))
                .beams("BC", 1)
                .supports(fixed("A"));
        return dice.chance(50) ? layout.nodeLoad("C", 0, -1) : layout.uniformLoad("BC");
    }

    private Layout simpleBeam() {
        Layout layout = bending()
                .nodes(0, 0, dice.between(2, (int) span - 2), 0, span, 0)
                .beams("AB BC", 1)
                .supports(pin("A"), roller("C"));
        double q = -dice.between(4, 30);
        return switch (dice.between(1, 3)) {
            case 1 -> layout.nodeLoad("B", 0, -1);
            case 2 -> layout.uniformLoad(dice.pick(List.of("AB", "BC")));
            default -> {
                layout.builder().lineLoad("AB", q).lineLoad("BC", q);
                yield layout;
            }
        };
    }

    private Layout overhang() {
        Layout layout = bending()
                .nodes(0, 0, span, 0, span + arm, 0)
                .beams("AB", stiffer())
                .beams("BC", 1)
                .supports(pin("A"), roller("B"))
                .nodeLoad("C", 0, -1);
        return dice.chance(50) ? layout.uniformLoad("AB") : layout;
    }

    private Layout hingedBeam() {
        Layout layout = bending()
                .nodes(0, 0, arm, 0, arm + span, 0)
                .beams("AB", stiffer())
                .beams("BC", 1)
                .hinge("B")
                .supports(fixed("A"), roller("C"))
                .girderLoad("BC");
        return dice.chance(40) ? layout.uniformLoad("AB") : layout;
    }

    private Layout gallows() {
        Layout layout = bending()
                .nodes(0, 0, 0, height, arm, height)
                .beams("AB", stiffer())
                .beams("BC", 1)
                .supports(fixed("A"));
        return dice.chance(50) ? layout.uniformLoad("BC") : layout.nodeLoad("C", 0, -1);
    }

    private Layout knee() {
        return bending()
                .nodes(0, 0, 0, height, span, height)
                .beams("AB", 1)
                .beams("BC", stiffer())
                .supports(pin("A"), roller("C"))
                .girderLoad("BC")
                .with(new Load.Concentrated("AB", height / 2, dice.stepped(10, 30, 5), 0, 0));
    }

    private Layout portal() {
        return posts().supports(pin("A"), roller("D"))
                .girderLoad("BC")
                .with(new Load.AtNode("B", dice.between(4, 20), 0, 0));
    }

    private Layout threeHingedFrame() {
        return posts().hinge("C")
                .supports(pin("A"), pin("D"))
                .girderLoad("BC")
                .with(new Load.AtNode("B", dice.between(4, 20), 0, 0));
    }

    private Layout posts() {
        return bending()
                .nodes(0, 0, 0, height, span, height, span, 0)
                .beams("AB", 1)
                .beams("BC", stiffer())
                .beams("CD", 1);
    }

    private Layout bracket() {
        double unit = panelUnit();
        Layout layout = truss().nodes(0, 0, 0, 3 * unit, 4 * unit, 0);
        return bars(bars(layout, "AC", dice.oneOf(1, 1.5, 2, 3)), "BC", 1)
                .supports(pin("A"), pin("B"))
                .nodeLoad("C", 0, -1);
    }

    private Layout roofTruss() {
        double unit = panelUnit();
        Layout layout = truss().nodes(0, 0, 4 * unit, 0, 8 * unit, 0, 4 * unit, 3 * unit);
        return bars(bars(layout, "AD DC", stiffer()), "AB BC BD", 1)
                .supports(pin("A"), roller("C"))
                .nodeLoad("B", 0, -1)
                .nodeLoad("D", 1, 0);
    }

    private Layout cantileverTruss() {
        double unit = panelUnit();
        Layout layout = truss().nodes(0, 0, 0, 3 * unit, 4 * unit, 0, 8 * unit, 0, 4 * unit, 3 * unit);
        return bars(bars(layout, "AC CD BE", stiffer()), "ED AE CE", 1)
                .supports(pin("A"), pin("B"))
                .nodeLoad("D", 0, -1)
                .nodeLoad("C", 0, -1);
    }

    /** A section as soft in shear as a timber or sandwich beam, so that the shear term counts. */
    private Layout withShear(Layout layout) {
        double gas = dice.stepped(40_000, 120_000, 10_000);
        Stream.of("AB", "BC")
                .forEach(name -> layout.builder()
                        .change(
                                name,
                                member -> member.withSection(member.section().withGas(gas))));
        return layout;
    }

    private static Layout bars(Layout layout, String names, double multiple) {
        return layout.bars(names, multiple * layout.reference().stiffness());
    }

    private double panelUnit() {
        return dice.oneOf(0.5, 1, 1, 1.5);
    }

    private double stiffer() {
        return level == 1 ? 1 : dice.oneOf(1.5, 2, 2, 3);
    }

    private Layout bending() {
        return new Layout(dice, Reference.ofBending(dice.stepped(10_000, 60_000, 5_000)));
    }

    private Layout truss() {
        return new Layout(dice, Reference.ofTruss(dice.stepped(40_000, 200_000, 10_000)));
    }
}
