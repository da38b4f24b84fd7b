package org.hyperstat.app.authoring.assignments;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Outage;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.attempts.Attempt;
import org.jspecify.annotations.Nullable;

/**
 * The dates that hold for one student: a pure function of the schedule, their extension and the outages. An extension
 * or an outage never makes a date earlier. What is null sets no bound.
 *
 * @param closes the end of late work; the due date, if none is taken
 * @param outages those that lengthen a time limit into which they fall, in the order in which they were given back
 */
public record Deadlines(
        @Nullable Instant opens,
        @Nullable Instant due,
        @Nullable Instant closes,
        @Nullable Duration timeLimit,
        List<Outage> outages) {
    public static Deadlines of(Schedule schedule, @Nullable Extension extension, List<Outage> outages) {
        List<Outage> given = outages.stream()
                .filter(outage -> outage.givenAt() != null)
                .sorted(Comparator.comparing((Outage outage) -> Objects.requireNonNull(outage.givenAt()))
                        .thenComparing(Outage::began))
                .toList();
        Duration extra = Duration.ofMinutes(extension == null ? 0 : extension.extraMinutes());
        Duration limit = schedule.minutes() == null ? null : extra.plusMinutes(schedule.minutes());
        Instant opens = schedule.opensAt();
        if (schedule.dueAt() == null) {
            return new Deadlines(opens, null, null, limit, given);
        }
        Instant due = later(schedule.dueAt(), extension == null ? null : extension.dueAt())
                .plus(extra);
        Instant closes = later(due, schedule.lateUntil());
        return new Deadlines(opens, afterOutages(opens, due, given), afterOutages(opens, closes, given), limit, given);
    }

    /** For a trial, which staff can make at any time. */
    public Deadlines withoutDates() {
        return new Deadlines(null, null, null, timeLimit, List.of());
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

    /** Whether that attempt has time left; for null, whether it is not too late to start one. */
    public boolean leavesTime(@Nullable Attempt attempt, Instant now) {
        Instant end = workingTime(attempt).last();
        return end == null || now.isBefore(end);
    }

    /**
     * When the work of a student who is working now will be handed in; without an attempt, of one who starts now. Work in
     * time ends at the due date, so that it is kept as on time; late work is a second sitting.
     */
    public @Nullable Instant endOfWork(@Nullable Attempt attempt, Instant now) {
        Instant date = isLate(now) ? closes : due;
        if (attempt != null) {
            return withinLimit(attempt, date);
        }
        return timeLimit == null ? date : earlier(now.plus(timeLimit), date);
    }

    /** The time that is open to the student with that attempt, or with none. */
    public WorkingTime workingTime(@Nullable Attempt attempt) {
        return attempt == null
                ? new WorkingTime(opens, due, closes, timeLimit)
                : new WorkingTime(null, withinLimit(attempt, due), withinLimit(attempt, closes), null);
    }

    private @Nullable Instant withinLimit(Attempt attempt, @Nullable Instant date) {
        return timeLimit == null
                ? date
                : earlier(afterOutages(attempt.startedAt(), attempt.timedFrom().plus(timeLimit), outages), date);
    }

    /**
     * Moves the end of a span of working time by the part of each outage that fell into it. If the span was over when
     * those minutes were given back, they start then.
     */
    private static Instant afterOutages(@Nullable Instant from, Instant until, List<Outage> outages) {
        Instant end = until;
        for (Outage outage : outages) {
            Duration lost = outage.within(from, end);
            if (!lost.isZero()) {
                end = later(end, outage.givenAt()).plus(lost);
            }
        }
        return end;
    }

    private static Instant later(Instant time, @Nullable Instant other) {
        return other != null && other.isAfter(time) ? other : time;
    }

    private static Instant earlier(Instant time, @Nullable Instant other) {
        return other != null && other.isBefore(time) ? other : time;
    }
}
