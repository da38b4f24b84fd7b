package org.hyperstat.grader;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Value;

/**
 * How far rounding the terms of a calculation to three figures can move its result. The default tolerance widens to that
 * where the result is a small difference of large terms, or a zero.
 */
final class RoundingBand {
    /** Three figures are off by 0.5 % at most, and by far less as a rule. */
    private static final double SHARE_OF_TERMS = 0.0045;

    private RoundingBand() {}

    /**
     * For a value that is worked out from these earlier answers.
     *
     * @param written whether the student has answered a field
     */
    static double of(Value value, Rule.Known earlier, Predicate<String> written) {
        boolean shown = value.rules().stream()
                .limit(1)
                .flatMap(usual -> usual.inputs().stream())
                .allMatch(written);
        double terms = value.terms(earlier);
        return SHARE_OF_TERMS * (shown ? terms : Math.min(terms, value.mostUnwrittenTerms()));
    }

    /** When all answers before it are the keys. */
    static double aroundKey(Value value, Exercise exercise) {
        Map<String, Value> values = new HashMap<>();
        exercise.steps().forEach(step -> values.putAll(step.values()));
        exercise.steps().stream()
                .flatMap(step -> step.asDiagram().stream())
                .flatMap(diagram -> diagram.stretches().stream())
                .forEach(stretch -> values.put(stretch.shapeField(), stretch.bulge()));
        return of(value, field -> Objects.requireNonNull(values.get(field)).key(), field -> true);
    }
}
