package org.hyperstat.topic.arch;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.statics.Layout;
import org.hyperstat.topic.statics.Reference;

/** The layouts of the family. Every arc is one member over a horizontal chord, with its crown in the middle. */
final class Arches {
    private static final Reference REFERENCE = Reference.ofBending(20_000);

    private final Dice dice;
    private final Layout layout;

    private Arches(Dice dice) {
        this.dice = dice;
        this.layout = new Layout(dice, REFERENCE);
    }

    static ArchProblem draw(int level, Dice dice) {
        Arches arches = new Arches(dice);
        return switch (level) {
            case 1 -> dice.chance(30) ? arches.parabolic() : arches.twoHinged();
            case 2 ->
                switch (dice.between(1, 6)) {
                    case 1 -> arches.clamped(Support.pin("B"));
                    case 2, 3 -> arches.clamped(Support.fixed("B"));
                    case 4 -> arches.ring();
                    case 5 -> arches.tied();
                    default -> arches.onPosts();
                };
            default -> dice.chance(25) ? arches.vaultOnSlab() : arches.culvert();
        };
    }

    private ArchProblem parabolic() {
        double span = dice.stepped(12, 32, 4);
        layout.nodes(0, 0, span, 0).beams("AB", 1).supports(Support.pin("A"), Support.pin("B"));
        curve("AB", Axis.parabola(dice.stepped(span / 8 + 0.5, span / 4 + 1, 0.5)));
        // Under a load over the whole span, this arch has no moments.
        double loaded = dice.chance(50) ? halfLoad("AB") : pointLoad("AB", dice.between(1, 3));
        return problem("A.Fx", reaction("A.Fy"), reaction("A.Fx"), moment("AB", loaded));
    }

    private ArchProblem twoHinged() {
        double span = circularArch(dice.chance(55), Support.pin("A"), Support.pin("B"));
        double loaded = anyLoad("AB");
        return problem(
                "A.Fx",
                reaction("A.Fy"),
                reaction("A.Fx"),
                moment("AB", loaded == span / 2 ? span / 4 : loaded),
                moment("AB", span / 2));
    }

    private ArchProblem tied() {
        double span = circularArch(false, Support.pin("A"), Support.roller("B"));
        layout.bars("BA", dice.stepped(20_000, 100_000, 10_000));
        anyLoad("AB");
        return problem(
                "BA.N",
                Quantity.atSection("BA", Component.N, Place.START),
                moment("AB", span / 4),
                moment("AB", span / 2));
    }

    private ArchProblem clamped(Support right) {
        double span = circularArch(dice.chance(70), Support.fixed("A"), right);
        double loaded = dice.chance(50) ? halfLoad("AB") : pointLoad("AB", 2 + dice.sign());
        String redundants = right.r() == Support.FREE ? "A.M B.Fx" : crownCut("AB");
        return problem(
                redundants,
                reaction("A.Fx"),
                reaction("A.Fy"),
                reaction("A.M"),
                moment("AB", loaded),
                moment("AB", span / 2));
    }

    private ArchProblem onPosts() {
        double span = dice.stepped(4, 12, 2);
        double height = dice.stepped(2, 5, 0.5);
        layout.nodes(0, 0, 0, height, span, height, span, 0)
                .beams("BC", 1)
                .beams("AB CD", dice.oneOf(1, 2, 3))
                .supports(Support.pin("A"), Support.pin("D"));
        vault("BC", dice.chance(60));
        anyLoad("BC");
        return problem("A.Fx", reaction("A.Fx"), moment("BC", 0), moment("BC", span / 2));
    }

    /** Pressed or pulled along its horizontal diameter. */
    private ArchProblem ring() {
        double diameter = dice.stepped(3, 8, 1);
        layout.nodes(0, 0, diameter, 0)
                .beams("AB", 1)
                .beams("BA", dice.oneOf(1, 1, 2, 3))
                .supports(Support.pin("A"), Support.roller("B"))
                .with(new Load.AtNode("B", (dice.chance(70) ? -1 : 1) * dice.stepped(10, 120, 2), 0, 0));
        vault("AB", true);
        vault("BA", true);
        return problem(crownCut("AB"), moment("BA", 0), moment("BA", diameter / 2));
    }

