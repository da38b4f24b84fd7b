package org.hyperstat.app.paper.marking;

import java.time.Clock;
import java.util.List;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.work.scores.ScoreChange;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.GradeLog;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Writes what staff do to entered sheets into the course's log. */
@Component
class SheetLog {
    private final GradeLog log;
    private final Clock clock;

    SheetLog(GradeLog log, Clock clock) {
        this.log = log;
        this.clock = clock;
    }

    /** Returns the id of the new decision. {@code student} is null if it is about several. */
    long begin(AssignmentPlan plan, GradeDecision.Kind kind, @Nullable RosterEntry student, Account author) {
        return log.add(
                plan.assignment().courseId(),
                new GradeDecision(
                        kind,
                        plan.id(),
                        student == null ? null : student.id(),
                        author,
                        clock.instant(),
                        "",
                        List.of()));
    }

    void add(long decision, ScoreChange change) {
        log.addChange(decision, change.attemptId(), change.before(), change.after());
    }
}
