package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Support;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageBuilder;
import org.hyperstat.topic.statics.Layout;
import org.hyperstat.topic.statics.Reference;

/**
 * The systems of the family: short beams at level 1, longer beams and frames that are held sideways at level 2, and at
 * level 3 those that need more than one free ordinate. The steps depend on the layout and on the place of X_n, so at each
 * level one pair of them is drawn often enough to fill an exam hall.
 */
final class BetaLineLayouts {
    private static final Reference REFERENCE = Reference.ofBending(20_000);

    /**
     * A row has one letter for each node along the girder. A support directly under it is R (roller), P (pin) or C
     * (clamp); a post is h (hinged foot) or c (clamped foot).
     */
    private static final List<List<Plan>> LEVELS = List.of(
            List.of(
                    row(1, "PRRR", 1, 2),
                    row(1, "CRRR", 2, 2, 3),
                    row(1, "RRRC", 1, 2, 2),
                    row(1, "PRRRR", 1, 2, 2, 3)),
            List.of(
                    row(2, "CRRRR", 2, 3, 3, 3),
                    row(2, "PRRRRR", 2, 3, 3, 3),
                    row(2, "RRRRC", 2, 3, 3, 3),
                    row(1, "hhP", 1, 2, 4),
                    row(1, "chP", 1, 3, 5),
                    row(1, "hcP", 1, 2, 4),
                    row(1, "PhhR", 3, 4)),
            List.of(
                    row(10, "hhh", 2),
                    row(1, "cc", 1, 3),
                    row(1, "hc", 1, 2),
                    row(1, "ch", 1, 3),
                    row(1, "hch", 2, 4),
                    row(1, "hhR", 1, 2, 4),
                    row(1, "chR", 1, 3),
                    row(1, "Rhh", 1, 3),
                    new Plan(7, layouts -> layouts.twoCells(false), List.of(3)),
                    new Plan(3, layouts -> layouts.twoCells(true), List.of(3)),
                    new Plan(3, BetaLineLayouts::twoStoreys, List.of(2)),
                    new Plan(6, BetaLineLayouts::grillage, List.of(3, 3, 3, 1))));

    /**
     * A layout with its share of the draws.
     *
     * @param loaded the numbers of the ordinates at which X_n may be
     */
    private record Plan(int weight, Function<BetaLineLayouts, Laid> layout, List<Integer> loaded) {}

    /** A loaded system, and the place of its influence ordinate. */
    private record Laid(StructuralModel structure, String girder, double position) {}

    private final Dice dice;
    private final Layout layout;

    private BetaLineLayouts(Dice dice) {
        this.dice = dice;
        this.layout = new Layout(dice, REFERENCE);
    }

    static BetaLineProblem draw(int level, Dice dice) {
        Plan plan = dice.pick(LEVELS.get(level - 1).stream()
                .flatMap(each -> Collections.nCopies(each.weight(), each).stream())
                .toList());
        Laid laid = plan.layout().apply(new BetaLineLayouts(dice));
        Ordinate loaded = BandedSystem.of(laid.structure(), ei -> 1).ordinates().get(dice.pick(plan.loaded()) - 1);
        return new BetaLineProblem(
                laid.structure(), REFERENCE, loaded.section(), laid.girder(), laid.position(), other(dice));
    }

    private static Plan row(int weight, String nodes, Integer... loaded) {
        return new Plan(weight, layouts -> layouts.row(nodes), List.of(loaded));
    }

    private static OtherSystem other(Dice dice) {
        SystemKind kind = dice.pick(List.of(SystemKind.values()));
        boolean wide = kind == SystemKind.TALL_FRAME || kind == SystemKind.GRILLAGE;
        return new OtherSystem(kind, wide ? dice.between(3, 5) : 1, dice.between(8, 14));
    }