    private ArchProblem culvert() {
        double span = dice.stepped(4, 8, 1);
        double height = dice.stepped(1.5, 4, 0.5);
        layout.nodes(0, 0, 0, height, span, height, span, 0)
                .beams("BC", 1)
                .beams("AB CD", dice.oneOf(1.5, 2, 3))
                .beams("DA", dice.oneOf(2, 3, 4, 5))
                .supports(Support.pin("A"), Support.roller("D"));
        taperedVault("BC", span % 2 == 1 || dice.chance(60));
        cover("BC");
        if (dice.chance(50)) {
            double pressure = dice.between(4, 16);
            layout.with(Load.Line.uniform(member("AB"), Load.Direction.X, pressure))
                    .with(Load.Line.uniform(member("CD"), Load.Direction.X, -pressure));
        }
        return withInfluence("BC", moment("BC", 0), moment("DA", span / 2));
    }

    private ArchProblem vaultOnSlab() {
        double span = dice.stepped(4, 12, 1);
        layout.nodes(0, 0, span, 0)
                .beams("AB", 1)
                .beams("BA", dice.oneOf(1.5, 2, 3, 4, 5))
                .supports(Support.pin("A"), Support.roller("B"));
        taperedVault("AB", true);
        cover("AB");
        return withInfluence("AB", moment("AB", 0), moment("BA", span / 2));
    }

    /** Earth on the whole vault, or traffic on one half. */
    private void cover(String vault) {
        if (dice.chance(35)) {
            halfLoad(vault);
            return;
        }
        lineLoad(vault, 0, member(vault).length(), dice.between(10, 50));
    }

    private double circularArch(boolean semicircle, Support left, Support right) {
        double span = semicircle ? dice.stepped(4, 20, 2) : dice.stepped(8, 28, 4);
        layout.nodes(0, 0, span, 0).beams("AB", 1).supports(left, right);
        vault("AB", semicircle);
        return span;
    }

    /** A segment rises by a quarter of its span, so that its end radii have the slope 3 : 4. */
    private void vault(String name, boolean semicircle) {
        curve(name, Axis.arc(member(name).length() / (semicircle ? 2 : 4)));
    }

    /** At its springings it is from one and a half to five times as stiff as at its crown. */
    private void taperedVault(String name, boolean semicircle) {
        vault(name, semicircle);
        double taper = semicircle ? dice.oneOf(0.4, 0.5, 0.6, 0.75, 0.8) : dice.oneOf(0.5, 0.75, 1, 1.25);
        layout.builder().change(name, member -> ArcStretch.tapered(member, taper));
    }

    private void curve(String name, Axis axis) {
        layout.builder().change(name, member -> member.withAxis(axis));
    }

    /** Like the other loads, it gives the position of its resultant. */
    private double anyLoad(String arc) {
        return switch (dice.between(1, 5)) {
            case 1 -> lineLoad(arc, 0, member(arc).length(), dice.between(4, 40));
            case 2 -> halfLoad(arc);
            default -> pointLoad(arc, dice.between(1, 3));
        };
    }

    private double halfLoad(String arc) {
        double half = member(arc).length() / 2;
        double from = dice.oneOf(0, half);
        return lineLoad(arc, from, from + half, dice.between(4, 40));
    }

    private double lineLoad(String arc, double from, double to, double weight) {
        layout.with(new Load.Line(arc, Load.Direction.Y, from, to, -weight, -weight, true));
        return (from + to) / 2;
    }

    private double pointLoad(String arc, int quarter) {
        double at = member(arc).length() * quarter / 4;
        layout.with(new Load.Concentrated(arc, at, 0, -dice.stepped(10, 150, 2), 0));
        return at;
    }

    /** The shear is antimetric and so has an equation of its own. */
    private String crownCut(String arc) {
        Place crown = Place.at(member(arc).length() / 2);
        return Stream.of(Component.M, Component.N, Component.V)
                .map(force -> Quantity.atSection(arc, force, crown).toString())
                .collect(Collectors.joining(" "));
    }

    private ArchProblem withInfluence(String vault, Quantity... results) {
        double position = member(vault).length() * dice.oneOf(0.25, 0.75);
        return new ArchProblem(structure(crownCut(vault)), REFERENCE, List.of(results), position);
    }

    private ArchProblem problem(String redundants, Quantity... results) {
        return new ArchProblem(structure(redundants), REFERENCE, List.of(results), null);
    }

    private Structure structure(String redundants) {
        return layout.builder()
                .redundants(layout.preferring(redundants).preferred().stream()
                        .map(Redundant::of)
                        .toList())
                .build();
    }

    private Member member(String name) {
        return layout.builder().member(name);
    }

    private static Quantity reaction(String written) {
        return Quantity.parse(written);
    }

    private static Quantity moment(String member, double position) {
        return Quantity.atSection(member, Component.M, Place.at(position));
    }
}
