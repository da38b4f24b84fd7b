package org.hyperstat.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One way in which a value follows from earlier answers. With the keys put in, it gives the key.
 *
 * @param inputs the fields that the formula reads
 * @param formula gives NaN where the inputs admit no result, as for a singular system
 */
public record Rule(List<String> inputs, ToDoubleFunction<Known> formula) {
    public Rule {
        inputs = List.copyOf(inputs);
    }

    public static Rule constant(double value) {
        return new Rule(List.of(), known -> value);
    }

    /** The value of one earlier field, times a factor. */
    public static Rule of(String input, double factor) {
        return constant(0).plus(factor, input);
    }

    /** This rule plus a multiple of one more field. A multiple of zero adds no input. */
    public Rule plus(double factor, String input) {
        if (Math.abs(factor) < Value.NOISE) {
            return this;
        }
        return new Rule(inputsWith(List.of(input)), known -> formula.applyAsDouble(known) + factor * known.of(input));
    }

    /** This rule plus a multiple of another. */
    public Rule plus(double factor, Rule other) {
        return new Rule(
                inputsWith(other.inputs),
                known -> formula.applyAsDouble(known) + factor * other.formula.applyAsDouble(known));
    }

    /** The product of this rule and another. */
    public Rule times(Rule other) {
        return new Rule(
                inputsWith(other.inputs), known -> formula.applyAsDouble(known) * other.formula.applyAsDouble(known));
    }

    private List<String> inputsWith(List<String> others) {
        if (inputs.isEmpty()) {
            return others;
        }
        List<String> all = new ArrayList<>(inputs.size() + others.size());
        all.addAll(inputs);
        all.addAll(others);
        return all;
    }

    /** The values of earlier fields. That of a choice is the index of the option. */
    @FunctionalInterface
    public interface Known {
        double of(String field);
    }
}
