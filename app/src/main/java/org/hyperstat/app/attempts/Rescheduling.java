package org.hyperstat.app.attempts;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.hyperstat.app.assignments.DatesChanged;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Submissions;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Carries changed dates over to the attempts: to the deadlines of open ones, and to late deductions. */
@Component
class Rescheduling {
    private final Schemes schemes;
    private final Attempts attempts;
    private final Submissions submissions;
    private final Grades grades;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Rescheduling(
            Schemes schemes,
            Attempts attempts,
            Submissions submissions,
            Grades grades,
            ApplicationEventPublisher events,
            Clock clock) {
        this.schemes = schemes;
        this.attempts = attempts;
        this.submissions = submissions;
        this.grades = grades;
        this.events = events;
        this.clock = clock;
    }

    @EventListener
    void follow(DatesChanged change) {
        Scheme scheme = schemes.of(change.assignmentId());
        Long entryId = change.entryId();
        List<Attempt> concerned = entryId == null
                ? attempts.ofAssignment(scheme.id())
                : attempts.findOfStudent(scheme.id(), entryId).stream().toList();
        Instant since = change.since();
        Set<Long> perhapsLate = since == null || scheme.assignment().marking().lateDeduction() == 0
                ? Set.of()
                : Set.copyOf(submissions.attemptsActiveAfter(scheme.id(), since));
        for (Attempt listed : concerned) {
            attempts.lock(listed.id()).filter(Attempt::isOpen).ifPresent(open -> moveDeadline(open, scheme));
            if (perhapsLate.contains(listed.id())) {
                GradeChange grade = grades.refresh(listed.id());
                if (grade.isChange()) {
                    events.publishEvent(new GradeChangedByDates(grade, change));
                }
            }
        }
    }

    /** An attempt that is overdue and not yet handed in stays in its sitting, so that its answers are not made late. */
    private void moveDeadline(Attempt attempt, Scheme scheme) {
        Instant now = clock.instant();
        Instant old = attempt.deadline();
        Instant working = old != null && old.isBefore(now) ? old : now;
        attempts.openUntil(attempt.id(), grades.deadlinesOf(attempt, scheme).endOfWork(attempt.timedFrom(), working));
    }
}