    private Laid row(String plan) {
        double height = dice.between(3, 6);
        double x = 0;
        List<String> girders = new ArrayList<>();
        for (int i = 0; i < plan.length(); i++) {
            layout.nodes(x, height);
            x += dice.between(4, 9);
            if (i > 0) {
                girders.add(name(i - 1) + name(i));
            }
        }
        List<String> members = new ArrayList<>(girders);
        int feet = 0;
        for (int i = 0; i < plan.length(); i++) {
            String held = name(i);
            if (Character.isLowerCase(plan.charAt(i))) {
                held = name(plan.length() + feet++);
                layout.nodes(layout.builder().node(name(i)).x(), 0);
                members.add(held + name(i));
            }
            layout.supports(support(plan.charAt(i), held));
        }
        return laid(members, girders);
    }

    /** With a support under the middle post it is a frame with a bottom girder; without, a Vierendeel girder. */
    private Laid twoCells(boolean propped) {
        double middle = dice.between(4, propped ? 8 : 6);
        double end = middle + dice.between(4, propped ? 8 : 6);
        double height = dice.between(3, 4);
        layout.nodes(0, height, middle, height, end, height, 0, 0, middle, 0, end, 0)
                .supports(Support.pin("D"), Support.roller("F"));
        if (propped) {
            layout.supports(Support.roller("E"));
        }
        return laid(List.of("AB", "BC", "DE", "EF", "DA", "EB", "FC"), List.of("AB", "BC"));
    }

    private Laid twoStoreys() {
        double span = dice.between(5, 9);
        double floor = dice.between(3, 5);
        double roof = floor + dice.between(3, 4);
        layout.nodes(0, 0, span, 0, 0, floor, span, floor, 0, roof, span, roof)
                .supports(Support.pin("A"), Support.pin("B"));
        return laid(List.of("AC", "BD", "CD", "CE", "DF", "EF"), List.of("CD", "EF"));
    }

    /** Adds the members, of which one keeps EI_c, and loads one of the girders. The ordinate is asked on another. */
    private Laid laid(List<String> members, List<String> girders) {
        String plain = dice.pick(members);
        for (String member : members) {
            Point from = layout.builder().node(member.substring(0, 1)).at();
            double length =
                    layout.builder().node(member.substring(1)).at().minus(from).length();
            layout.beams(member, member.equals(plain) ? 1 : multiple(length));
        }
        List<String> shuffled = dice.shuffled(girders);
        layout.uniformLoad(shuffled.get(shuffled.size() - 1));
        return new Laid(layout.builder().build(), shuffled.get(0), layout.inside(shuffled.get(0)));
    }

    /** Of EI_c, such that the reduced length is a whole or half metre. */
    private double multiple(double length) {
        return dice.pick(Stream.of(1.0, 1.5, 2.0, 3.0)
                .filter(multiple -> 2 * length % multiple == 0)
                .toList());
    }

    /** One main girder AB over three cross beams. */
    private Laid grillage() {
        double near = dice.between(3, 5);
        double width = near + dice.between(3, 5);
        GrillageBuilder builder = Grillage.builder().node("A", 0, near);
        List<String> crossBeams = List.of("FCG", "HDJ", "KEL");
        List<Double> stations = new ArrayList<>(List.of(0.0));
        for (int i = 0; i <= crossBeams.size(); i++) {
            stations.add(stations.get(i) + dice.between(3, 5));
        }
        builder.node("B", stations.get(stations.size() - 1), near).pins("A", "B");
        for (int i = 0; i < crossBeams.size(); i++) {
            List<String> nodes = List.of(crossBeams.get(i).split(""));
            double x = stations.get(i + 1);
            builder.node(nodes.get(0), x, 0)
                    .node(nodes.get(1), x, near)
                    .node(nodes.get(2), x, width)
                    .girder(nodes, dice.oneOf(1, 2, 2, 4) * REFERENCE.stiffness())
                    .pins(nodes.get(0), nodes.get(2));
        }
        builder.girder(List.of("A", "C", "D", "E", "B"), REFERENCE.stiffness()).lineLoad("AB", -dice.between(4, 30));
        int bay = dice.between(1, 2);
        return new Laid(builder.build(), "AB", dice.stepped(stations.get(bay) + 1, stations.get(bay + 1) - 1, 0.5));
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
