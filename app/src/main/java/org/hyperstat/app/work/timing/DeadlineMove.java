package org.hyperstat.app.work.timing;

import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.app.authoring.assignments.TimingEffect.Outcome;
import org.hyperstat.app.authoring.assignments.WorkingTime;
import org.hyperstat.db.attempts.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * What changed deadlines mean for one student. The preview and the change itself both ask it, so they agree.
 *
 * @param attempt null if the student has not started
 * @param reopens whether an attempt whose time ran out is opened again without the student
 */
record DeadlineMove(@Nullable Attempt attempt, Deadlines before, Deadlines after, boolean reopens, Instant now) {
    Outcome outcome() {
        WorkingTime was = before.workingTime(attempt);
        WorkingTime is = after.workingTime(attempt);
        if (was.equals(is)) {
            return Outcome.UNCHANGED;
        }
        boolean couldWork = before.leavesTime(attempt, now);
        Optional<Outcome> obstacle = obstacle();
        if (!after.leavesTime(attempt, now)) {
            return couldWork && obstacle.isEmpty() ? Outcome.ENDS_NOW : Outcome.STILL_OVER;
        }
        if (obstacle.isPresent()) {
            return obstacle.get();
        }
        if (isReopened()) {
            return Outcome.REOPENED;
        }
        if (!couldWork) {
            return Outcome.GOES_ON;
        }
        return is.isShorterThan(was, now) ? Outcome.SHORTER : Outcome.LONGER;
    }

    /**
     * The new deadline of the sitting that is open, or that ran out last. It is never put back before the time that the
     * student has had, or a hand-in would be dated before its answers.
     */
    @Nullable
    Instant deadline() {
        Instant worked = workedUntil();
        Instant end = after.endOfWork(attempt, worked);
        return end != null && end.isBefore(worked) ? worked : end;
    }

    /** Whether the due date has moved in a way that can change the credit of work that was submitted up to that time. */
    boolean changesCredit(Instant submitted) {
        return !Objects.equals(before.due(), after.due()) && (before.isLate(submitted) || after.isLate(submitted));
    }

    /** What keeps the student from working, however much time there is. */
    private Optional<Outcome> obstacle() {
        if (attempt == null || attempt.isOpen()) {
            return Optional.empty();
        }
        if (attempt.solutionSeen()) {
            return Optional.of(Outcome.BARRED);
        }
        return attempt.timedOut() ? Optional.empty() : Optional.of(Outcome.HANDED_IN);
    }

    /** Only the sitting that ran out is opened again. Whether to take up late work is the student's choice. */
    private boolean isReopened() {
        Instant end = deadline();
        return reopens && attempt != null && !attempt.isOpen() && (end == null || end.isAfter(now));
    }

    /** An attempt that is overdue stopped at its deadline, so it keeps ending at the due date and is not made late. */
    private Instant workedUntil() {
        Instant deadline = attempt == null ? null : attempt.deadline();
        return deadline != null && deadline.isBefore(now) ? deadline : now;
    }
}
