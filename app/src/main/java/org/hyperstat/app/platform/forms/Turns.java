package org.hyperstat.app.platform.forms;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.hyperstat.db.forms.FormLocks;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Lets requests for the same form, or for the same subject, run one after the other, on whichever nodes. */
@Component
class Turns {
    /** After this long, the node that held a turn is taken to have died. A heavy request may wait two minutes before it even starts. */
    private static final Duration LONGEST_TURN = Duration.ofMinutes(5);

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);
    private static final long FIRST_PAUSE_MILLIS = 20;
    private static final long LONGEST_PAUSE_MILLIS = 500;

    /** A waiting request holds a thread, and students' saves need the others. */
    private final Semaphore waiting = new Semaphore(32);

    private final FormLocks locks;
    private final Clock clock;

    Turns(FormLocks locks, Clock clock) {
        this.locks = locks;
        this.clock = clock;
    }

    record Turn(String name, String holder) {}

    /** Empty if the request before has not ended in time, or too many are waiting. */
    Optional<Turn> await(String name) {
        Turn turn = new Turn(name, UUID.randomUUID().toString());
        return take(turn) || waitFor(turn) ? Optional.of(turn) : Optional.empty();
    }

    void end(Turn turn) {
        locks.release(turn.name(), turn.holder());
    }

    @Scheduled(initialDelay = 10, fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void forgetAbandoned() {
        locks.removeBefore(clock.instant().minus(LONGEST_TURN));
    }

    private boolean take(Turn turn) {
        Instant now = clock.instant();
        return locks.take(turn.name(), turn.holder(), now, now.minus(LONGEST_TURN));
    }

    private boolean waitFor(Turn turn) {
        if (!waiting.tryAcquire()) {
            return false;
        }
        try {
            long pause = FIRST_PAUSE_MILLIS;
            for (long waited = 0; waited < LONGEST_WAIT.toMillis(); waited += pause) {
                Thread.sleep(pause);
                if (take(turn)) {
                    return true;
                }
                pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } finally {
            waiting.release();
        }
        return false;
    }
}
