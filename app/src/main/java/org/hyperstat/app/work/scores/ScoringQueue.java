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

/** Scores what has been handed in. That takes far longer than the hand-in, and nobody waits for an exam's points. */
@Component
public class ScoringQueue {
    /** More than this many are a hall that is handing in, and need the processor. */
    public static final int FEW = 20;

    public static final Duration WAIT_OF_A_CROWD = Duration.ofMinutes(1);

    /** Some seconds of work, so that the server can be stopped between two turns. */
    private static final int MOST_IN_A_TURN = 300;

    private static final Logger LOG = LoggerFactory.getLogger(ScoringQueue.class);

    private final Attempts attempts;
    private final ScoreKeeper scoreKeeper;
    private final Set<Long> reported = ConcurrentHashMap.newKeySet();

    ScoringQueue(Attempts attempts, ScoreKeeper scoreKeeper) {
        this.attempts = attempts;
        this.scoreKeeper = scoreKeeper;
    }

    /** For whoever is about to use all the points of an assignment. */
    public void clear(long assignmentId) {
        clear(Set.of(assignmentId));
    }

    public void clear(Set<Long> assignmentIds) {
        attempts.awaitingScoring().stream()
                .filter(attempt -> assignmentIds.contains(attempt.assignmentId()))
                .forEach(attempt -> score(attempt.id()));
    }

    /** Scores a few at once, and a crowd once it has waited. Any number of nodes may do this at once. */
    public void takeTurn(Instant now) {
        List<Attempt> waiting = attempts.awaitingScoring();
        Instant longAgo = now.minus(WAIT_OF_A_CROWD);
        waiting.stream()
                .filter(attempt -> waiting.size() <= FEW || !isHandedInAfter(attempt, longAgo))
                .sorted(Comparator.comparing(attempt -> reported.contains(attempt.id())))
                .limit(MOST_IN_A_TURN)
                .forEach(attempt -> score(attempt.id()));
    }

    /** A fault in marking leaves the attempt waiting, and is logged once. One of the database is the caller's. */
    public void score(long attemptId) {
        try {
            scoreKeeper.catchUp(attemptId);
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
