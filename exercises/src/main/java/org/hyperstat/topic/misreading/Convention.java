package org.hyperstat.topic.misreading;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.MisreadProblem;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.StructuralModel;

/** A misreading of what is asked. It leaves the structure as it is, and multiplies each answer by a factor of its own. */
public final class Convention {
    private final String kind;
    private final ToDoubleBiFunction<NumberStep, StructuralModel> onNumbers;
    private final ToDoubleFunction<DiagramStep> onDiagrams;

    Convention(
            String kind,
            ToDoubleBiFunction<NumberStep, StructuralModel> onNumbers,
            ToDoubleFunction<DiagramStep> onDiagrams) {
        this.kind = kind;
        this.onNumbers = onNumbers;
        this.onDiagrams = onDiagrams;
    }

    /** True values, where each step asks for that multiple of one. */
    public static Convention trueValues(ToDoubleFunction<NumberStep> multiple) {
        return new Convention("true-values", (step, model) -> 1 / multiple.applyAsDouble(step), diagram -> 1);
    }

    /** The other sense of rotation, or of the quantity that is asked; {@code sign} is −1 for the steps that it turns. */
    public static Convention otherSense(ToDoubleFunction<NumberStep> sign) {
        return new Convention("other-sense", (step, model) -> sign.applyAsDouble(step), diagram -> 1);
    }

    /** The opposite sign of the bending moments, in a method whose unknowns they are: the load terms turn with them. */
    public static Convention ofMomentsAsUnknowns() {
        return new Convention(
                "moment-sign",
                (step, model) -> step.unit().equals(Unit.KNM) || step.unit().equals(Unit.ofPowers(1, 2)) ? -1 : 1,
                diagram -> diagram.force() == Component.M ? -1 : 1);
    }

    /** A convention that says what becomes of each quantity of a model. */
    static Convention ofQuantities(String kind, ToDoubleBiFunction<Quantity, StructuralModel> factor) {
        return new Convention(
                kind,
                (step, model) -> {
                    NumberStep.Source source = step.source();
                    return source == null
                            ? 1
                            : factor.applyAsDouble(
                                    source.quantity(), source.structure() == null ? model : source.structure());
                },
                diagram -> factor.applyAsDouble(diagram.quantityAt("", Place.START), diagram.structure()));
    }

    MisreadProblem problem() {
        return new MisreadProblem(
                MisreadProblem.PREFIX + kind,
                Misreadings.WORDS.text(kind),
                null,
                Set.of(),
                (worked, factor) -> keys(worked),
                factor -> Optional.empty());
    }

    /** Empty if no answer changes. */
    private Map<String, Double> keys(Exercise worked) {
        double[] factors = worked.steps().stream()
                .mapToDouble(step -> factorOn(step, worked))
                .toArray();
        Map<String, Double> keys = new HashMap<>();
        if (Arrays.stream(factors).allMatch(factor -> factor == 1)) {
            return keys;
        }
        for (int i = 0; i < factors.length; i++) {
            double factor = factors[i];
            Step step = worked.steps().get(i);
            step.values().forEach((field, value) -> keys.put(field, factor * value.key()));
            step.asDiagram()
                    .ifPresent(diagram -> diagram.stretches()
                            .forEach(stretch -> keys.put(
                                    stretch.shapeField(),
                                    Math.signum(factor) * stretch.shape().bulge())));
        }
        return keys;
    }

    private double factorOn(Step step, Exercise worked) {
        return step.match(
                number -> number.kind().isMeasured() ? onNumbers.applyAsDouble(number, worked.structure()) : 1.0,
                choice -> 1.0,
                redundants -> 1.0,
                onDiagrams::applyAsDouble);
    }
}
