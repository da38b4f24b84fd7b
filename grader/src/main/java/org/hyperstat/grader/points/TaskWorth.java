package org.hyperstat.grader.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.hyperstat.exercise.Answers;
import org.hyperstat.grader.Mark;
import org.hyperstat.grader.Progress;
import org.hyperstat.grader.Result;

/**
 * What a task is worth, and what staff have decided about its steps. The steps share the points in proportion to their own.
 *
 * @param voided by step id, the steps that are marked for nobody
 * @param overrides by step id, what staff gave this student
 */
public record TaskWorth(double points, Map<String, Voiding> voided, Map<String, StaffShare> overrides) {
    /** Everyone gets the full points of a voided step, or it is left out and the other steps share them. */
    public record Voiding(boolean fullPoints, String reason) {}

    /** The share (0 to 1) of a step's points that staff gave, whatever the rules, penalties and deductions say. */
    public record StaffShare(double share, String reason) {}

    public TaskWorth {
        voided = Map.copyOf(voided);
        overrides = Map.copyOf(overrides);
    }

    /** A task in which staff have changed nothing. */
    public static TaskWorth of(double points) {
        return new TaskWorth(points, Map.of(), Map.of());
    }

    /** The points for answers that were marked once, as on paper. */
    public TaskScore score(Result result, Answers answers) {
        return score(result, answers, step -> 1);
    }

    /** The points for the marks that count so far. */
    public TaskScore score(Progress progress) {
        return score(progress.result(), progress.counted(), progress::tries);
    }

    TaskScore score(Result result, Answers answers, ToIntFunction<String> tries) {
        double counted = result.marks().stream()
                .filter(mark -> !isLeftOut(mark))
                .mapToDouble(Mark::max)
                .sum();
        // With every step left out there is nothing to share the points, and nobody is to lose them.
        boolean allLeftOut = counted == 0;
        double scale = points / (allLeftOut ? result.max() : counted);
        List<StepScore> steps = new ArrayList<>();
        for (Mark mark : result.marks()) {
            Voiding voiding = voided.get(mark.step());
            StaffShare override = overrides.get(mark.step());
            double max = isLeftOut(mark) && !allLeftOut ? 0 : scale * mark.max();
            double earned = override != null ? override.share() * max : voiding != null ? max : scale * mark.points();
            steps.add(new StepScore(mark, tries.applyAsInt(mark.step()), earned, max, override, voiding));
        }
        return new TaskScore(points, result.exercise(), answers, List.copyOf(steps));
    }

    private boolean isLeftOut(Mark mark) {
        Voiding voiding = voided.get(mark.step());
        return voiding != null && !voiding.fullPoints();
    }
}
