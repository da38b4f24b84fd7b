package org.hyperstat.grader;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.MisreadProblem;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;

/** A misread problem that a sheet is marked against: its diagnosis, and the right answers to it by field. */
final class Misread {
    private final Diagnosis diagnosis;
    private final Map<String, Double> keys;

    /** A field without a key takes what its first rule gives for the fields before it. */
    Misread(MisreadProblem problem, Exercise worked, Map<String, Double> known) {
        diagnosis = new Diagnosis(problem.id(), problem.hint());
        keys = new HashMap<>(known);
        for (Step step : worked.steps()) {
            step.asDiagram()
                    .ifPresent(diagram -> diagram.stretches()
                            .forEach(stretch -> keys.putIfAbsent(
                                    stretch.shapeField(), stretch.shape().bulge())));
            step.values().forEach((field, value) -> {
                if (!Double.isFinite(keys.getOrDefault(field, Double.NaN))) {
                    keys.put(
                            field,
                            value.rules().stream()
                                    .map(this::result)
                                    .filter(Double::isFinite)
                                    .findFirst()
                                    .orElse(value.key()));
                }
            });
        }
    }

    Diagnosis diagnosis() {
        return diagnosis;
    }

    double key(String field) {
        return Objects.requireNonNull(keys.get(field));
    }

    /**
     * A field as the misread problem has it. Each rule is shifted so that it gives the misread key from the misread
     * inputs, which is exact where only its constant has changed. The slips of the true value say nothing about a changed one.
     */
    Value value(String field, Value original) {
        double key = key(field);
        Value changed = Value.of(key)
                .withTerms(original::terms)
                .from(() -> original.rules().stream()
                        .filter(rule -> Double.isFinite(result(rule)))
                        .map(rule -> Rule.constant(key - result(rule)).plus(1, rule))
                        .toList());
        Value judged = original.critic().map(changed::inState).orElse(changed);
        return Math.abs(key - original.key()) <= 1e-9 * Math.abs(key) ? judged.withSlips(original.slips()) : judged;
    }

    DiagramStep.Shape shape(DiagramStep.Stretch stretch) {
        return DiagramStep.Shape.through(
                0, keys.getOrDefault(stretch.shapeField(), stretch.shape().bulge()), 0);
    }

    private double result(Rule rule) {
        return rule.formula().applyAsDouble(this::key);
    }
}
