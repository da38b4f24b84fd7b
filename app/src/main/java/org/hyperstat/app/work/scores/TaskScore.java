package org.hyperstat.app.work.scores;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.Result;

/**
 * What one task earned.
 *
 * @param exercise with the keys and the worked solution for the student's own redundants
 * @param answers the answers that count, as typed
 */
public record TaskScore(Task task, Exercise exercise, Answers answers, List<StepScore> steps) {
    /** Rounded to two decimals, so that the tasks add up as they are shown. */
    public double points() {
        // The first rounding removes the noise of the sum, which would otherwise decide a tie.
        return BigDecimal.valueOf(steps.stream().mapToDouble(StepScore::points).sum())
                .setScale(9, RoundingMode.HALF_UP)
                .setScale(2, RoundingMode.HALF_UP)
                .doubleValue();
    }

    public Optional<StepScore> step(String id) {
        return steps.stream().filter(step -> step.step().equals(id)).findFirst();
    }

    /** The marks with the points that count, for showing on a sheet. */
    public Result result() {
        return new Result(
                exercise,
                steps.stream()
                        .map(step -> step.mark().scored(step.points(), step.max()))
                        .toList());
    }
}
