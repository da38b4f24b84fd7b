package org.hyperstat.app.work.attempts;

import java.time.Duration;
import java.time.Instant;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.app.work.timing.AttemptStage;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * An attempt as the viewer of a request may see it.
 *
 * @param own whether it is the viewer's; otherwise the viewer is on the staff
 */
public record AttemptVisit(
        AssignmentPlan plan, Attempt attempt, Deadlines deadlines, AttemptStage stage, boolean own, Instant now) {
    public boolean isWorking() {
        return own && stage == AttemptStage.WORKING;
    }

    public boolean isResumable() {
        return own && stage == AttemptStage.RESUMABLE;
    }

    /** Seeing the keys ends an attempt for good, so a student is asked first wherever it could be opened again. */
    public boolean showsKeys() {
        return !own
                || (isReleased()
                        && (attempt.solutionSeen()
                                || attempt.isTrial()
                                || plan.assignment().isOnPaper()));
    }

    public boolean offersSolution() {
        return isReleased() && !showsKeys();
    }

    public boolean showsPoints() {
        return !own || isReleased() || plan.assignment().isHomework();
    }

    public boolean isReleased() {
        return stage == AttemptStage.RELEASED;
    }

    /** Whether the attempt has no time left, so that it cannot be opened again without more. */
    public boolean isOutOfTime() {
        return !deadlines.leavesTime(attempt, now);
    }

    /** Null if there is no deadline. */
    public @Nullable Long millisLeft() {
        return millisLeft(attempt, now);
    }

    static @Nullable Long millisLeft(Attempt attempt, Instant now) {
        Instant deadline = attempt.deadline();
        return deadline == null
                ? null
                : Math.max(0, Duration.between(now, deadline).toMillis());
    }

    /** The percentage that is taken off what is gained now. */
    public long deductionNow() {
        return Math.round(100 * (1 - plan.creditAt(now, deadlines)));
    }

    /** The address of the attempt within its course. */
    public String path() {
        return pathOf(attempt.id());
    }

    static String pathOf(long attemptId) {
        return "/attempts/" + attemptId;
    }

    Task task(int number) {
        if (number < 1 || number > plan.tasks().size()) {
            throw Refusal.notFound();
        }
        return plan.tasks().get(number - 1);
    }
}
