package org.hyperstat.topic.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Problem;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.statics.Layout;
import org.hyperstat.topic.statics.Reference;

/** The layouts of both symmetry families. Members run from left to right, and clockwise around a frame. */
final class SymmetricLayouts {
    private static final Function<String, Support> PIN = Support::pin;
    private static final Function<String, Support> FIXED = Support::fixed;

    private static final List<List<Function<SymmetricLayouts, Layout>>> TO_SPLIT = List.of(
            List.of(
                    l -> l.portal(PIN, 0),
                    l -> l.portal(FIXED, 0),
                    SymmetricLayouts::threeSpans,
                    l -> l.trapezoid(PIN)),
            List.of(
                    l -> l.portal(FIXED, 0.75),
                    l -> l.portal(PIN, 0.75),
                    l -> l.trapezoid(FIXED),
                    SymmetricLayouts::withArms,
                    SymmetricLayouts::twoSpans,
                    SymmetricLayouts::twoStoreys),
            List.of(
                    l -> l.twoBays(PIN, PIN),
                    l -> l.twoBays(FIXED, FIXED),
                    l -> l.twoBays(PIN, FIXED).nodeLoad("C", 0, -1),
                    SymmetricLayouts::tee,
                    l -> l.portal(FIXED, 0).hinge("C"),
                    l -> l.portal(FIXED, 0.75).hinge("C").nodeLoad("C", 0, -1),
                    l -> l.portal(FIXED, 0).nodeLoad("C", 0, -1)));

    private static final List<List<Function<SymmetricLayouts, Layout>>> TO_SOLVE = List.of(
            List.of(
                    l -> l.portal(PIN, 0),
                    SymmetricLayouts::twoSpans,
                    l -> l.trapezoid(PIN),
                    SymmetricLayouts::withArms),
            List.of(
                    l -> l.portal(FIXED, 0),
                    l -> l.portal(PIN, 0.75),
                    l -> l.portal(FIXED, 0).hinge("C"),
                    SymmetricLayouts::tee),
            List.of(l -> l.twoBays(PIN, PIN), l -> l.trapezoid(FIXED), l -> l.closed(true), l -> l.closed(false)));

    private static final int MAX_SECTIONS = 2;

    private final Dice dice;
    private final Layout layout;
    private final double half;
    private final double height;
    private final double girder;
    private boolean twoAxes;

    private SymmetricLayouts(Dice dice) {
        this.dice = dice;
        this.layout = new Layout(dice, Reference.ofBending(10_000));
        this.half = dice.stepped(3, 5, 0.5);
        this.height = dice.stepped(3, 5, 0.5);
        this.girder = dice.oneOf(1, 1.5, 2, 2, 3);
    }

    static Problem toSplit(int level, Dice dice) {
        Layout layout = dice.pick(TO_SPLIT.get(level - 1)).apply(new SymmetricLayouts(dice));
        return new SymmetrySplitProblem(layout.builder().build(), layout.reference());
    }

    static Problem toSolve(int level, Dice dice) {
        SymmetricLayouts layouts = new SymmetricLayouts(dice);
        Structure structure =
                dice.pick(TO_SOLVE.get(level - 1)).apply(layouts).builder().build();
        return new SymmetryFrameProblem(
                structure, layouts.layout.reference(), layouts.twoAxes, layouts.results(structure));
    }

    /** The moments at the first clamps and corners, each with its mirror images. */
    private List<Quantity.Local> results(Structure structure) {
        Mirror mirror = Mirror.vertical(structure);
        if (twoAxes) {
            return Stream.of("AB", "CD", "EF", "GH")
                    .<Quantity.Local>map(member -> Quantity.atSection(member, Component.M, Place.END))
                    .toList();
        }
        List<Quantity.Local> left = new ArrayList<>();
        Member first = structure.members().get(0);
        if (structure
                .support("A")
                .filter(support -> support.r() != Support.FREE)
                .isPresent()) {
            left.add(Quantity.atSection(first.name(), Component.M, Place.START));
        }
        left.add(Quantity.atSection(first.name(), Component.M, Place.END));
        left.add(Quantity.atNode("A", Component.FY));
        return left.stream()
                .limit(MAX_SECTIONS)
                .flatMap(force -> Stream.of(force, mirror.image(force).force()))
                .distinct()
                // Over a middle support the two end moments are one.
                .filter(force -> structure.members().size() > 2
                        || !force.equals(Quantity.atSection("BC", Component.M, Place.START)))
                .toList();
    }

    /** A portal, or with a slope a gable frame. */
    private Layout portal(Function<String, Support> feet, double slope) {
        return wind(windlessPortal(feet, slope));
    }

    private Layout windlessPortal(Function<String, Support> feet, double slope) {
        double width = slope == 0 ? half : dice.oneOf(4, 6);
        layout.nodes(0, 0, 0, height, width, height + slope * width, 2 * width, height, 2 * width, 0)
                .beams("AB", 1)
                .beams("BC CD", girder)
                .beams("DE", 1)
                .supports(feet.apply("A"), feet.apply("E"));
        return unequalLoads("BC", "CD");
    }

