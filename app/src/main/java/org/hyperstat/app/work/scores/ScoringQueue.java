package org.hyperstat.app.work.scores;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** The hand-ins that wait to be scored. Scoring takes far longer than handing in, and nobody waits for an exam's points. */
@Component
public class ScoringQueue {
    /** With more than this many waiting, a hall is handing in. Scoring then waits, to leave it the processor. */
    public static final int FEW = 20;

    public static final Duration WAIT_OF_A_CROWD = Duration.ofMinutes(1);

    /** Some seconds of work, so that the server can be stopped between two batches. */
    private static final int BATCH = 300;

    private static final Logger LOG = LoggerFactory.getLogger(ScoringQueue.class);

    private final Attempts attempts;
    private final ScoreKeeper scoreKeeper;
    private final Set<Long> reported = ConcurrentHashMap.newKeySet();

    ScoringQueue(Attempts attempts, ScoreKeeper scoreKeeper) {
        this.attempts = attempts;
        this.scoreKeeper = scoreKeeper;
    }

    /** Scores all that wait of an assignment now, for a caller who is about to use its points. */
    public void scoreAllOf(long assignmentId) {
        scoreAllOf(Set.of(assignmentId));
    }

    public void scoreAllOf(Set<Long> assignmentIds) {
        attempts.awaitingScoring().stream()
                .filter(attempt -> assignmentIds.contains(attempt.assignmentId()))
                .forEach(attempt -> score(attempt.id()));
    }

    /** Scores a short queue at once, and of a long one those that have waited a minute. Any number of nodes may do this at once. */
    public void scoreNextBatch(Instant now) {
        List<Attempt> waiting = attempts.awaitingScoring();
        Instant longAgo = now.minus(WAIT_OF_A_CROWD);
        waiting.stream()
                .filter(attempt -> waiting.size() <= FEW || !isHandedInAfter(attempt, longAgo))
                .sorted(Comparator.comparing(attempt -> reported.contains(attempt.id())))
                .limit(BATCH)
                .forEach(attempt -> score(attempt.id()));
    }

    /** Scores one attempt. If marking fails, it stays in the queue and is logged once. A failure of the database is thrown. */
    public void score(long attemptId) {
        try {
            scoreKeeper.scoreIfWaiting(attemptId);
        } catch (DataAccessException | TransactionException unreachable) {
            throw unreachable;
        } catch (RuntimeException e) {
            if (reported.add(attemptId)) {
                LOG.error("Attempt {} is handed in, but could not be scored; this will be tried again", attemptId, e);
            }
        }
    }

    private static boolean isHandedInAfter(Attempt attempt, Instant time) {
        Instant at = attempt.handedInAt();
        return at != null && at.isAfter(time);
    }
}
