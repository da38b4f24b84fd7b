package org.hyperstat.db.assignments;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A time in which nobody could work on an assignment, and which was given back to the students. */
public record Outage(Instant began, Instant ended) {
    /** How much of it lies between those times. Null sets no bound. */
    public Duration within(@Nullable Instant from, @Nullable Instant until) {
        Instant first = from == null || from.isBefore(began) ? began : from;
        Instant last = until == null || until.isAfter(ended) ? ended : until;
        return last.isAfter(first) ? Duration.between(first, last) : Duration.ZERO;
    }

    public long minutes() {
        return Duration.between(began, ended).toMinutes();
    }
}
