package org.hyperstat.app.work.timing;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.app.authoring.assignments.ProblemIssuer;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.IssuedProblem;
import org.hyperstat.db.attempts.StartLock;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Opens attempts, for the first time or again. */
@Component
public class AttemptStarter {
    private final AssignmentPlans plans;
    private final ProblemIssuer issuer;
    private final Attempts attempts;
    private final StartLock startLock;
    private final Timetables timetables;
    private final TransactionTemplate transaction;
    private final ApplicationEventPublisher events;

    AttemptStarter(
            AssignmentPlans plans,
            ProblemIssuer issuer,
            Attempts attempts,
            StartLock startLock,
            Timetables timetables,
            TransactionTemplate transaction,
            ApplicationEventPublisher events) {
        this.plans = plans;
        this.issuer = issuer;
        this.attempts = attempts;
        this.startLock = startLock;
        this.timetables = timetables;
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
                        task -> issuer.forStudent(task, entryId),
                        () -> startLock.take(assignmentId, entryId),
                        (plan, problems) -> attempts.findOfStudent(assignmentId, entryId)
                                .orElseGet(
                                        () -> open(attempts.start(assignmentId, entryId, now, problems), plan, now))));
    }

    /** A new trial with new variants, in place of the account's last one. It is open whatever the dates say. */
    public Attempt startTrial(long assignmentId, long accountId, Instant now) {
        long number = ThreadLocalRandom.current().nextLong();
        return begin(
                assignmentId, task -> issuer.sample(task, number), () -> plans.lock(assignmentId), (plan, problems) -> {
                    attempts.findTrial(assignmentId, accountId).ifPresent(last -> attempts.delete(last.id()));
                    return open(attempts.startTrial(assignmentId, accountId, now, problems), plan, now);
                });
    }

    /** Takes up an attempt whose time ran out, if late work or more time has been allowed. */
    public void resume(long attemptId, Instant now) {
        openAgain(attemptId, now, Attempt::timedOut);
    }

    /** Lets the student go on after handing in too early. Only staff may do this: each hand-in tells a score. */
    public void reopen(Attempt attempt, long accountId, Instant now) {
        transaction.executeWithoutResult(status -> {
            plans.lock(attempt.assignmentId());
            attempts.lock(attempt.id()).filter(locked -> !locked.isOpen()).ifPresent(handedIn -> {
                openAgain(attempt.id(), now, any -> true);
                events.publishEvent(new AttemptReopened(handedIn, accountId));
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
                throw Refusal.conflict("attempt.refused.solutionSeen");
            }
            AssignmentPlan plan = plans.of(attempt.assignmentId());
            Deadlines deadlines = timetables.deadlinesOf(attempt, plan);
            if (!allowed.test(attempt) || plan.assignment().isOnPaper() || !deadlines.leavesTime(attempt, now)) {
                throw Refusal.conflict("attempt.refused.noTime");
            }
            attempts.openUntil(attemptId, deadlines.endOfWork(attempt, now));
        });
    }

    /**
     * Generates the problems and stores the attempt. Generating is slow, so it is done before the lock is taken, and
     * again only if the tasks changed meanwhile.
     */
    private Attempt begin(
            long assignmentId,
            Function<Task, IssuedProblem> draw,
            Runnable lock,
            BiFunction<AssignmentPlan, List<IssuedProblem>, Attempt> insert) {
        List<Task> tasks = plans.of(assignmentId).tasks();
        List<IssuedProblem> drawn = tasks.stream().map(draw).toList();
        return Objects.requireNonNull(transaction.execute(status -> {
            lock.run();
            AssignmentPlan plan = plans.of(assignmentId);
            return insert.apply(
                    plan,
                    plan.tasks().equals(tasks)
                            ? drawn
                            : plan.tasks().stream().map(draw).toList());
        }));
    }

    private Attempt open(long attemptId, AssignmentPlan plan, Instant now) {
        Attempt attempt = attempts.find(attemptId).orElseThrow();
        Deadlines deadlines = timetables.deadlinesOf(attempt, plan);
        boolean offered = (attempt.isTrial()
                        || (plan.assignment().isPublished()
                                && !plan.assignment().isOnPaper()))
                && !plan.tasks().isEmpty();
        if (!offered || deadlines.isUpcoming(now) || !deadlines.leavesTime(attempt, now)) {
            throw Refusal.conflict("attempt.refused.notOpen");
        }
        attempts.openUntil(attemptId, deadlines.endOfWork(attempt, now));
        return attempts.find(attemptId).orElseThrow();
    }
}
