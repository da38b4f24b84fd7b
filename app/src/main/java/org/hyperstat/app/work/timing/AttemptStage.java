package org.hyperstat.app.work.timing;

import java.time.Instant;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.attempts.Attempt;
import org.jspecify.annotations.Nullable;

/** Where a student stands with an assignment. */
public enum AttemptStage {
    UPCOMING,
    AVAILABLE,
    MISSED,
    WORKING,
    /** Handed in because the time was up, but late work or more time is allowed. */
    RESUMABLE,
    HANDED_IN,
    RELEASED;

    /**
     * The stage at that time. While a student can still answer, it is never {@link #RELEASED}, even if the assignment
     * is.
     */
    public static AttemptStage of(Deadlines deadlines, @Nullable Attempt attempt, boolean released, Instant now) {
        if (attempt == null) {
            return deadlines.isUpcoming(now) ? UPCOMING : deadlines.leavesTime(null, now) ? AVAILABLE : MISSED;
        }
        if (attempt.isOpen()) {
            return WORKING;
        }
        if (attempt.timedOut() && !attempt.solutionSeen() && deadlines.leavesTime(attempt, now)) {
            return RESUMABLE;
        }
        return released || attempt.isTrial() ? RELEASED : HANDED_IN;
    }

    /** Whether a student at this stage is shown their points outside the attempt's own pages. */
    public boolean showsTotalOf(Assignment assignment) {
        return this == RELEASED || (assignment.isHomework() && this != WORKING);
    }
}
