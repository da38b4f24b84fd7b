package org.hyperstat.grader;

import java.util.List;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.exercise.Step;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The mark of one step.
 *
 * @param remark why the answer could not be read or marked, if there is more to say than the verdict
 * @param motion how the mechanism moves that a choice of redundants leaves
 * @param stretches for a diagram, the mark of each stretch under the stretch's id
 */
public record Mark(
        String step,
        Verdict verdict,
        double points,
        double max,
        @Nullable Diagnosis diagnosis,
        @Nullable Text remark,
        @Nullable Drawing motion,
        List<Mark> stretches) {

    static Mark of(Step step, Verdict verdict, double share) {
        return new Mark(step.id(), verdict, step.points() * share, step.points(), null, null, null, List.of());
    }

    /** The same verdict with other points, as after a penalty or on the scale of a task. */
    public Mark scored(double earned, double outOf) {
        List<Mark> scaled = stretches.stream()
                .map(stretch -> stretch.scored(stretch.points * outOf / max, stretch.max * outOf / max))
                .toList();
        return new Mark(step, verdict, earned, outOf, diagnosis, remark, motion, scaled);
    }

    Mark diagnosed(@Nullable Diagnosis found) {
        return new Mark(step, verdict, points, max, found, remark, motion, stretches);
    }

    Mark remarking(@Nullable Text words) {
        return new Mark(step, verdict, points, max, diagnosis, words, motion, stretches);
    }

    Mark showing(@Nullable Drawing moving) {
        return new Mark(step, verdict, points, max, diagnosis, remark, moving, stretches);
    }
}
