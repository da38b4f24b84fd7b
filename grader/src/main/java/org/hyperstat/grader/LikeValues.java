package org.hyperstat.grader;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.jspecify.annotations.Nullable;

/** The largest key of each kind of value in an exercise, from which zeros and small values take their tolerance. */
final class LikeValues {
    private final Map<String, Double> largest = new HashMap<>();

    /** Of the true keys, or of those of a misreading. */
    LikeValues(Exercise exercise, @Nullable Misread misread) {
        for (Step step : exercise.steps()) {
            Optional<String> like = step.match(
                    number -> Optional.of(number.like()),
                    choice -> Optional.empty(),
                    redundants -> Optional.empty(),
                    diagram -> Optional.of(diagram.like()));
            like.ifPresent(group -> step.values()
                    .forEach((field, value) -> largest.merge(
                            group, Math.abs(misread == null ? value.key() : misread.key(field)), Math::max)));
        }
    }

    double largest(String like) {
        return largest.getOrDefault(like, 0.0);
    }
}
