package org.hyperstat.app.platform.jobs;

import jakarta.servlet.ServletRequest;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Lets a few requests do one kind of heavy work at a time, in the order in which they came. A bounded number may wait.
 * The server has a thread for every place in a lane on top of those for all other requests, so waiting takes none of them.
 */
public final class Lane {
    /** A full lane of sign-ins takes under a minute on a quiet machine, and this allows for a busy one. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final int CHARACTERS_OF_A_PLACE = 1 << 14;

    private final Semaphore turns;
    private final Semaphore places;

    /** @param places how many requests may be at work or waiting */
    public Lane(int atOnce, int places) {
        this.turns = new Semaphore(atOnce, true);
        this.places = new Semaphore(places);
    }

    /** The right to work, until it is closed. */
    public interface Turn extends AutoCloseable {
        @Override
        void close();
    }

    /** Waits for a turn. Empty if the lane is full, or the wait is too long. */
    public Optional<Turn> enter() {
        return enter(1);
    }

    /** The same for a form that anyone can send. A long one takes several places, since it stays in memory as it waits. */
    public Optional<Turn> enterWith(ServletRequest form) {
        int characters = form.getParameterMap().entrySet().stream()
                .mapToInt(field -> field.getKey().length()
                        + Arrays.stream(field.getValue())
                                .mapToInt(String::length)
                                .sum())
                .sum();
        return enter(1 + characters / CHARACTERS_OF_A_PLACE);
    }

    public int waiting() {
        return turns.getQueueLength();
    }

    private Optional<Turn> enter(int size) {
        if (!places.tryAcquire(size)) {
            return Optional.empty();
        }
        if (!awaitTurn()) {
            places.release(size);
            return Optional.empty();
        }
        return Optional.of(() -> {
            turns.release();
            places.release(size);
        });
    }

    private boolean awaitTurn() {
        try {
            return turns.tryAcquire(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
