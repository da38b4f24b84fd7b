package org.hyperstat.db.assignments;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A time in which nobody could work on an assignment, and which was given back to the students.
 *
 * @param givenAt when it was given back; null if release 1.0.0 did that, which moved the stored dates instead
 */
public record Outage(Instant began, Instant ended, @Nullable Instant givenAt) {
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
