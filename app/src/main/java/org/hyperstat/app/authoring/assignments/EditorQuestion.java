package org.hyperstat.app.authoring.assignments;

import java.util.Optional;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.Task;
import org.jspecify.annotations.Nullable;

/**
 * What the editor's form would end or remove, which the page shows before it is done.
 *
 * @param timing the effect of the changed dates, if it harms anyone
 * @param removed the task that would be removed
 * @param withdraws whether students would no longer see the assignment
 * @param then the button that was pressed
 */
record EditorQuestion(
        @Nullable TimingEffect timing,
        @Nullable Task removed,
        boolean withdraws,
        @Nullable String then,
        String seal) {
    static String sealOf(Schedule schedule, EditorButtons.Pressed pressed) {
        return Confirmation.seal(schedule, pressed.verb(), pressed.task());
    }

    /** Empty if the form harms nothing. */
    static Optional<EditorQuestion> of(
            AssignmentPlan plan, TimingEffect timing, EditorButtons.Pressed pressed, String seal) {
        boolean published = plan.assignment().isPublished();
        boolean harmful = published && timing.isHarmful();
        Task removed =
                pressed.verb().equals("remove") ? plan.task(pressed.task()).orElse(null) : null;
        boolean withdraws = published
                && (pressed.verb().equals("withdraw")
                        || (removed != null && plan.tasks().size() == 1));
        return harmful || removed != null || withdraws
                ? Optional.of(new EditorQuestion(harmful ? timing : null, removed, withdraws, pressed.then(), seal))
                : Optional.empty();
    }
}
