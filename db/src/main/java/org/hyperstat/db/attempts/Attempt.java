package org.hyperstat.db.attempts;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A student's work on an assignment, or a trial of it by a member of staff.
 *
 * @param timedFrom when its time limit began to run: its start, or later by what release 1.0.0 gave back after outages
 * @param deadline when the saved answers are handed in without the student
 * @param timedOut whether that is how it was handed in
 * @param awaitsScoring whether its points do not yet cover its last hand-in
 * @param points null while it has no results
 */
public record Attempt(
        long id,
        long assignmentId,
        @Nullable Long rosterEntryId,
        @Nullable Long trialAccountId,
        Instant startedAt,
        Instant timedFrom,
        @Nullable Instant deadline,
        @Nullable Instant handedInAt,
        boolean timedOut,
        boolean solutionSeen,
        boolean awaitsScoring,
        @Nullable Double points) {
    public boolean isOpen() {
        return handedInAt == null;
    }

    /** An entry from paper that staff have withdrawn belongs to nobody, and has no results. */
    public boolean isWithdrawn() {
        return rosterEntryId == null && trialAccountId == null;
    }

    public boolean isTrial() {
        return trialAccountId != null;
    }
}
