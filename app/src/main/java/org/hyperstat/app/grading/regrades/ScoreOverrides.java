package org.hyperstat.app.grading.regrades;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.app.work.scores.AttemptScorer;
import org.hyperstat.app.work.scores.ScoreChange;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.app.work.scores.ScoreRevised;
import org.hyperstat.app.work.scores.StoredWork;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.StepOverride;
import org.hyperstat.db.attempts.StepOverrides;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.gradebook.SettingChange;
import org.hyperstat.grader.points.Points;
import org.hyperstat.grader.points.TaskScore;
import org.hyperstat.grader.points.TaskWorth;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Sets the points of one step of one attempt, whatever the rules say, and takes that back. */
@Component
@Transactional
public class ScoreOverrides {
    private final AssignmentPlans plans;
    private final Attempts attempts;
    private final StepOverrides overrides;
    private final ScoreKeeper scoreKeeper;
    private final GradeLog log;
    private final ApplicationEventPublisher events;

    ScoreOverrides(
            AssignmentPlans plans,
            Attempts attempts,
            StepOverrides overrides,
            ScoreKeeper scoreKeeper,
            GradeLog log,
            ApplicationEventPublisher events) {
        this.plans = plans;
        this.attempts = attempts;
        this.overrides = overrides;
        this.scoreKeeper = scoreKeeper;
        this.log = log;
        this.events = events;
    }

    public void set(Attempt attempt, StepOverride override, ChangeAuthor author) {
        change(attempt, override.taskId(), override.step(), override, override.reason(), author);
    }

    /** The step earns what the rules give again. Nothing happens if it has no override. */
    void withdraw(Attempt attempt, long taskId, String step, String reason, ChangeAuthor author) {
        change(attempt, taskId, step, null, reason, author);
    }

    /** Refuses a step that the attempt does not have, and an attempt that has no points yet. */
    MarkedStep find(AssignmentPlan plan, Attempt attempt, long taskId, String step) {
        Task task = plan.task(taskId).orElseThrow(Refusal::notFound);
        AttemptScorer scorer = new AttemptScorer(plan, scoreKeeper.workOf(attempt));
        if (!scorer.hasPoints()) {
            throw Refusal.conflict("override.refused.unmarked");
        }
        TaskScore score = scorer.score(task);
        return new MarkedStep(
                task,
                score.exercise().step(step).orElseThrow(Refusal::notFound),
                score.step(step).orElseThrow(Refusal::notFound),
                score.answers().text(step));
    }

    /**
     * What an override would do to its step and to the whole attempt.
     *
     * @param override null to withdraw the one that the step has
     */
    Effect effectOf(AssignmentPlan plan, Attempt attempt, MarkedStep marked, @Nullable StepOverride override) {
        StoredWork work = scoreKeeper.workOf(attempt);
        Task task = marked.task();
        String step = marked.step().id();
        List<StepOverride> others = Stream.concat(
                        work.overrides().stream()
                                .filter(other -> other.taskId() != task.id()
                                        || !other.step().equals(step)),
                        Stream.ofNullable(override))
                .toList();
        AttemptScorer changed = new AttemptScorer(
                plan, new StoredWork(attempt, work.problems(), work.submissions(), others, work.extension()));
        return new Effect(
                override == null,
                Points.rounded(changed.score(task).step(step).orElseThrow().points()),
                new AttemptScorer(plan, work).points(),
                changed.points());
    }

    /** The points that a step would have, and those of its attempt before and after. */
    record Effect(boolean withdrawal, double step, double before, double after) {}

    private void change(
            Attempt given,
            long taskId,
            String step,
            @Nullable StepOverride override,
            String reason,
            ChangeAuthor author) {
        AssignmentPlan plan = plans.lock(given.assignmentId());
        Attempt attempt = attempts.lock(given.id()).orElseThrow(Refusal::notFound);
        MarkedStep before = find(plan, attempt, taskId, step);
        // Nothing changes, as after a double click, so nothing is logged.
        if (Objects.equals(
                before.score().override(),
                override == null ? null : new TaskWorth.StaffShare(override.share(), override.reason()))) {
            return;
        }
        if (override == null) {
            overrides.remove(attempt.id(), taskId, step);
        } else {
            overrides.set(attempt.id(), override);
        }
        ScoreChange change = scoreKeeper.scoreAgain(attempt.id());
        events.publishEvent(new ScoreRevised(change));
        SettingChange amendment = new SettingChange(
                SettingChange.Setting.POINTS,
                plan.numberOf(before.task()),
                before.name().plain(author.language()),
                SettingChanges.written(before.points()),
                SettingChanges.written(find(plan, attempt, taskId, step).points()));
        GradeDecision.Kind kind =
                override == null ? GradeDecision.Kind.OVERRIDE_WITHDRAWN : GradeDecision.Kind.OVERRIDE;
        long decision = log.add(
                plan.assignment().courseId(),
                new GradeDecision(
                        kind,
                        plan.id(),
                        attempt.rosterEntryId(),
                        author.account(),
                        author.now(),
                        reason,
                        List.of(amendment)));
        log.addChange(decision, attempt.id(), change.before(), change.after());
    }
}
