package org.hyperstat.app.work.timing;

import java.time.Clock;
import java.util.concurrent.TimeUnit;
import org.hyperstat.app.work.scores.ScoringQueue;
import org.hyperstat.db.DiskSync;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Profile;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/**
 * Every two seconds, hands in the attempts whose time is up, scores hand-ins and reclaims space in H2's file. It is off
 * in tests, which move the clock back and forth.
 */
@Component
@Profile("!test")
public class Housekeeping {
    private static final Logger LOG = LoggerFactory.getLogger(Housekeeping.class);

    private final HandIns handIns;
    private final ScoringQueue scoringQueue;
    private final DiskSync disk;
    private final Clock clock;
    private boolean failing;

    Housekeeping(HandIns handIns, ScoringQueue scoringQueue, DiskSync disk, Clock clock) {
        this.handIns = handIns;
        this.scoringQueue = scoringQueue;
        this.disk = disk;
        this.clock = clock;
    }

    @Scheduled(fixedDelay = 2, timeUnit = TimeUnit.SECONDS)
    public synchronized void runOnce() {
        try {
            handIns.collectOverdue(clock.instant());
            scoringQueue.scoreNextBatch(clock.instant());
            disk.reclaimSpace();
            failing = false;
        } catch (DataAccessException | TransactionException e) {
            // One line for a whole outage.
            if (!failing) {
                LOG.warn(
                        "Exams are not collected or scored until the database works again: {}",
                        e.getClass().getName());
            }
            failing = true;
        }
    }
}
