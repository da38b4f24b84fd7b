package org.hyperstat.topic.grillage;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.GrillageBuilder;

/** The layouts of the family: one crossing, two crossings, and rows of cross beams that need their symmetry. */
final class Grillages {
    private final Dice dice;
    private final double stiffness;

    private Grillages(Dice dice) {
        this.dice = dice;
        this.stiffness = dice.stepped(20_000, 100_000, 10_000);
    }

    static GrillageProblem draw(int level, Dice dice) {
        Grillages grillages = new Grillages(dice);
        return switch (level) {
            case 1 -> grillages.irregular(1, 1);
            case 2 -> dice.chance(50) ? grillages.irregular(1, 2) : grillages.irregular(2, 1);
            default -> grillages.symmetric();
        };
    }

    private GrillageProblem irregular(int mainGirders, int crossBeams) {
        Plan plan = new Plan(distances(crossBeams + 1), distances(mainGirders + 1), Plan.Symmetry.NONE, stiffness);
        GrillageBuilder builder =
                plan.girders(name -> plan.mainGirders().contains(name) ? dice.oneOf(1, 1.5, 2, 3, 4) : 1);
        for (String girder : plan.mainGirders()) {
            if (dice.chance(55)) {
                builder.lineLoad(girder, lineLoad());
            } else {
                builder.pointLoad(girder, betweenCrossings(builder.girder(girder)), force());
            }
        }
        if (mainGirders == 1 && dice.chance(25)) {
            Girder crossBeam = builder.girder(plan.crossBeams().get(0));
            builder.pointLoad(crossBeam.name(), crossBeam.length() - 1, -dice.stepped(10, 40, 5));
        }
        return plan.problem();
    }

    private GrillageProblem symmetric() {
        return switch (dice.between(1, 6)) {
            case 1 -> row(1, 3, Plan.Symmetry.LENGTHWISE);
            case 2 -> row(1, 4, Plan.Symmetry.LENGTHWISE);
            case 3 -> row(1, 5, Plan.Symmetry.LENGTHWISE);
            case 4 -> row(2, 2, Plan.Symmetry.LENGTHWISE);
            case 5 -> row(2, 3, Plan.Symmetry.BOTH_WAYS);
            default -> row(2, 4, Plan.Symmetry.BOTH_WAYS);
        };
    }

    /** Equal cross beams at equal distances. Main girders that mirror each other carry the same loads. */
    private GrillageProblem row(int mainGirders, int crossBeams, Plan.Symmetry symmetry) {
        double edge = dice.between(4, 5);
        List<Double> widths = mainGirders == 1 ? distances(2) : List.of(edge, (double) dice.between(4, 5), edge);
        double bay = crossBeams > 3 ? dice.oneOf(2.5, 3) : dice.oneOf(3, 3.5, 4);
        Plan plan = new Plan(Collections.nCopies(crossBeams + 1, bay), widths, symmetry, stiffness);
        // Long cross beams would take next to nothing from much stiffer main girders.
        double multiple = mainGirders == 1 ? dice.oneOf(2, 3, 4, 5, 6, 8, 10) : dice.oneOf(1, 1.5, 2);
        GrillageBuilder builder = plan.girders(name -> plan.mainGirders().contains(name) ? multiple : 1);
        boolean inTheMiddle = crossBeams % 2 == 0 && dice.chance(40);
        double load = inTheMiddle ? force() : lineLoad();
        for (String girder : plan.mainGirders()) {
            if (inTheMiddle) {
                builder.pointLoad(girder, plan.length() / 2, symmetry == Plan.Symmetry.BOTH_WAYS ? load : force());
            } else {
                builder.lineLoad(girder, symmetry == Plan.Symmetry.BOTH_WAYS ? load : lineLoad());
            }
        }
        return plan.problem();
    }

    /** Girders that lie closer together would hide each other's loads in the drawing. */
    private List<Double> distances(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> (double) dice.between(3, 5))
                .toList();
    }

    /** A whole metre inside one of the girder's bays. */
    private double betweenCrossings(Girder girder) {
        int bay = dice.between(1, girder.nodes().size() - 1);
        return dice.stepped(girder.position(bay - 1) + 1, girder.position(bay) - 1, 1);
    }

    private double lineLoad() {
        return -dice.between(4, 30);
    }

    private double force() {
        return -dice.stepped(20, 120, 5);
    }
}
