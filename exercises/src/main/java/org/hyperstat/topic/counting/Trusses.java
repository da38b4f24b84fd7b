package org.hyperstat.topic.counting;

import static org.hyperstat.topic.counting.Sketch.Hold.PIN;
import static org.hyperstat.topic.counting.Sketch.Hold.ROLLER;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.exercise.Dice;

/** Plane trusses, with their diagonals drawn panel by panel. */
final class Trusses {
    private final Dice dice;
    private final double a;
    private final double h;

    Trusses(Dice dice) {
        this.dice = dice;
        a = dice.stepped(3, 5, 0.5);
        h = dice.stepped(2.5, 4, 0.5);
    }

    /** Any stable truss of about that many panels, each crossed with that chance in per cent. */
    Sketch any(int panels, int crossed) {
        return switch (dice.between(1, 5)) {
            case 1 -> warren(panels);
            case 2 -> bracket(diagonals(panels, crossed));
            case 3 -> bridge(diagonals(Math.max(1, panels - 1), crossed));
            case 4 -> tower(diagonals(Math.min(3, panels), crossed));
            default -> onSupports(girder(0, diagonals(panels, crossed)), panels, a);
        };
    }

    /** Rectangular panels from x on, each with no diagonal, one or two. */
    Sketch girder(double x, List<Integer> diagonals) {
        Sketch truss = new Sketch().bars(x, 0, x, h);
        for (int panel = 0; panel < diagonals.size(); panel++) {
            double left = x + panel * a;
            truss.bars(left, 0, left + a, 0, left + a, h, left, h);
            brace(truss, left, 0, a, h, diagonals.get(panel));
        }
        return truss;
    }

    /** On a pin and a roller at its ends. */
    Sketch simplySupported(List<Integer> diagonals) {
        return girder(0, diagonals).support(0, 0, PIN).support(diagonals.size() * a, 0, ROLLER);
    }

    Sketch tower(List<Integer> diagonals) {
        Sketch truss = new Sketch().bars(0, 0, a, 0);
        for (int panel = 0; panel < diagonals.size(); panel++) {
            truss.bars(0, panel * h, 0, (panel + 1) * h, a, (panel + 1) * h, a, panel * h);
            brace(truss, 0, panel * h, a, h, diagonals.get(panel));
        }
        return truss.support(0, 0, PIN).support(a, 0, dice.chance(65) ? ROLLER : PIN);
    }

    /** Two trusses on pins, which meet in one joint of the top chord or of the bottom chord. */
    Sketch threeHinged(boolean atTop, int crossed) {
        double y = atTop ? h : 0;
        Sketch truss = new Sketch();
        for (double left : List.of(0.0, 3 * a)) {
            double inner = left == 0 ? a : left;
            truss.bars(left, 0, left + a, 0, left + a, h, left, h, left, 0).bars(inner, 0, 2 * a, y, inner, h);
            brace(truss, left, 0, a, h, diagonals(1, crossed).get(0));
        }
        return truss.support(0, 0, PIN).support(4 * a, 0, PIN);
    }

    /** The x of a post of a girder. */
    double post(int index) {
        return index * a;
    }

    private Sketch bridge(List<Integer> diagonals) {
        double last = (diagonals.size() + 1) * a;
        Sketch truss = girder(a, diagonals).bars(a, 0, 0, 0, a, h).bars(last, 0, last + a, 0, last, h);
        return onSupports(truss, diagonals.size() + 2, a);
    }

    private Sketch bracket(List<Integer> diagonals) {
        List<Integer> inner = diagonals.subList(0, Math.max(1, diagonals.size() - 1));
        double last = inner.size() * a;
        return girder(0, inner)
                .bars(last, 0, last + a, dice.chance(50) ? h : 0, last, h)
                .support(0, 0, PIN)
                .support(0, h, dice.chance(50) ? PIN : Sketch.Hold.WALL_ROLLER);
    }

    private Sketch warren(int panels) {
        Sketch truss = new Sketch();
        for (int panel = 0; panel < panels; panel++) {
            double left = panel * a;
            truss.bars(left, 0, left + a / 2, h, left + a, 0, left, 0);
            if (panel > 0) {
                truss.bars(left - a / 2, h, left + a / 2, h);
            }
        }
        return onSupports(truss, panels, a);
    }

    private Sketch onSupports(Sketch truss, int panels, double width) {
        truss.support(0, 0, PIN).support(panels * width, 0, dice.chance(70) ? ROLLER : PIN);
        return dice.chance(30) ? truss.support(dice.between(1, panels - 1) * width, 0, ROLLER) : truss;
    }

    private List<Integer> diagonals(int panels, int crossed) {
        List<Integer> diagonals = new ArrayList<>();
        for (int panel = 0; panel < panels; panel++) {
            diagonals.add(dice.chance(crossed) ? 2 : 1);
        }
        return diagonals;
    }

    private void brace(Sketch truss, double x, double y, double width, double height, int diagonals) {
        boolean rising = dice.chance(50);
        for (int i = 0; i < diagonals; i++) {
            double start = rising == (i == 0) ? y : y + height;
            truss.bars(x, start, x + width, 2 * y + height - start);
        }
    }
}
