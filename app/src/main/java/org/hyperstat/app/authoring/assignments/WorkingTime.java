package org.hyperstat.app.authoring.assignments;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The time that is open to one student, as staff are shown it. What is null sets no bound.
 *
 * @param opens null once they have started
 * @param inTime the end of work that is not late
 * @param last the end of all work
 * @param limit null once they have started, since it is then part of the ends
 */
public record WorkingTime(
        @Nullable Instant opens,
        @Nullable Instant inTime,
        @Nullable Instant last,
        @Nullable Duration limit) {
    public boolean takesLateWork() {
        return !Objects.equals(inTime, last);
    }

    /** Whether it lacks any of the time that the other offers. */
    public boolean isShorterThan(WorkingTime other, Instant now) {
        boolean opensLater = opens != null && opens.isAfter(now) && (other.opens == null || opens.isAfter(other.opens));
        return opensLater
                || isTighter(inTime, other.inTime)
                || isTighter(last, other.last)
                || isTighter(limit, other.limit);
    }

    private static <T extends Comparable<T>> boolean isTighter(@Nullable T bound, @Nullable T other) {
        return bound != null && (other == null || bound.compareTo(other) < 0);
    }
}
