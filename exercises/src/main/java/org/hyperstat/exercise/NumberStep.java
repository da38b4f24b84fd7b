package org.hyperstat.exercise;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A step whose answer is a number or a count.
 *
 * @param symbol stands before the field, as in "X₁ ="
 * @param like values with the same text here are alike: the largest of them sets the tolerance for zeros
 * @param positive whether only a positive value is possible, as for δ_ii
 */
public record NumberStep(
        String id,
        Kind kind,
        Text label,
        Text symbol,
        Unit unit,
        double points,
        Value value,
        String like,
        boolean positive,
        @Nullable Source source)
        implements Step {

    /**
     * Says that key = factor × quantity. Every such key is checked against both solvers when a variant is made.
     *
     * @param structure the structure that is meant, if it is not the exercise's own
     */
    public record Source(
            Quantity quantity, double factor, @Nullable StructuralModel structure) {}

    /** A number worth one point, alike to all others of its unit. */
    public static NumberStep number(String id, Text label, Text symbol, Unit unit, Value value) {
        return new NumberStep(id, Kind.NUMBER, label, symbol, unit, 1, value, unit.toString(), false, null);
    }

    /** A count worth one point. */
    public static NumberStep integer(String id, Text label, Text symbol, Value value) {
        return new NumberStep(id, Kind.INTEGER, label, symbol, Unit.NONE, 1, value, "count", false, null);
    }

    /** Those of the steps that ask for a number or a count. */
    public static List<NumberStep> among(List<Step> steps) {
        return steps.stream().flatMap(step -> step.asNumber().stream()).toList();
    }

    public NumberStep worth(double other) {
        return new NumberStep(id, kind, label, symbol, unit, other, value, like, positive, source);
    }

    /** Adds rules or slips. */
    public NumberStep with(UnaryOperator<Value> change) {
        return new NumberStep(id, kind, label, symbol, unit, points, change.apply(value), like, positive, source);
    }

    public NumberStep like(String group) {
        return new NumberStep(id, kind, label, symbol, unit, points, value, group, positive, source);
    }

    public NumberStep alwaysPositive() {
        return new NumberStep(id, kind, label, symbol, unit, points, value, like, true, source);
    }

    public NumberStep being(Quantity quantity, double factor) {
        return being(quantity, factor, null);
    }

    public NumberStep being(Quantity quantity, double factor, @Nullable StructuralModel structure) {
        return new NumberStep(
                id, kind, label, symbol, unit, points, value, like, positive, new Source(quantity, factor, structure));
    }

    public double key() {
        return value.key();
    }

    /** The key as a worked solution prints it: "X₁ = 30 kN". */
    public Text printed() {
        return Text.math("#1 = #2", symbol, unit.after(key()));
    }

    @Override
    public Map<String, String> keyFields() {
        return Map.of(id, value.keyText());
    }

    @Override
    public <R> R match(
            Function<NumberStep, R> number,
            Function<ChoiceStep, R> choice,
            Function<RedundantsStep, R> redundants,
            Function<DiagramStep, R> diagram) {
        return number.apply(this);
    }
}
