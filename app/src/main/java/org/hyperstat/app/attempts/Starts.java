package org.hyperstat.app.attempts;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hyperstat.app.assignments.Deadlines;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.app.assignments.Variants;
import org.hyperstat.app.web.Refusal;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.IssuedProblem;
import org.hyperstat.db.attempts.StartLock;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Opens attempts, and keeps the deadline of each in step with the dates of its assignment. */
@Component
public class Starts {
    private final Schemes schemes;
    private final Variants variants;
    private final Attempts attempts;
    private final StartLock startLock;
    private final Grades grades;
    private final TransactionTemplate transaction;
    private final ApplicationEventPublisher events;

    Starts(
            Schemes schemes,
            Variants variants,
            Attempts attempts,
            StartLock startLock,
            Grades grades,
            TransactionTemplate transaction,
            ApplicationEventPublisher events) {
        this.schemes = schemes;
        this.variants = variants;
        this.attempts = attempts;
        this.startLock = startLock;
        this.grades = grades;
        this.transaction = transaction;
        this.events = events;
    }

    /**
     * The student's attempt, which is begun if they have none. Asking for the access code is the caller's matter.
     *
     * @throws Refusal if it has to be begun and the assignment is not open to the student
     */
    public Attempt start(long assignmentId, long entryId, Instant now) {
        return attempts.findOfStudent(assignmentId, entryId)
                .orElseGet(() -> begin(
                        assignmentId,
                        task -> variants.forStudent(task, entryId),
                        () -> startLock.take(assignmentId, entryId),
                        (scheme, problems) -> attempts.findOfStudent(assignmentId, entryId)
                                .orElseGet(() ->
                                        open(attempts.start(assignmentId, entryId, now, problems), scheme, now))));
    }

    /** A new trial with new variants, in place of the account's last one. It is open whatever the dates say. */
    Attempt startTrial(long assignmentId, long accountId, Instant now) {
        long number = ThreadLocalRandom.current().nextLong();
        return begin(
                assignmentId,
                task -> variants.sample(task, number),
                () -> schemes.lock(assignmentId),
                (scheme, problems) -> {
                    attempts.findTrial(assignmentId, accountId).ifPresent(last -> attempts.delete(last.id()));
                    return open(attempts.startTrial(assignmentId, accountId, now, problems), scheme, now);
                });
    }

    /** Takes up an attempt whose time ran out, if late work or more time has been allowed. */
    public void resume(long attemptId, Instant now) {
        openAgain(attemptId, now, Attempt::timedOut);
    }

    /** Lets the student go on after handing in too early. Only staff may do this: each hand-in tells a score. */
    void reopen(Attempt attempt, long accountId, Instant now) {
        transaction.executeWithoutResult(status -> {
            schemes.lock(attempt.assignmentId());
            attempts.lock(attempt.id()).filter(locked -> !locked.isOpen()).ifPresent(handedIn -> {
                openAgain(attempt.id(), now, any -> true);
                events.publishEvent(new Reopened(handedIn, accountId));
            });
        });
    }

    private void openAgain(long attemptId, Instant now, Predicate<Attempt> allowed) {
        transaction.executeWithoutResult(status -> {
            Attempt attempt = attempts.lock(attemptId).orElseThrow(Refusal::notFound);
            if (attempt.isOpen()) {
                return;
            }
            if (attempt.solutionSeen()) {
                throw new Refusal(HttpStatus.CONFLICT, "attempt.refused.solutionSeen");
            }
            Scheme scheme = schemes.of(attempt.assignmentId());
            Deadlines deadlines = grades.deadlinesOf(attempt, scheme);
            if (!allowed.test(attempt)
                    || scheme.assignment().isOnPaper()
                    || !deadlines.leavesTime(attempt.timedFrom(), now)) {
                throw new Refusal(HttpStatus.CONFLICT, "attempt.refused.noTime");
            }
            attempts.openUntil(attemptId, deadlines.endOfWork(attempt.timedFrom(), now));
        });
    }

    /** Drawing is the slow part, so it is done before the lock is taken, and again only if the tasks changed meanwhile. */
    private Attempt begin(
            long assignmentId,
            Function<Task, IssuedProblem> draw,
            Runnable lock,
            BiFunction<Scheme, List<IssuedProblem>, Attempt> insert) {
        List<Task> tasks = schemes.of(assignmentId).tasks();
        List<IssuedProblem> drawn = tasks.stream().map(draw).toList();
        return Objects.requireNonNull(transaction.execute(status -> {
            lock.run();
            Scheme scheme = schemes.of(assignmentId);
            return insert.apply(
                    scheme,
                    scheme.tasks().equals(tasks)
                            ? drawn
                            : scheme.tasks().stream().map(draw).toList());
        }));
    }

    private Attempt open(long attemptId, Scheme scheme, Instant now) {
        Attempt attempt = attempts.find(attemptId).orElseThrow();
        Deadlines deadlines = grades.deadlinesOf(attempt, scheme);
        boolean offered = (attempt.isTrial()
                        || (scheme.assignment().isPublished()
                                && !scheme.assignment().isOnPaper()))
                && !scheme.tasks().isEmpty();
        if (!offered || deadlines.isUpcoming(now) || !deadlines.leavesTime(now, now)) {
            throw new Refusal(HttpStatus.CONFLICT, "attempt.refused.notOpen");
        }
        attempts.openUntil(attemptId, deadlines.endOfWork(now, now));
        return attempts.find(attemptId).orElseThrow();
    }
}
