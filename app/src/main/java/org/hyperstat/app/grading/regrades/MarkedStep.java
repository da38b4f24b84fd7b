package org.hyperstat.app.grading.regrades;

import java.util.OptionalDouble;
import org.hyperstat.app.authoring.assignments.StepNames;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.hyperstat.grader.Reading;
import org.hyperstat.grader.points.Points;
import org.hyperstat.grader.points.StepScore;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One step of an attempt as it is marked now. Its points are rounded as pages show them.
 *
 * @param typed empty for a diagram, which has many fields
 */
record MarkedStep(Task task, Step step, StepScore score, String typed) {
    public Text name() {
        return StepNames.nameOf(step);
    }

    public double points() {
        return Points.rounded(score.points());
    }

    public double max() {
        return Points.rounded(score.max());
    }

    /** Whether it is voided and worth nothing, so that points set by staff do not count. */
    public boolean isLeftOut() {
        return score.isLeftOut();
    }

    /** Null unless the step asks for a number. */
    public @Nullable Text key() {
        return step.asNumber().map(Step::printedKey).orElse(null);
    }

    /** The share of the step that the typed points are; empty if it cannot earn them. */
    OptionalDouble shareOf(String points) {
        return Reading.of(points, Unit.NONE) instanceof Reading.Read read
                ? score.shareOf(read.value())
                : OptionalDouble.empty();
    }
}
