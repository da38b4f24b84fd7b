package org.hyperstat.app.attempts;

import java.time.Clock;
import java.util.concurrent.TimeUnit;
import org.hyperstat.db.DiskSync;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Profile;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Hands in for students who are gone, scores, and tidies H2's file. Tests move the clock back and forth, so they do that themselves. */
@Component
@Profile("!test")
class Timekeeper {
    private static final Logger LOG = LoggerFactory.getLogger(Timekeeper.class);

    private final HandIns handIns;
    private final Backlog backlog;
    private final DiskSync disk;
    private final Clock clock;
    private boolean failing;

    Timekeeper(HandIns handIns, Backlog backlog, DiskSync disk, Clock clock) {
        this.handIns = handIns;
        this.backlog = backlog;
        this.disk = disk;
        this.clock = clock;
    }

    @Scheduled(fixedDelay = 2, timeUnit = TimeUnit.SECONDS)
    synchronized void makeRound() {
        try {
            handIns.collectOverdue(clock.instant());
            backlog.takeTurn(clock.instant());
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
