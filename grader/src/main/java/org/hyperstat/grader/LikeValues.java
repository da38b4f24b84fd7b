package org.hyperstat.grader;

import java.util.HashMap;
import java.util.Map;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;

/** The largest key of each kind of value in an exercise, from which zeros and small values take their tolerance. */
final class LikeValues {
    private final Map<String, Double> largest = new HashMap<>();

    LikeValues(Exercise exercise) {
        for (Step step : exercise.steps()) {
            step.handle(number -> add(number.like(), number.value()), choice -> {}, redundants -> {}, this::add);
        }
    }

    double largest(String like) {
        return largest.getOrDefault(like, 0.0);
    }

    private void add(DiagramStep diagram) {
        for (DiagramStep.Stretch stretch : diagram.stretches()) {
            add(diagram.unit().toString(), stretch.start());
            add(diagram.unit().toString(), stretch.end());
        }
    }

    private void add(String like, Value value) {
        largest.merge(like, Math.abs(value.key()), Math::max);
    }
}
