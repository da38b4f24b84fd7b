package org.hyperstat.grader;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Value;

/**
 * How far rounding the terms of a calculation can move its result. The default tolerance widens to that where the result
 * is a small difference of large terms, or a zero.
 */
final class RoundingBand {
    /** Three figures are off by 0.5 % at most, and by far less as a rule. */
    private static final double SHARE_OF_TERMS = 0.003;

    /** Of the largest like value. Nearly singular equations would otherwise let any number pass. */
    private static final double WIDEST = 0.02;

    private static final double NUDGE = 1e-6;

    private RoundingBand() {}

    /** For the terms that the method names and does not ask for. */
    static double ofTerms(Value value) {
        return SHARE_OF_TERMS * value.terms();
    }

    /** For the terms of a rule, whose sizes follow from how much the result moves with each input. */
    static double ofRule(Rule rule, Rule.Known known, double largestLike) {
        double result = rule.formula().applyAsDouble(known);
        double terms = 0;
        for (String input : new LinkedHashSet<>(rule.inputs())) {
            double nudged =
                    rule.formula().applyAsDouble(field -> known.of(field) * (field.equals(input) ? 1 + NUDGE : 1));
            terms += Math.abs(nudged - result) / NUDGE;
        }
        return Double.isFinite(terms) ? Math.min(SHARE_OF_TERMS * terms, widest(result, largestLike)) : 0;
    }

    static double widest(double result, double largestLike) {
        return WIDEST * Math.max(Math.abs(result), largestLike);
    }

    /** The widest band of a value when all answers before it are the keys. */
    static double aroundKey(Value value, Exercise exercise, double largestLike) {
        Map<String, Value> values = new HashMap<>();
        exercise.steps().forEach(step -> values.putAll(step.values()));
        exercise.steps().stream()
                .flatMap(step -> step.asDiagram().stream())
                .flatMap(diagram -> diagram.stretches().stream())
                .forEach(stretch -> values.put(stretch.shapeField(), stretch.bulge()));
        Rule.Known keys = field -> Objects.requireNonNull(values.get(field)).key();
        return value.rules().stream()
                .mapToDouble(rule -> ofRule(rule, keys, largestLike))
                .reduce(ofTerms(value), Math::max);
    }
}
