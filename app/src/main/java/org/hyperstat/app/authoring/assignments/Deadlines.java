package org.hyperstat.app.authoring.assignments;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * The dates that hold for one student. What is null sets no bound.
 *
 * @param closes the end of late work; the due date, if none is taken
 */
public record Deadlines(
        @Nullable Instant opens,
        @Nullable Instant due,
        @Nullable Instant closes,
        @Nullable Duration timeLimit) {
    public static Deadlines of(Schedule schedule, @Nullable Extension extension) {
        Duration extra = Duration.ofMinutes(extension == null ? 0 : extension.extraMinutes());
        Instant granted = extension == null || extension.dueAt() == null ? schedule.dueAt() : extension.dueAt();
        Instant due = granted == null ? null : granted.plus(extra);
        Instant late = schedule.lateUntil();
        Integer minutes = schedule.minutes();
        return new Deadlines(
                schedule.opensAt(),
                due,
                due != null && late != null && late.isAfter(due) ? late : due,
                minutes == null ? null : extra.plusMinutes(minutes));
    }

    /** For a trial, which staff can make at any time. */
    public Deadlines withoutDates() {
        return new Deadlines(null, null, null, timeLimit);
    }

    public boolean isUpcoming(Instant now) {
        return opens != null && now.isBefore(opens);
    }

    public boolean isLate(Instant now) {
        return due != null && now.isAfter(due);
    }

    public boolean takesLateWork() {
        return !Objects.equals(due, closes);
    }

    /** Whether someone whose limit counts from that time still has time left. */
    public boolean leavesTime(Instant started, Instant now) {
        Instant end = endOfWork(started, now);
        return end == null || now.isBefore(end);
    }

    /**
     * When the work of a student who is working now will be handed in. Work in time ends at the due date, so that it
     * is kept as on time; late work is a second sitting.
     */
    public @Nullable Instant endOfWork(Instant started, Instant now) {
        Instant date = isLate(now) ? closes : due;
        if (timeLimit == null) {
            return date;
        }
        Instant limit = started.plus(timeLimit);
        return date != null && date.isBefore(limit) ? date : limit;
    }
}
