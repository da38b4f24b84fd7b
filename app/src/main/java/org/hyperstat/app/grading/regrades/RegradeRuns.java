package org.hyperstat.app.grading.regrades;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import org.hyperstat.app.platform.jobs.Workers;
import org.hyperstat.app.work.scores.ScoreChange;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.app.work.scores.ScoreRevised;
import org.hyperstat.db.DatabaseFailures;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.gradebook.Regrades;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Marks the attempts of a regrade again, each in a transaction of its own, so that no student waits for more than
 * their own. The database knows which is next, so any node can go on with a regrade, also after a restart.
 */
@Component
public class RegradeRuns {
    private static final Logger LOG = LoggerFactory.getLogger(RegradeRuns.class);

    private final Regrades regrades;
    private final ScoreKeeper scoreKeeper;
    private final GradeLog log;
    private final ApplicationEventPublisher events;
    private final Workers workers;
    private final TransactionTemplate transaction;
    private final Map<Long, Future<?>> started = new ConcurrentHashMap<>();

    RegradeRuns(
            Regrades regrades,
            ScoreKeeper scoreKeeper,
            GradeLog log,
            Workers workers,
            TransactionTemplate transaction,
            ApplicationEventPublisher events) {
        this.regrades = regrades;
        this.scoreKeeper = scoreKeeper;
        this.log = log;
        this.events = events;
        this.workers = workers;
        this.transaction = transaction;
    }

    /** The regrades of a course that are under way. */
    public List<Regrades.Unfinished> unfinishedIn(long courseId) {
        return regrades.unfinished().stream()
                .filter(regrade -> regrade.courseId() == courseId)
                .toList();
    }

    /** Finishes the regrades of these assignments now, for a caller who is about to use their points. */
    public void finishAllOf(Set<Long> assignmentIds) {
        regrades.unfinished().stream()
                .filter(regrade -> assignmentIds.contains(regrade.assignmentId()))
                .forEach(regrade -> {
                    if (!finish(regrade.id())) {
                        throw new CancellationException("the server is stopping");
                    }
                });
    }

    /** Starts the regrade in the background, waits as {@link Workers#await} does, and says whether it has finished. */
    boolean run(long id, boolean showsProgress) {
        workers.await(start(id), showsProgress);
        return regrades.unfinished().stream().noneMatch(regrade -> regrade.id() == id);
    }

    /** Goes on with the regrade in the background. If the queue is full, {@link #resume} will. */
    private Future<?> start(long id) {
        started.values().removeIf(Future::isDone);
        try {
            return started.computeIfAbsent(
                    id, unused -> workers.submit(Workers.Queue.REGRADES, () -> {}, () -> finish(id)));
        } catch (RejectedExecutionException full) {
            return CompletableFuture.completedFuture(id);
        }
    }

    /** Takes up what a restart, an outage or another node has left. Nodes that work on the same regrade take turns. */
    @Scheduled(initialDelay = 5, fixedDelay = 15, timeUnit = TimeUnit.SECONDS)
    void resume() {
        try {
            for (Regrades.Unfinished regrade : regrades.unfinished()) {
                Future<?> unused = start(regrade.id());
            }
        } catch (DataAccessException outage) {
            // Requests report an outage, and the next round tries again.
        }
    }

    /** False if it could not, because the server is stopping. */
    boolean finish(long id) {
        boolean more = true;
        while (more && !workers.isStopping()) {
            more = markNext(id);
        }
        return !more;
    }

    /** False if there was no attempt left. */
    boolean markNext(long id) {
        try {
            return withNext(id, attemptId -> mark(id, attemptId));
        } catch (Unmarkable failure) {
            LOG.error("Attempt {} could not be regraded, and waits to be scored", failure.attemptId, failure);
            // Another node may have passed that attempt meanwhile.
            return withNext(id, attemptId -> {
                if (attemptId == failure.attemptId) {
                    regrades.defer(attemptId);
                } else {
                    mark(id, attemptId);
                }
            });
        }
    }

    private boolean withNext(long id, LongConsumer action) {
        return Boolean.TRUE.equals(transaction.execute(status -> {
            Optional<Long> next = regrades.takeNext(id);
            next.ifPresent(action::accept);
            return next.isPresent();
        }));
    }

    private void mark(long id, long attemptId) {
        ScoreChange change;
        try {
            change = scoreKeeper.scoreAgain(attemptId);
        } catch (RuntimeException failure) {
            throw failure instanceof DataAccessException || DatabaseFailures.isOutage(failure)
                    ? failure
                    : new Unmarkable(attemptId, failure);
        }
        if (change.isChange()) {
            log.addChange(id, attemptId, change.before(), change.after());
            events.publishEvent(new ScoreRevised(change));
        }
    }

    /** Marking one attempt has failed, which must not hold up the others. */
    private static final class Unmarkable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final long attemptId;

        Unmarkable(long attemptId, RuntimeException cause) {
            super(cause);
            this.attemptId = attemptId;
        }
    }
}
