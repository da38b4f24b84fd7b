package org.hyperstat.exercise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A node of the step graph: the key of one field, the ways in which it follows from earlier fields, and its slips.
 *
 * @param slips worked out only when an answer is wrong
 */
public record Value(double key, List<Rule> rules, Supplier<List<Slip>> slips) {
    /** In the units of an exercise, anything smaller is the rounding error of a zero. */
    static final double NOISE = 1e-9;

    private static final double AGREEMENT = 1e-7;
    private static final MathContext TRUSTED_FIGURES = new MathContext(12);

    public Value {
        rules = List.copyOf(rules);
    }

    /** Cleans the key of rounding noise, so that a key of 30 is not 29.999999999999996. */
    public static Value of(double key) {
        return new Value(clean(key), List.of(), List::of);
    }

    /**
     * Demands that a key is what a second, independent method gives.
     *
     * @throws IllegalStateException if it is not; a disagreement is an error, never a variant
     */
    public static void requireAgreement(String field, double key, double bySecondMethod) {
        if (!(Math.abs(key - bySecondMethod) <= AGREEMENT * (1 + Math.abs(bySecondMethod)))) {
            throw new IllegalStateException(
                    "the key of " + field + " is " + key + ", but the second method gives " + bySecondMethod);
        }
    }

    /** This value with one more way to get it. */
    public Value from(Rule rule) {
        List<Rule> more = new ArrayList<>(rules);
        more.add(rule);
        return new Value(key, more, slips);
    }

    public Value from(List<Rule> others) {
        return new Value(key, Stream.concat(rules.stream(), others.stream()).toList(), slips);
    }

    public Value withSlips(Supplier<List<Slip>> typical) {
        return new Value(key, rules, typical);
    }

    /** The key with all its figures, in a form that the grader reads back. */
    public String keyText() {
        return BigDecimal.valueOf(key).stripTrailingZeros().toPlainString();
    }

    private static double clean(double key) {
        if (!Double.isFinite(key)) {
            throw new IllegalArgumentException("a key must be finite");
        }
        return Math.abs(key) < NOISE
                ? 0
                : BigDecimal.valueOf(key).round(TRUSTED_FIGURES).doubleValue();
    }
}
