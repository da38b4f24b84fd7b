package org.hyperstat.app.grading.gradebook;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.DatesChanged;
import org.hyperstat.app.work.scores.ScoreChange;
import org.hyperstat.app.work.timing.AttemptReopened;
import org.hyperstat.app.work.timing.ScoreChangedByDates;
import org.hyperstat.app.work.timing.TimeGivenBack;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.gradebook.SettingChange;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Writes changes of time into the grade log: moved dates, outages, and attempts that staff reopen. */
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

    /** One change of dates is one decision, however many grades follow it; its transaction remembers the id. */
    @EventListener
    void log(ScoreChangedByDates event) {
        DatesChanged cause = event.cause();
        Long decision = (Long) TransactionSynchronizationManager.getResource(cause);
        if (decision == null) {
            GradeDecision.Kind kind =
                    cause.entryId() == null ? GradeDecision.Kind.DUE_DATE : GradeDecision.Kind.EXTENSION;
            decision = add(
                    kind,
                    cause.assignmentId(),
                    cause.entryId(),
                    cause.accountId(),
                    dueDate(cause).toList());
            TransactionSynchronizationManager.bindSynchronizedResource(cause, decision);
        }
        ScoreChange change = event.change();
        log.addChange(decision, change.attemptId(), change.before(), change.after());
    }

    @EventListener
    void log(AttemptReopened event) {
        Attempt attempt = event.attempt();
        long decision = add(
                GradeDecision.Kind.REOPENING,
                attempt.assignmentId(),
                attempt.rosterEntryId(),
                event.accountId(),
                List.of());
        log.addChange(decision, attempt.id(), attempt.points(), attempt.points());
    }

    @EventListener
    void log(TimeGivenBack event) {
        DatesChanged dates = event.dates();
        SettingChange outage = times(
                SettingChange.Setting.OUTAGE,
                event.outage().began(),
                event.outage().ended());
        add(
                GradeDecision.Kind.OUTAGE,
                dates.assignmentId(),
                null,
                dates.accountId(),
                Stream.concat(Stream.of(outage), dueDate(dates)).toList());
    }

    private static Stream<SettingChange> dueDate(DatesChanged dates) {
        return Stream.of(times(
                        SettingChange.Setting.DUE_DATE,
                        dates.before().due(),
                        dates.after().due()))
                .filter(moved -> !moved.before().equals(moved.after()));
    }

    private static SettingChange times(
            SettingChange.Setting setting, @Nullable Instant before, @Nullable Instant after) {
        return new SettingChange(setting, 0, "", Objects.toString(before, ""), Objects.toString(after, ""));
    }

    private long add(
            GradeDecision.Kind kind,
            long assignmentId,
            @Nullable Long entryId,
            long accountId,
            List<SettingChange> amendments) {
        return log.add(
                assignments.find(assignmentId).orElseThrow().courseId(),
                new GradeDecision(
                        kind,
                        assignmentId,
                        entryId,
                        accounts.find(accountId).orElseThrow(),
                        clock.instant(),
                        "",
                        amendments));
    }
}
