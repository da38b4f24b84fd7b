package org.hyperstat.topic.misreading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.hyperstat.exercise.MisreadProblem;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;

/** Misreadings of what is asked, which leave the structure as it is. */
final class Conventions {
    private Conventions() {}

    static List<MisreadProblem> all() {
        return List.of(
                problem("moment-sign", Conventions::withMomentsTurned),
                problem("true-values", Conventions::withTrueCoefficients));
    }

    private static MisreadProblem problem(String kind, BiConsumer<Step, Map<String, Double>> change) {
        return new MisreadProblem(
                MisreadProblem.PREFIX + kind, Misreadings.WORDS.text(kind), false, (worked, factor) -> {
                    Map<String, Double> keys = new HashMap<>();
                    for (Step step : worked.steps()) {
                        step.values().forEach((field, value) -> keys.put(field, value.key()));
                        change.accept(step, keys);
                    }
                    return keys;
                });
    }

    /** Every bending moment counts positive on the other side. Products of two moments stay as they are. */
    private static void withMomentsTurned(Step step, Map<String, Double> keys) {
        step.handle(
                number -> {
                    if (number.source() != null
                            && isBendingMoment(number.source().quantity())) {
                        keys.put(number.id(), -number.key());
                    }
                },
                choice -> {},
                redundants -> {},
                diagram -> {
                    if (diagram.force() == Component.M) {
                        diagram.values().forEach((field, value) -> keys.put(field, -value.key()));
                        diagram.stretches()
                                .forEach(stretch -> keys.put(
                                        stretch.shapeField(), -stretch.shape().bulge()));
                    }
                });
    }

    private static boolean isBendingMoment(Quantity quantity) {
        return quantity instanceof Quantity.InState state
                ? isBendingMoment(state.of())
                : (quantity instanceof Quantity.AtSection section && section.component() == Component.M)
                        || (quantity instanceof Quantity.AlongMember extreme && extreme.component() == Component.M);
    }

    /** The coefficients themselves, where their multiples of the reference stiffness are asked. */
    private static void withTrueCoefficients(Step step, Map<String, Double> keys) {
        step.asNumber().ifPresent(number -> {
            if (number.source() != null && number.source().quantity() instanceof Quantity.Delta) {
                keys.put(number.id(), number.key() / number.source().factor());
            }
        });
    }
}
