package org.hyperstat.grader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Value;
import org.jspecify.annotations.Nullable;

/** A misread problem that a sheet is marked against: the right answers to it by field, and how they follow from each other. */
final class Misread {
    private final TypedNumbers sheet;
    private final Map<String, Double> known;
    private final Supplier<Map<String, Value>> posing;
    private final Map<String, Double> derived = new HashMap<>();
    private @Nullable Map<String, Value> namesakes;

    /** @param posing gives the fields of the misread problem as an exercise of its own; only a further slip needs them */
    Misread(TypedNumbers sheet, Map<String, Double> known, Supplier<Map<String, Value>> posing) {
        this.sheet = sheet;
        this.known = known;
        this.posing = posing;
    }

    /** A field without a key takes what its first rule gives for the fields before it. */
    double key(String field) {
        Double key = known.get(field);
        if (key == null || !Double.isFinite(key)) {
            key = derived.get(field);
        }
        if (key == null) {
            Value truth = sheet.truth(field);
            key = truth.rules().stream()
                    .map(this::result)
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElse(truth.key());
            derived.put(field, key);
        }
        return key;
    }

    /** A field as the misread problem has it. The slips of the true value say nothing about a changed one. */
    Value value(String field, Value original) {
        double key = key(field);
        Value changed = Value.of(key)
                .withTerms(original::terms)
                .from(() -> shifted(field, Stream.concat(original.rules().stream(), rulesOfNamesake(field))));
        Value judged = original.critic().map(changed::inState).orElse(changed);
        return Math.abs(key - original.key()) <= 1e-9 * Math.abs(key) ? judged.withSlips(original.slips()) : judged;
    }

    /** What a rule gives from the student's own answers, once it is {@link #shifted}. */
    double byRule(String field, Rule rule) {
        return key(field) - result(rule) + rule.formula().applyAsDouble(sheet.ownOr(this::key));
    }

    boolean onlyTurnsSigns() {
        return sheet.all().stream()
                .allMatch(typed -> Math.abs(Math.abs(key(typed.field())) - Math.abs(typed.key()))
                        <= typed.marginAround(typed.key()));
    }

    DiagramStep.Shape shape(DiagramStep.Stretch stretch) {
        return DiagramStep.Shape.through(0, key(stretch.shapeField()), 0);
    }

    /**
     * Shifts each rule so that it gives the misread key from the misread inputs. For a true rule that is exact if a load
     * was misread; a misread length also changes its coefficients, which the namesake's rule has.
     */
    private List<Rule> shifted(String field, Stream<Rule> rules) {
        return rules.flatMap(rule -> {
                    double shift = key(field) - result(rule);
                    return Double.isFinite(shift)
                            ? Stream.of(Rule.constant(shift).plus(1, rule))
                            : Stream.empty();
                })
                .toList();
    }

    Stream<Rule> rulesOfNamesake(String field) {
        if (namesakes == null) {
            namesakes = posing.get();
        }
        return Stream.ofNullable(namesakes.get(field))
                .flatMap(namesake -> namesake.rules().stream())
                .filter(rule -> rule.inputs().stream().allMatch(input -> sheet.comesBefore(input, field)));
    }

    private double result(Rule rule) {
        return rule.formula().applyAsDouble(this::key);
    }
}
