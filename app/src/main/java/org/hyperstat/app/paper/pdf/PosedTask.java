package org.hyperstat.app.paper.pdf;

import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.points.Points;

/** A task as one sheet has it. {@code variant} is the number by which it is struck out, or 0 if it has none. */
public record PosedTask(Exercise exercise, double points, Rules rules, int variant) {
    /** What a step is worth on the scale of the task. */
    double pointsOf(Step step) {
        return Points.shareOf(step, exercise, points);
    }
}
