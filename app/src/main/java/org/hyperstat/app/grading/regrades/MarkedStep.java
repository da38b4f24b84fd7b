package org.hyperstat.app.grading.regrades;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import org.hyperstat.app.authoring.assignments.StepNames;
import org.hyperstat.app.work.scores.StepScore;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.hyperstat.grader.Reading;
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
        return shown(score.points());
    }

    public double max() {
        return shown(score.max());
    }

    /** Null unless the step asks for a number. */
    public @Nullable Text key() {
        return step instanceof NumberStep number ? number.unit().after(number.key()) : null;
    }

    /** The share for which typed points stand; empty if they are none of this step. The most that is shown means all. */
    OptionalDouble shareOf(String points) {
        if (!(Reading.of(points, Unit.NONE) instanceof Reading.Read read)
                || read.value() < 0
                || read.value() > Math.max(max(), score.max())
                || score.max() == 0) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(read.value() > 0 && read.value() >= max() ? 1 : read.value() / score.max());
    }

    private static double shown(double points) {
        return new BigDecimal(points).setScale(2, RoundingMode.HALF_EVEN).doubleValue();
    }
}
