package org.hyperstat.app.gradebook;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyperstat.app.assignments.DatesChanged;
import org.hyperstat.app.attempts.GradeChange;
import org.hyperstat.app.attempts.GradeChangedByDates;
import org.hyperstat.app.attempts.Reopened;
import org.hyperstat.app.attempts.TimeGivenBack;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.gradebook.Amendment;
import org.hyperstat.db.gradebook.Decision;
import org.hyperstat.db.gradebook.GradeLog;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Logs what reaches grades from outside the gradebook: moved dates, outages, and attempts that staff open again. */
@Component
class SideEffects {
    private final Assignments assignments;
    private final Accounts accounts;
    private final GradeLog log;
    private final Clock clock;

    SideEffects(Assignments assignments, Accounts accounts, GradeLog log, Clock clock) {
        this.assignments = assignments;
        this.accounts = accounts;
        this.log = log;
        this.clock = clock;
    }

    /** One change of dates is one decision, however many grades follow it; its transaction remembers the id. */
    @EventListener
    void log(GradeChangedByDates event) {
        DatesChanged cause = event.cause();
        Long decision = (Long) TransactionSynchronizationManager.getResource(cause);
        if (decision == null) {
            Decision.Kind kind = cause.entryId() == null ? Decision.Kind.DUE_DATE : Decision.Kind.EXTENSION;
            decision = add(
                    kind,
                    cause.assignmentId(),
                    cause.entryId(),
                    cause.accountId(),
                    dueDate(cause).toList());
            TransactionSynchronizationManager.bindSynchronizedResource(cause, decision);
        }
        GradeChange change = event.change();
        log.addChange(decision, change.attemptId(), change.before(), change.after());
    }

    @EventListener
    void log(Reopened event) {
        Attempt attempt = event.attempt();
        long decision = add(
                Decision.Kind.REOPENING, attempt.assignmentId(), attempt.rosterEntryId(), event.accountId(), List.of());
        log.addChange(decision, attempt.id(), attempt.points(), attempt.points());
    }

    @EventListener
    void log(TimeGivenBack event) {
        DatesChanged dates = event.dates();
        Amendment outage = times(
                Amendment.Setting.OUTAGE, event.outage().began(), event.outage().ended());
        add(
                Decision.Kind.OUTAGE,
                dates.assignmentId(),
                null,
                dates.accountId(),
                Stream.concat(Stream.of(outage), dueDate(dates)).toList());
    }

    private static Stream<Amendment> dueDate(DatesChanged dates) {
        return Stream.of(times(
                        Amendment.Setting.DUE_DATE,
                        dates.before().due(),
                        dates.after().due()))
                .filter(moved -> !moved.before().equals(moved.after()));
    }

    private static Amendment times(Amendment.Setting setting, @Nullable Instant before, @Nullable Instant after) {
        return new Amendment(setting, 0, "", Objects.toString(before, ""), Objects.toString(after, ""));
    }

    private long add(
            Decision.Kind kind, long assignmentId, @Nullable Long entryId, long accountId, List<Amendment> amendments) {
        return log.add(
                assignments.find(assignmentId).orElseThrow().courseId(),
                new Decision(
                        kind,
                        assignmentId,
                        entryId,
                        accounts.find(accountId).orElseThrow(),
                        clock.instant(),
                        "",
                        amendments));
    }
}
