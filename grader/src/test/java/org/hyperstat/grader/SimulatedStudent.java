package org.hyperstat.grader;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;

/** Works through an exercise step by step, and carries on with whatever he wrote down. */
final class SimulatedStudent {
    /** One numeric field of an exercise. */
    record Field(String name, Step step, Value value) {}

    /** What the student writes for a field, given what his own earlier answers lead to. */
    interface Habit {
        double write(Field field, double worked, Rule.Known own);
    }

    private SimulatedStudent() {}

    static List<Field> fields(Exercise exercise) {
        List<Field> fields = new ArrayList<>();
        for (Step step : exercise.steps()) {
            if (step instanceof NumberStep number) {
                fields.add(new Field(step.id(), step, number.value()));
            } else if (step instanceof ChoiceStep choice) {
                fields.add(new Field(step.id(), step, choice.value()));
            } else if (step instanceof DiagramStep diagram) {
                for (DiagramStep.Stretch stretch : diagram.stretches()) {
                    fields.add(new Field(stretch.startField(), step, stretch.start()));
                    fields.add(new Field(stretch.endField(), step, stretch.end()));
                }
            }
        }
        return fields;
    }

    static List<NumberStep> numbers(Exercise exercise) {
        return exercise.steps().stream()
                .filter(NumberStep.class::isInstance)
                .map(NumberStep.class::cast)
                .toList();
    }

    /** Each field is worked by the first of its rules that a changed answer touches. */
    static Answers work(Exercise exercise, Habit habit) {
        Map<String, Double> own = new HashMap<>();
        Set<String> changed = new HashSet<>();
        Map<String, String> typed = new HashMap<>();
        exercise.steps().stream()
                .flatMap(step -> step.asDiagram().stream())
                .flatMap(diagram -> diagram.stretches().stream())
                .forEach(
                        stretch -> own.put(stretch.shapeField(), stretch.shape().bulge()));
        for (Field field : fields(exercise)) {
            double worked = field.value().rules().stream()
                    .filter(rule -> rule.inputs().stream().anyMatch(changed::contains))
                    .map(rule -> rule.formula().applyAsDouble(own::get))
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElse(field.value().key());
            double written = Value.of(habit.write(field, worked, own::get)).key();
            own.put(field.name(), written);
            if (written != field.value().key()) {
                changed.add(field.name());
            }
            typed.put(
                    field.name(),
                    field.step() instanceof ChoiceStep choice
                            ? choice.options().get((int) written).id()
                            : Value.of(written).keyText());
        }
        return exercise.keys().with(typed);
    }

    static double toThreeFigures(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
    }
}
