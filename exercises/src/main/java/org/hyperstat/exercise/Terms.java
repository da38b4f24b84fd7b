package org.hyperstat.exercise;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The size of the terms of a calculation, to which its rounding error is proportional. Each term is rounded up or down by
 * chance, so their sizes add like the sides of a right triangle.
 */
public final class Terms {
    private static final double NUDGE = 1e-6;

    private Terms() {}

    public static double of(double... terms) {
        return of(Arrays.stream(terms));
    }

    public static double of(DoubleStream terms) {
        return Math.sqrt(terms.map(term -> term * term).sum());
    }

    /** What a term of that size counts for if it is rounded so often on its way, where a usual one is rounded once or twice. */
    public static double rounded(int times, double size) {
        return Math.sqrt(times / 2.0) * size;
    }

    /** Of a rule: how far its result moves with each input, and its constant if it has one. 0 if it has no result. */
    public static double of(Rule rule, Rule.Known known) {
        double result = rule.formula().applyAsDouble(known);
        double[] moves = rule.inputs().stream()
                .distinct()
                .mapToDouble(input ->
                        rule.formula().applyAsDouble(field -> known.of(field) * (field.equals(input) ? 1 + NUDGE : 1)))
                .map(nudged -> (nudged - result) / NUDGE)
                .toArray();
        boolean hasConstant = Math.abs(rule.formula().applyAsDouble(field -> 0)) > Value.NOISE;
        double size = of(of(moves), hasConstant ? result - Arrays.stream(moves).sum() : 0);
        return Double.isFinite(size) ? size : 0;
    }
}
