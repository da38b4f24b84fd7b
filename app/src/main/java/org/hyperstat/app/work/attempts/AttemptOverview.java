package org.hyperstat.app.work.attempts;

import java.time.Instant;
import java.util.List;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The tasks of an attempt at a glance.
 *
 * @param lines empty on the receipt of an exam
 * @param entries for that receipt, how many fields of each task were handed in filled
 * @param handIn null while the attempt is open
 * @param points null unless the viewer may know them
 * @param saved the time of the latest draft, from which a script goes on counting
 */
public record AttemptOverview(
        List<Line> lines,
        List<Integer> entries,
        @Nullable Submission handIn,
        @Nullable Double points,
        boolean late,
        Instant saved) {
    /** The counts are those of the student's own form, so they tell nothing about the exercise. */
    public record Line(
            Task task,
            Text title,
            int asked,
            int answered,
            int unreadable,
            @Nullable Double points) {}
}
