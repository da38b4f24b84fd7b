package org.hyperstat.app.work.messages;

import org.hyperstat.app.authoring.assignments.AssignmentChanged;
import org.hyperstat.app.authoring.assignments.NoteChanged;
import org.hyperstat.app.authoring.assignments.TimingEffect;
import org.hyperstat.app.course.messages.Messenger;
import org.hyperstat.app.work.scores.ScoreChange;
import org.hyperstat.app.work.scores.ScoreRevised;
import org.hyperstat.app.work.timing.AttemptReopened;
import org.hyperstat.app.work.timing.TimeReturned;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.messages.StudentMessage;
import org.hyperstat.db.messages.StudentMessage.Kind;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Tells students of the changes to their work that they would otherwise not notice. */
@Component
class WorkMessages {
    private final Messenger messenger;
    private final Assignments assignments;
    private final Attempts attempts;

    WorkMessages(Messenger messenger, Assignments assignments, Attempts attempts) {
        this.messenger = messenger;
        this.assignments = assignments;
        this.attempts = attempts;
    }

    /** Also those who start later are told, since they may have read the old note on the cover. */
    @EventListener
    void noteChanged(NoteChanged event) {
        if (attempts.ofAssignment(event.assignmentId()).stream().anyMatch(Attempt::isOpen)) {
            messenger.tellAllStudents(StudentMessage.about(Kind.NOTE_CHANGED, event.courseId(), event.assignmentId()));
        }
    }

    @EventListener
    void reopened(AttemptReopened event) {
        tell(event.attempt(), Kind.REOPENED);
    }

    @EventListener
    void timeReturned(TimeReturned event) {
        tell(event.attempt(), event.reopened() ? Kind.REOPENED : Kind.MORE_TIME);
    }

    @EventListener
    void revised(ScoreRevised event) {
        tellPoints(event.change());
    }

    /** Other dates can change a late deduction. */
    @EventListener
    void termsChanged(AssignmentChanged event) {
        for (TimingEffect.Line line : event.rescored()) {
            Attempt before = line.attempt();
            if (before != null) {
                tellPoints(new ScoreChange(before.id(), before.points(), line.points()));
            }
        }
    }

    private void tell(Attempt attempt, Kind kind) {
        assignments
                .find(attempt.assignmentId())
                .ifPresent(assignment ->
                        tell(attempt, StudentMessage.about(kind, assignment.courseId(), assignment.id())));
    }

    /** First points are no change. */
    private void tellPoints(ScoreChange change) {
        if (change.isChange() && change.before() != null && change.after() != null) {
            Attempt attempt = attempts.find(change.attemptId()).orElseThrow();
            assignments
                    .find(attempt.assignmentId())
                    .filter(assignment -> maySeePoints(attempt, assignment))
                    .map(assignment -> new StudentMessage(
                            Kind.POINTS_CHANGED,
                            assignment.courseId(),
                            assignment.id(),
                            change.before(),
                            change.after()))
                    .ifPresent(message -> tell(attempt, message));
        }
    }

    private static boolean maySeePoints(Attempt attempt, Assignment assignment) {
        return assignment.isHomework() || (assignment.releasedAt() != null && !attempt.isOpen());
    }

    private void tell(Attempt attempt, StudentMessage message) {
        Long entryId = attempt.rosterEntryId();
        if (entryId != null) {
            messenger.tellStudent(entryId, message);
        }
    }
}
