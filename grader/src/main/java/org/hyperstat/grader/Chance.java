package org.hyperstat.grader;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.hyperstat.exercise.MisreadProblem;

/** How likely a number is to fit an explanation by accident. A diagnosis is given only where that is unlikely. */
final class Chance {
    /** The chance of an accidental fit up to which an explanation is believed. */
    static final double BELIEVED = 0.02;

    /** The same for a fitted size. Few miscalculations can be taken for one at all, so each may be by more. */
    static final double BELIEVED_OF_A_SIZE = 0.05;

    /** Short numbers such as 45 are mostly exact, so they count as having three figures at least. */
    private static final double COARSEST = 1e-3;

    /** Work with four figures is this far off in any case. */
    private static final double FINEST = 1e-4;

    /** A target that is the key itself explains no wrong number. */
    private static final double SHORT_OF_THE_KEY = 0.99;

    /** The last figure of a number is often one off. */
    private static final double SAFETY = 1.5;

    /** For a size that is too uncertain to tell. */
    private static final double BARELY_ROUND = 0.99;

    private Chance() {}

    /** How closely a typed number is known to agree with a target: by their distance, or by its figures if they are fewer. */
    static double agreement(double typed, double target) {
        double size = Math.abs(typed);
        double halfUnit = new BigDecimal(typed, MathContext.DECIMAL32)
                        .stripTrailingZeros()
                        .ulp()
                        .doubleValue()
                / 2;
        return Math.max(Math.abs(typed - target), Math.max(FINEST * size, Math.min(halfUnit, COARSEST * size)));
    }

    /**
     * The chance that a miscalculated number agrees that closely with one given target. Such numbers spread about as far
     * as this one lies from its key, or from zero.
     */
    static double ofMatch(double typed, double target, double key) {
        return Math.min(1, agreement(typed, target) / spread(typed, key));
    }

    /** The same by the distance alone, however few figures were typed. */
    static double ofDistance(double typed, double target, double key) {
        return Math.min(1, Math.abs(typed - target) / spread(typed, key));
    }

    /** How many different targets lie within that spread, each of which might have matched. It is at least 1. */
    static long rivals(double typed, double key, List<Double> targets) {
        double spread = spread(typed, key);
        return Math.max(
                1,
                targets.stream()
                        .filter(target -> Math.abs(target - typed) < SHORT_OF_THE_KEY * spread)
                        .map(target -> Math.rint((target - typed) / (COARSEST * spread)))
                        .map(distance -> distance + 0.0)
                        .distinct()
                        .count());
    }

    private static double spread(double typed, double key) {
        return Math.min(Math.abs(typed), Math.abs(typed - key));
    }

    /**
     * The chance that a fitted size is as round as this one; 1 if it is not round. A given is misread as another number that
     * could be printed, or as a simple multiple of itself, and a miscalculation leads to any.
     */
    static double ofRoundness(MisreadProblem.Size size, double factor, double uncertainty) {
        double given = size.readWith(1);
        double amount = size.readWith(factor);
        double doubt = SAFETY * Math.abs(size.readWith(factor + uncertainty) - amount);
        double decade = Math.pow(10, Math.floor(Math.log10(amount)));
        return Math.min(
                ofLyingOnAGrid(amount / decade, doubt / decade, 1, 0.5, 0.1, 0.05),
                ofLyingOnAGrid(amount / given, doubt / given, 0.25, 0.1));
    }

    /** For the coarsest of these grids that the value lies on; 1 if there is none. */
    private static double ofLyingOnAGrid(double value, double uncertainty, double... grids) {
        return Arrays.stream(grids)
                .filter(grid -> Math.abs(value - grid * Math.rint(value / grid)) <= uncertainty)
                .map(grid -> Math.min(BARELY_ROUND, 2 * uncertainty / grid))
                .findFirst()
                .orElse(1);
    }
}
