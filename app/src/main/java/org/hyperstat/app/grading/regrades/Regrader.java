package org.hyperstat.app.grading.regrades;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.gradebook.Regrades;
import org.hyperstat.db.gradebook.SettingChange;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Changes what decides the points of an assignment. {@link RegradeRuns} then marks its attempts again. */
@Component
public class Regrader {
    private final AssignmentPlans plans;
    private final Assignments assignments;
    private final Tasks tasks;
    private final StepTitles titles;
    private final GradeLog log;
    private final Regrades regrades;
    private final RegradeRuns runs;
    private final TransactionTemplate transaction;

    Regrader(
            AssignmentPlans plans,
            Assignments assignments,
            Tasks tasks,
            StepTitles titles,
            GradeLog log,
            Regrades regrades,
            RegradeRuns runs,
            TransactionTemplate transaction) {
        this.plans = plans;
        this.assignments = assignments;
        this.tasks = tasks;
        this.titles = titles;
        this.log = log;
        this.regrades = regrades;
        this.runs = runs;
        this.transaction = transaction;
    }

    List<SettingChange> amendments(AssignmentPlan before, AssignmentPlan after, Locale language) {
        return SettingChanges.between(before, after, task -> titles.plain(task, language), regrades::countOverrides);
    }

    /** The plan with the marking that it had before that regrade. Refuses a regrade of another assignment. */
    AssignmentPlan asBefore(long regradeId, AssignmentPlan plan) {
        return regrades.replacedBy(regradeId)
                .filter(replaced -> replaced.assignmentId() == plan.id())
                .map(replaced -> Marking.fromJson(replaced.marking()).appliedTo(plan))
                .orElseThrow(Refusal::notFound);
    }

    /** As {@link #begin}, and then marks all attempts again in the caller's thread. */
    public long apply(AssignmentPlan before, AssignmentPlan after, String reason, ChangeAuthor author) {
        long id = begin(before, after, reason, author);
        runs.finish(id);
        return id;
    }

    /**
     * Stores and logs the new marking, and returns the id of the log's entry. The assignment is locked for that alone.
     *
     * @throws Refusal if the assignment is no longer marked as in {@code before}
     */
    long begin(AssignmentPlan before, AssignmentPlan after, String reason, ChangeAuthor author) {
        // Or the log would put this regrade's changes down to the last one.
        runs.finishAllOf(Set.of(before.id()));
        GradeDecision decision = new GradeDecision(
                GradeDecision.Kind.REGRADE,
                before.id(),
                null,
                author.account(),
                author.now(),
                reason,
                amendments(before, after, author.language()));
        return Objects.requireNonNull(transaction.execute(status -> store(before, after, decision)));
    }

    private long store(AssignmentPlan before, AssignmentPlan after, GradeDecision decision) {
        AssignmentPlan locked = plans.lock(before.id());
        if (!Marking.of(locked).equals(Marking.of(before)) || !locked.tasks().equals(before.tasks())) {
            throw Refusal.outdated();
        }
        assignments.mark(before.id(), after.assignment().marking());
        after.tasks().forEach(tasks::update);
        before.voided().forEach(voided -> tasks.restoreStep(voided.taskId(), voided.step()));
        after.voided().forEach(tasks::voidStep);
        long id = log.add(before.assignment().courseId(), decision);
        regrades.begin(id, Marking.of(before).toJson());
        return id;
    }
}
