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

    /** Of the true keys, or of those of a misreading. Omitted steps count too, so that no depth is marked more strictly. */
    LikeValues(Exercise exercise, @Nullable Misread misread) {
        exercise.steps().forEach(step -> add(step, misread));
        exercise.omittedSteps().forEach(step -> add(step, null));
    }

    private void add(Step step, @Nullable Misread misread) {
        Optional<String> like = step.match(
                number -> Optional.of(number.like()),
                choice -> Optional.empty(),
                redundants -> Optional.empty(),
                diagram -> Optional.of(diagram.like()));
        like.ifPresent(group -> step.values()
                .forEach((field, value) ->
                        largest.merge(group, Math.abs(misread == null ? value.key() : misread.key(field)), Math::max)));
    }

    double largest(String like) {
        return largest.getOrDefault(like, 0.0);
    }
}
