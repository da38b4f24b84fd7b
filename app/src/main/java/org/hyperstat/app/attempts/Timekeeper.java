package org.hyperstat.app.attempts;

import java.time.Clock;
import java.util.concurrent.TimeUnit;
import org.springframework.context.annotation.Profile;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Hands in for students who are gone. Tests move the clock back and forth, so they call {@link HandIns} themselves. */
@Component
@Profile("!test")
class Timekeeper {
    private final HandIns handIns;
    private final Clock clock;

    Timekeeper(HandIns handIns, Clock clock) {
        this.handIns = handIns;
        this.clock = clock;
    }

    @Scheduled(fixedDelay = 5, timeUnit = TimeUnit.SECONDS)
    void collectOverdue() {
        handIns.collectOverdue(clock.instant());
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    void scoreRemaining() {
        handIns.scoreRemaining();
    }
}
