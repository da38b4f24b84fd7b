package org.hyperstat.app.gradebook;

import java.util.List;
import java.util.Objects;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.app.attempts.GradeChange;
import org.hyperstat.app.attempts.Grades;
import org.hyperstat.app.attempts.Scoring;
import org.hyperstat.app.attempts.TaskScore;
import org.hyperstat.app.web.Refusal;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.StepOverride;
import org.hyperstat.db.attempts.StepOverrides;
import org.hyperstat.db.gradebook.Amendment;
import org.hyperstat.db.gradebook.Decision;
import org.hyperstat.db.gradebook.GradeLog;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Sets the points of one step of one attempt, whatever the rules say, and takes that back. */
@Component
@Transactional
public class Overriding {
    private final Schemes schemes;
    private final Attempts attempts;
    private final StepOverrides overrides;
    private final Grades grades;
    private final GradeLog log;

    Overriding(Schemes schemes, Attempts attempts, StepOverrides overrides, Grades grades, GradeLog log) {
        this.schemes = schemes;
        this.attempts = attempts;
        this.overrides = overrides;
        this.grades = grades;
        this.log = log;
    }

    public void set(Attempt attempt, StepOverride override, Author author) {
        change(attempt, override.taskId(), override.step(), override, override.reason(), author);
    }

    /** The step earns what the rules give again. Nothing happens if it has no override. */
    void withdraw(Attempt attempt, long taskId, String step, String reason, Author author) {
        change(attempt, taskId, step, null, reason, author);
    }

    /** Refuses a step that the attempt does not have, and an attempt that has no points yet. */
    MarkedStep find(Scheme scheme, Attempt attempt, long taskId, String step) {
        Task task = scheme.task(taskId).orElseThrow(Refusal::notFound);
        Scoring scoring = new Scoring(scheme, grades.workOf(attempt));
        if (!scoring.hasPoints()) {
            throw new Refusal(HttpStatus.CONFLICT, "override.refused.unmarked");
        }
        TaskScore score = scoring.score(task);
        return new MarkedStep(
                task,
                score.exercise().step(step).orElseThrow(Refusal::notFound),
                score.step(step).orElseThrow(Refusal::notFound),
                score.answers().text(step));
    }

    private void change(
            Attempt given, long taskId, String step, @Nullable StepOverride override, String reason, Author author) {
        Scheme scheme = schemes.lock(given.assignmentId());
        Attempt attempt = attempts.lock(given.id()).orElseThrow(Refusal::notFound);
        MarkedStep before = find(scheme, attempt, taskId, step);
        // As after a double click.
        if (Objects.equals(before.score().override(), override)) {
            return;
        }
        if (override == null) {
            overrides.remove(attempt.id(), taskId, step);
        } else {
            overrides.set(attempt.id(), override);
        }
        GradeChange change = grades.refresh(attempt.id());
        Amendment amendment = new Amendment(
                Amendment.Setting.POINTS,
                scheme.numberOf(before.task()),
                before.name().plain(author.language()),
                Amendments.written(before.points()),
                Amendments.written(find(scheme, attempt, taskId, step).points()));
        Decision.Kind kind = override == null ? Decision.Kind.OVERRIDE_WITHDRAWN : Decision.Kind.OVERRIDE;
        long decision = log.add(
                scheme.assignment().courseId(),
                new Decision(
                        kind,
                        scheme.id(),
                        attempt.rosterEntryId(),
                        author.account(),
                        author.now(),
                        reason,
                        List.of(amendment)));
        log.addChange(decision, attempt.id(), change.before(), change.after());
    }
}
