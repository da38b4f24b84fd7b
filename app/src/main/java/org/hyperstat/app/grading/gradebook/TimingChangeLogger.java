package org.hyperstat.app.grading.gradebook;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
import org.hyperstat.app.authoring.assignments.AssignmentChanged;
import org.hyperstat.app.authoring.assignments.TimingEffect;
import org.hyperstat.app.work.timing.AttemptReopened;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.gradebook.SettingChange;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Writes into the grade log what staff change about assignments and their time, and the attempts that they reopen. */
@Component
class TimingChangeLogger {
    private final Assignments assignments;
    private final Accounts accounts;
    private final GradeLog log;
    private final Clock clock;

    TimingChangeLogger(Assignments assignments, Accounts accounts, GradeLog log, Clock clock) {
        this.assignments = assignments;
        this.accounts = accounts;
        this.log = log;
        this.clock = clock;
    }

    @EventListener
    void log(AssignmentChanged event) {
        long decision = add(event.kind(), event.assignment(), event.entryId(), event.accountId(), event.settings());
        for (TimingEffect.Line line : event.rescored()) {
            Attempt attempt = Objects.requireNonNull(line.attempt());
            log.addChange(decision, attempt.id(), attempt.points(), line.points());
        }
    }

    @EventListener
    void log(AttemptReopened event) {
        Attempt attempt = event.attempt();
        long decision = add(
                GradeDecision.Kind.REOPENING,
                assignments.find(attempt.assignmentId()).orElseThrow(),
                attempt.rosterEntryId(),
                event.accountId(),
                List.of());
        log.addChange(decision, attempt.id(), attempt.points(), attempt.points());
    }

    private long add(
            GradeDecision.Kind kind,
            Assignment assignment,
            @Nullable Long entryId,
            long accountId,
            List<SettingChange> amendments) {
        return log.add(
                assignment.courseId(),
                new GradeDecision(
                        kind,
                        assignment.id(),
                        entryId,
                        accounts.find(accountId).orElseThrow(),
                        clock.instant(),
                        "",
                        amendments));
    }
}
