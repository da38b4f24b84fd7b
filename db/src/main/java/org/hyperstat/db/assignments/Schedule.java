package org.hyperstat.db.assignments;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When an assignment can be worked on. What is null sets no bound.
 *
 * @param dueAt for an exam, the end of its window
 * @param minutes the time limit, counted from a student's start
 * @param accessCode empty if none is asked
 */
public record Schedule(
        @Nullable Instant opensAt,
        @Nullable Instant dueAt,
        @Nullable Instant lateUntil,
        @Nullable Integer minutes,
        String accessCode) {
    public static final Schedule OPEN = new Schedule(null, null, null, null, "");

    public static Schedule dueAt(Instant due) {
        return new Schedule(null, due, null, null, "");
    }
}
