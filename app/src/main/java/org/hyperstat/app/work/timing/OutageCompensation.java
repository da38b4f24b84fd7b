package org.hyperstat.app.work.timing;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.DatesChanged;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Extensions;
import org.hyperstat.db.assignments.Outage;
import org.hyperstat.db.assignments.Outages;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Gives everyone back what an outage took of their time. Each limit that the outage ran into moves by the part of it
 * that lay before that limit; one that has passed meanwhile starts again from now, with that part left.
 */
@Component
class OutageCompensation {
    private final AssignmentPlans plans;
    private final Assignments assignments;
    private final Extensions extensions;
    private final Outages outages;
    private final Attempts attempts;
    private final Timetables timetables;
    private final ApplicationEventPublisher events;

    OutageCompensation(
            AssignmentPlans plans,
            Assignments assignments,
            Extensions extensions,
            Outages outages,
            Attempts attempts,
            Timetables timetables,
            ApplicationEventPublisher events) {
        this.plans = plans;
        this.assignments = assignments;
        this.extensions = extensions;
        this.outages = outages;
        this.attempts = attempts;
        this.timetables = timetables;
        this.events = events;
    }

    /**
     * What became of the attempts.
     *
     * @param extended how many have more time
     * @param reopened how many of those had been handed in because their time was up
     * @param barred how many more would have been opened again, had their students not seen the solution
     */
    record Outcome(int extended, int reopened, int barred) {}

    /**
     * Moves the dates and the attempts. It changes nothing and returns empty if some of these minutes were given back
     * before, as by a double click.
     */
    @Transactional
    public Optional<Outcome> giveBack(long assignmentId, Outage outage, long accountId, Instant now) {
        AssignmentPlan before = plans.lock(assignmentId);
        if (outages.of(assignmentId).stream()
                .anyMatch(earlier ->
                        !earlier.within(outage.began(), outage.ended()).isZero())) {
            return Optional.empty();
        }
        outages.add(assignmentId, outage);
        Shift shift = new Shift(outage, now);
        moveDates(before, shift);
        AssignmentPlan after = plans.of(assignmentId);
        Outcome outcome = moveAttempts(after, shift);
        DatesChanged dates =
                new DatesChanged(assignmentId, null, before.deadlines(null), after.deadlines(null), accountId);
        events.publishEvent(new TimeGivenBack(outage, dates));
        events.publishEvent(dates);
        return Optional.of(outcome);
    }

    private void moveDates(AssignmentPlan before, Shift shift) {
        Schedule old = before.assignment().schedule();
        Instant due = shift.moved(old.opensAt(), old.dueAt());
        Instant late = shift.moved(old.opensAt(), old.lateUntil());
        assignments.schedule(
                before.id(),
                new Schedule(
                        old.opensAt(),
                        due,
                        late != null && due != null && late.isAfter(due) ? late : null,
                        old.minutes(),
                        old.accessCode()));
        for (Extension granted : extensions.of(before.id())) {
            Instant own = shift.moved(old.opensAt(), before.deadlines(granted).due());
            if (own != null && due != null) {
                Instant date = own.minus(Duration.ofMinutes(granted.extraMinutes()));
                extensions.grant(new Extension(
                        before.id(), granted.rosterEntryId(), date.isAfter(due) ? date : null, granted.extraMinutes()));
            }
        }
    }

    private Outcome moveAttempts(AssignmentPlan plan, Shift shift) {
        int extended = 0;
        int reopened = 0;
        int barred = 0;
        for (Attempt listed : attempts.ofAssignment(plan.id())) {
            Attempt attempt = attempts.lock(listed.id()).orElse(null);
            if (attempt == null || !shift.tookTimeFrom(attempt)) {
                continue;
            }
            if (attempt.solutionSeen()) {
                barred++;
                continue;
            }
            extend(attempt, timetables.deadlinesOf(attempt, plan), shift);
            extended++;
            reopened += attempt.isOpen() ? 0 : 1;
        }
        return new Outcome(extended, reopened, barred);
    }

    private void extend(Attempt attempt, Deadlines deadlines, Shift shift) {
        Instant from = attempt.timedFrom();
        Duration limit = deadlines.timeLimit();
        if (limit != null) {
            from = from.plus(shift.of(attempt.startedAt(), from.plus(limit)));
            attempts.timeFrom(attempt.id(), from);
        }
        attempts.openUntil(attempt.id(), deadlines.endOfWork(from, shift.now()));
    }

    private record Shift(Outage outage, Instant now) {
        /** By how much the end of that span of working time moves. */
        Duration of(@Nullable Instant from, Instant end) {
            Duration lost = outage.within(from, end);
            return lost.isZero() || end.isAfter(now) ? lost : lost.plus(Duration.between(end, now));
        }

        @Nullable
        Instant moved(@Nullable Instant from, @Nullable Instant end) {
            return end == null ? null : end.plus(of(from, end));
        }

        /** Whether the outage fell into this attempt. A student who handed in by choice needed no more time. */
        boolean tookTimeFrom(Attempt attempt) {
            return (attempt.isOpen() || attempt.timedOut())
                    && attempt.deadline() != null
                    && !outage.within(attempt.startedAt(), attempt.deadline()).isZero();
        }
    }
}
