package org.hyperstat.grader.points;

import java.util.List;
import java.util.Optional;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.Result;

/**
 * What one task earned.
 *
 * @param exercise with the keys and the worked solution for the student's own redundants
 * @param answers the answers that count, as typed
 */
public record TaskScore(double max, Exercise exercise, Answers answers, List<StepScore> steps) {
    /** Rounded to two decimals, so that the tasks add up as they are shown. */
    public double points() {
        return Points.rounded(steps.stream().mapToDouble(StepScore::points).sum());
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
