package org.hyperstat.app.work.timing;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.app.work.scores.SaveTimes;
import org.hyperstat.app.work.scores.ScoringQueue;
import org.hyperstat.app.work.scores.StoredAnswers;
import org.hyperstat.db.DiskSync;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Draft;
import org.hyperstat.db.attempts.Drafts;
import org.hyperstat.db.attempts.IssuedProblem;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.attempts.Submissions;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Hands in the saved answers of an attempt exactly once: for the student, or because the time is up. */
@Component
public class HandIns {
    /** How long after the deadline answers are still taken, so that what was typed in the last second can arrive. */
    public static final Duration GRACE = Duration.ofSeconds(10);

    private static final int RECEIPT_LENGTH = 10;

    private final Assignments assignments;
    private final Attempts attempts;
    private final Drafts drafts;
    private final Submissions submissions;
    private final ScoringQueue scoringQueue;
    private final DiskSync disk;
    private final TransactionTemplate transaction;

    HandIns(
            Assignments assignments,
            Attempts attempts,
            Drafts drafts,
            Submissions submissions,
            ScoringQueue scoringQueue,
            DiskSync disk,
            TransactionTemplate transaction) {
        this.assignments = assignments;
        this.attempts = attempts;
        this.drafts = drafts;
        this.submissions = submissions;
        this.scoringQueue = scoringQueue;
        this.disk = disk;
        this.transaction = transaction;
    }

    /** Hands in, syncs and scores. A second call changes nothing. */
    public void handIn(long attemptId, Instant now) {
        receive(attemptId, now);
        disk.force();
        scoringQueue.score(attemptId);
    }

    /** Commits the hand-in. It is synced {@link #syncBeforeReceipt}, and its scoring is left to the {@link ScoringQueue}. */
    public void receive(long attemptId, Instant now) {
        close(attemptId, now, attempt -> true);
    }

    /** Receives every attempt whose time is up. Any number of nodes may do this at once. */
    public void collectOverdue(Instant now) {
        attempts.overdue(now.minus(GRACE)).forEach(id -> close(id, now, attempt -> isOverdue(attempt, now)));
        // Syncing in every round also writes the saves out, so that a hand-in has few left to wait for.
        disk.force();
    }

    /** The attempt as it stands now: handed in if its time is up, even if no node has come round to it yet. */
    public Attempt handedInIfOverdue(Attempt attempt, Instant now) {
        if (!attempt.isOpen() || !isOverdue(attempt, now)) {
            return attempt;
        }
        close(attempt.id(), now, locked -> isOverdue(locked, now));
        return attempts.find(attempt.id()).orElseThrow(Refusal::notFound);
    }

    /** Writes all hand-ins to the disk, so that no receipt is shown for one that a power cut could undo. */
    public void syncBeforeReceipt() {
        disk.force();
    }

    public static boolean isOverdue(Attempt attempt, Instant now) {
        Instant deadline = attempt.deadline();
        return deadline != null && now.isAfter(deadline.plus(GRACE));
    }

    /** What arrives within the grace counts as made at the deadline. */
    public static Instant notAfterDeadline(Attempt attempt, Instant now) {
        Instant deadline = attempt.deadline();
        return deadline != null && now.isAfter(deadline) ? deadline : now;
    }

    private void close(long attemptId, Instant now, Predicate<Attempt> due) {
        transaction.executeWithoutResult(status -> attempts.lock(attemptId)
                .filter(Attempt::isOpen)
                .filter(due)
                .ifPresent(attempt -> record(attempt, now)));
    }

    private void record(Attempt attempt, Instant now) {
        List<Draft> saved = drafts.of(attempt.id());
        Map<Long, String> answers = attempts.problems(attempt.id()).stream()
                .collect(Collectors.toMap(
                        IssuedProblem::taskId,
                        issued -> StoredAnswers.write(StoredAnswers.ofDrafts(saved, issued.taskId()))));
        boolean timedOut = isOverdue(attempt, now);
        Instant at = notAfterDeadline(attempt, now);
        Submission.Kind kind = timedOut ? Submission.Kind.TIME_UP : Submission.Kind.HAND_IN;
        Map<Long, String> saveTimes = canBeLate(attempt)
                ? answers.keySet().stream()
                        .collect(Collectors.toMap(task -> task, task -> SaveTimes.ofDrafts(saved, task)))
                : Map.of();
        submissions.append(
                attempt.id(), new Submission(kind, at, null, Tokens.legible(RECEIPT_LENGTH), answers, saveTimes));
        attempts.handIn(attempt.id(), at, timedOut);
    }

    private boolean canBeLate(Attempt attempt) {
        return assignments
                .find(attempt.assignmentId())
                .filter(Assignment::isHomework)
                .isPresent();
    }
}
