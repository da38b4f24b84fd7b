package org.hyperstat.grader.points;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;

/** The arithmetic of points that every page, file and printed sheet shares. */
public final class Points {
    private static final int DECIMALS = 2;

    /** Digits beyond these are the noise of floating point, which must not decide a tie. */
    private static final int SOUND_DECIMALS = 9;

    private Points() {}

    /** Points as they are shown and added up: to two decimals, with a half rounded up. */
    public static double rounded(double points) {
        return BigDecimal.valueOf(points)
                .setScale(SOUND_DECIMALS, RoundingMode.HALF_UP)
                .setScale(DECIMALS, RoundingMode.HALF_UP)
                .doubleValue();
    }

    /** Adds in decimal, so that 0.1 and 0.2 give 0.3. */
    public static double sum(DoubleStream points) {
        return points.mapToObj(BigDecimal::valueOf)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }

    /** What a step is worth when the steps of its exercise share the points of a task. */
    public static double shareOf(Step step, Exercise exercise, double taskPoints) {
        return step.points() * taskPoints / exercise.points();
    }
}
