package org.hyperstat.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.hyperstat.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * A node of the step graph: the key of one field, the ways in which it follows from earlier fields, and its slips. Rules
 * and slips matter only for an answer that misses the key, so both can be left to be worked out then.
 */
public final class Value {
    /** In the units of an exercise, anything smaller is the rounding error of a zero. */
    static final double NOISE = 1e-9;

    private static final double AGREEMENT = 1e-7;
    private static final int TRUSTED_FIGURES = 12;

    private final double key;
    private final Supplier<List<Rule>> ways;
    private final Supplier<List<Slip>> slips;
    private final DoubleSupplier terms;
    private final DoubleSupplier limit;
    private final @Nullable Critic critic;
    private volatile @Nullable List<Rule> rules;
    private volatile @Nullable List<Slip> knownSlips;
    private volatile double knownTerms = Double.NaN;

    private Value(
            double key,
            Supplier<List<Rule>> ways,
            Supplier<List<Slip>> slips,
            DoubleSupplier terms,
            DoubleSupplier limit,
            @Nullable Critic critic) {
        this.key = key;
        this.critic = critic;
        this.terms = terms;
        this.limit = limit;
        this.ways = ways;
        this.slips = slips;
    }

    /** Cleans the key of rounding noise, so that a key of 30 is not 29.999999999999996. */
    public static Value of(double key) {
        if (!Double.isFinite(key)) {
            throw new IllegalArgumentException("a key must be finite");
        }
        return new Value(
                Math.abs(key) < NOISE
                        ? 0
                        : Figures.rounded(key, TRUSTED_FIGURES).doubleValue(),
                List::of,
                List::of,
                () -> 0,
                () -> Double.POSITIVE_INFINITY,
                null);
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
        return from(List.of(rule));
    }

    public Value from(List<Rule> others) {
        return from(() -> others);
    }

    /** This value with more ways to get it, which are worked out when they are first needed. */
    public Value from(Supplier<List<Rule>> others) {
        return new Value(
                key,
                () -> {
                    List<Rule> all = new ArrayList<>(rules());
                    all.addAll(others.get());
                    return List.copyOf(all);
                },
                slips(),
                terms,
                limit,
                critic);
    }

    public Value withSlips(Supplier<List<Slip>> typical) {
        return new Value(key, this::rules, typical, terms, limit, critic);
    }

    /** This value as a sum of {@link Terms} of that size, where its usual rule does not show them all. Rounding them must cost no point. */
    public Value withTerms(DoubleSupplier size) {
        return new Value(key, this::rules, slips(), size, limit, critic);
    }

    /**
     * This value with a bound on the terms that count while the student has not written down what it follows from. One who
     * may choose the equations could otherwise choose nearly singular ones, and have any guess pass.
     */
    public Value withUnwrittenTermsUpTo(DoubleSupplier bound) {
        return new Value(key, this::rules, slips(), terms, bound, critic);
    }

    /** This value as a part of a state that the student gives whole, and that this critic reads. */
    public Value inState(Critic ofTheState) {
        return new Value(key, this::rules, slips(), terms, limit, ofTheState);
    }

    /** The same key with other rules, slips and terms in place of its own. */
    Value rewired(Supplier<List<Rule>> otherWays, Supplier<List<Slip>> otherSlips, DoubleSupplier otherTerms) {
        return new Value(key, otherWays, otherSlips, otherTerms, limit, critic);
    }

    /** The critic of the state that it is a part of, if it is one. */
    public Optional<Critic> critic() {
        return Optional.ofNullable(critic);
    }

    /** The size of the terms that the method names; 0 if it names none. */
    public double terms() {
        double known = knownTerms;
        if (Double.isNaN(known)) {
            known = terms.getAsDouble();
            knownTerms = known;
        }
        return known;
    }

    /** The size of its terms: those that the method names, or else those of its usual rule with these earlier values. */
    public double terms(Rule.Known earlier) {
        return terms() > 0 || rules().isEmpty() ? terms() : Terms.of(rules().get(0), earlier);
    }

    /** The bound of {@link #withUnwrittenTermsUpTo}; infinite if there is none. */
    public double mostUnwrittenTerms() {
        return limit.getAsDouble();
    }

    public double key() {
        return key;
    }

    /** The usual way first. */
    public List<Rule> rules() {
        List<Rule> known = rules;
        if (known == null) {
            known = ways.get();
            rules = known;
        }
        return known;
    }

    public Supplier<List<Slip>> slips() {
        return this::workedSlips;
    }

    private List<Slip> workedSlips() {
        List<Slip> known = knownSlips;
        if (known == null) {
            known = List.copyOf(slips.get());
            knownSlips = known;
        }
        return known;
    }

    /** The key with all its figures, in a form that the grader reads back. */
    public String keyText() {
        return Figures.rounded(key, TRUSTED_FIGURES).stripTrailingZeros().toPlainString();
    }
}
