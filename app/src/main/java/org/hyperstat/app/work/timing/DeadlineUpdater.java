package org.hyperstat.app.work.timing;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.DatesChanged;
import org.hyperstat.app.work.scores.ScoreChange;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Submissions;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Carries changed dates over to the attempts: to the deadlines of open ones, and to late deductions. */
@Component
class DeadlineUpdater {
    private final AssignmentPlans plans;
    private final Attempts attempts;
    private final Submissions submissions;
    private final ScoreKeeper scoreKeeper;
    private final ApplicationEventPublisher events;
    private final Clock clock;
    private final Timetables timetables;

    DeadlineUpdater(
            AssignmentPlans plans,
            Attempts attempts,
            Submissions submissions,
            ScoreKeeper scoreKeeper,
            ApplicationEventPublisher events,
            Clock clock,
            Timetables timetables) {
        this.plans = plans;
        this.attempts = attempts;
        this.submissions = submissions;
        this.scoreKeeper = scoreKeeper;
        this.events = events;
        this.clock = clock;
        this.timetables = timetables;
    }

    @EventListener
    void follow(DatesChanged change) {
        AssignmentPlan plan = plans.of(change.assignmentId());
        Long entryId = change.entryId();
        List<Attempt> concerned = entryId == null
                ? attempts.ofAssignment(plan.id())
                : attempts.findOfStudent(plan.id(), entryId).stream().toList();
        Instant since = change.since();
        Set<Long> perhapsLate = since == null || plan.assignment().marking().lateDeduction() == 0
                ? Set.of()
                : Set.copyOf(submissions.attemptsActiveAfter(plan.id(), since));
        for (Attempt listed : concerned) {
            attempts.lock(listed.id()).filter(Attempt::isOpen).ifPresent(open -> moveDeadline(open, plan));
            if (perhapsLate.contains(listed.id())) {
                ScoreChange grade = scoreKeeper.scoreAgain(listed.id());
                if (grade.isChange()) {
                    events.publishEvent(new ScoreChangedByDates(grade, change));
                }
            }
        }
    }

    /**
     * Sets the deadline of an open attempt anew. One that is already overdue keeps ending at the due date, so that its
     * answers do not count as late.
     */
    private void moveDeadline(Attempt attempt, AssignmentPlan plan) {
        Instant now = clock.instant();
        Instant old = attempt.deadline();
        Instant working = old != null && old.isBefore(now) ? old : now;
        attempts.openUntil(attempt.id(), timetables.deadlinesOf(attempt, plan).endOfWork(attempt.timedFrom(), working));
    }
}
