package org.hyperstat.grader.points;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * What late work costs.
 *
 * @param deduction the share (0 to 1) that is taken off what is gained after the due date
 * @param perDay whether it is taken for each day begun, or once
 */
public record LatePolicy(double deduction, boolean perDay) {
    /** The share that counts of what is gained at that time. Days are those of the zone's clocks, not 24 hours. */
    public double creditAt(Instant time, @Nullable Instant due, ZoneId zone) {
        if (due == null || !time.isAfter(due)) {
            return 1;
        }
        long daysBegun =
                1 + ChronoUnit.DAYS.between(due.atZone(zone), time.minusNanos(1).atZone(zone));
        return Math.max(0, 1 - deduction * (perDay ? daysBegun : 1));
    }
}
