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
    private final @Nullable Critic critic;
    private volatile @Nullable List<Rule> rules;
    private volatile @Nullable List<Slip> knownSlips;

    private Value(
            double key,
            Supplier<List<Rule>> ways,
            Supplier<List<Slip>> slips,
            DoubleSupplier terms,
            @Nullable Critic critic) {
        this.key = key;
        this.critic = critic;
        this.terms = terms;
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
                critic);
    }

    public Value withSlips(Supplier<List<Slip>> typical) {
        return new Value(key, this::rules, typical, terms, critic);
    }

    /** This value as a sum of terms that are not asked, whose sizes add up to that. Rounding them must cost no point. */
    public Value withTerms(DoubleSupplier size) {
        return new Value(key, this::rules, slips(), size, critic);
    }

    /** This value as a part of a state that the student gives whole, and that this critic reads. */
    public Value inState(Critic ofTheState) {
        return new Value(key, this::rules, slips(), terms, ofTheState);
    }

    /** The same key with other rules, slips and terms in place of its own. */
    Value rewired(Supplier<List<Rule>> otherWays, Supplier<List<Slip>> otherSlips, DoubleSupplier otherTerms) {
        return new Value(key, otherWays, otherSlips, otherTerms, critic);
    }

    /** The critic of the state that it is a part of, if it is one. */
    public Optional<Critic> critic() {
        return Optional.ofNullable(critic);
    }

    /** The size of the terms that it is a sum of; 0 if the method names none. */
    public double terms() {
        return terms.getAsDouble();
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