    private Layout trapezoid(Function<String, Support> feet) {
        layout.nodes(0, 0, 3, 4, 3 + half, 4, 3 + 2 * half, 4, 6 + 2 * half, 0)
                .beams("AB", 1)
                .beams("BC CD", girder)
                .beams("DE", 1)
                .supports(feet.apply("A"), feet.apply("E"));
        unequalLoads("BC", "CD");
        return dice.chance(50) ? layout.nodeLoad("B", 1, 0) : layout;
    }

    private Layout withArms() {
        double arm = dice.stepped(1.5, 2.5, 0.5);
        return windlessPortal(PIN, 0)
                .nodes(-arm, height, 2 * half + arm, height)
                .beams("FB DG", girder)
                .with(new Load.AtNode("G", 0, -dice.stepped(8, 30, 2), 0));
    }

    private Layout twoSpans() {
        double span = dice.between(4, 8);
        layout.nodes(0, 0, span, 0, 2 * span, 0)
                .beams("AB BC", 1)
                .supports(Support.roller("A"), Support.pin("B"), Support.roller("C"));
        return unequalLoads("AB", "BC");
    }

    private Layout threeSpans() {
        double side = dice.between(4, 7);
        layout.nodes(0, 0, side, 0, side + half, 0, side + 2 * half, 0, 2 * (side + half), 0)
                .beams("AB", 1)
                .beams("BC CD", girder)
                .beams("DE", 1)
                .supports(Support.roller("A"), Support.pin("B"), Support.pin("D"), Support.roller("E"));
        return unequalLoads("AB", "DE")
                .with(new Load.Concentrated("CD", layout.inside("CD"), 0, -dice.stepped(20, 80, 10), 0));
    }

    private Layout twoStoreys() {
        layout.nodes(
                        0,
                        0,
                        0,
                        height,
                        0,
                        height + 3,
                        half,
                        height + 3,
                        2 * half,
                        height + 3,
                        2 * half,
                        height,
                        2 * half,
                        0,
                        half,
                        height)
                .beams("AB BC", 1)
                .beams("CD DE", girder)
                .beams("EF FG", 1)
                .beams("BH HF", girder)
                .supports(Support.pin("A"), Support.pin("G"));
        return unequalLoads("CD", "DE").nodeLoad("B", 1, 0);
    }

    private Layout tee() {
        double span = dice.between(4, 7);
        layout.nodes(0, height, span, height, 2 * span, height, span, 0)
                .beams("AB BC", girder)
                .beams("DB", dice.oneOf(1, 4))
                .supports(Support.roller("A"), Support.roller("C"), Support.fixed("D"));
        return unequalLoads("AB", "BC");
    }

    private Layout twoBays(Function<String, Support> outer, Function<String, Support> middle) {
        double span = dice.between(4, 7);
        layout.nodes(0, 0, 0, height, span, height, 2 * span, height, 2 * span, 0, span, 0)
                .beams("AB", 1)
                .beams("BC CD", girder)
                .beams("DE", 1)
                .beams("FC", dice.oneOf(1, 3, 4))
                .supports(outer.apply("A"), outer.apply("E"), middle.apply("F"));
        return wind(unequalLoads("BC", "CD"));
    }

    /** A closed frame that is held at the middles of its sides, so that the supports share both of its axes. */
    private Layout closed(boolean onTwoPins) {
        twoAxes = true;
        double rise = dice.stepped(2, 3, 0.5);
        layout.nodes(0, 0, 0, rise, half, rise, 2 * half, rise, 2 * half, 0, 2 * half, -rise, half, -rise, 0, -rise)
                .beams("AB", 1)
                .beams("BC CD", girder)
                .beams("DE EF", 1)
                .beams("FG GH", girder)
                .beams("HA", 1);
        if (onTwoPins) {
            layout.supports(Support.pin("A"), Support.pin("E"));
        } else {
            layout.supports(Support.roller("A"), Support.roller("E"), Support.wallRoller("C"), Support.wallRoller("G"));
        }
        return dice.chance(50)
                ? lineLoad("BC", dice.stepped(8, 40, 4))
                : layout.with(new Load.Concentrated("BC", layout.inside("BC"), 0, -dice.stepped(20, 120, 20), 0));
    }

    /** Loads of even size, so that their halves are whole. */
    private Layout unequalLoads(String left, String right) {
        List<String> members = dice.shuffled(List.of(left, right));
        if (layout.builder().member(left).direction().y() == 0 && dice.chance(35)) {
            return layout.with(new Load.Concentrated(
                    members.get(0), layout.inside(members.get(0)), 0, -dice.stepped(20, 90, 2), 0));
        }
        double heavy = dice.stepped(12, 36, 2);
        lineLoad(members.get(0), heavy);
        return dice.chance(50) ? lineLoad(members.get(1), dice.stepped(4, heavy - 6, 2)) : layout;
    }

    private Layout lineLoad(String name, double downward) {
        Member member = layout.builder().member(name);
        return layout.with(new Load.Line(
                name,
                Load.Direction.Y,
                0,
                member.length(),
                -downward,
                -downward,
                member.direction().y() != 0));
    }

    private Layout wind(Layout loaded) {
        return dice.chance(60)
                ? loaded.nodeLoad("B", 1, 0)
                : loaded.with(
                        Load.Line.uniform(layout.builder().member("AB"), Load.Direction.X, dice.stepped(4, 12, 2)));
    }
}
