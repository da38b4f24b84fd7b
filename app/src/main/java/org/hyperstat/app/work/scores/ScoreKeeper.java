package org.hyperstat.app.work.scores;

import java.util.List;
import java.util.Optional;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.assignments.Extensions;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.StepOverrides;
import org.hyperstat.db.attempts.StoredScores;
import org.hyperstat.db.attempts.StoredStepScore;
import org.hyperstat.db.attempts.Submissions;
import org.hyperstat.grader.Diagnosis;
import org.hyperstat.grader.points.StepScore;
import org.hyperstat.grader.points.TaskScore;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The one place that stores scores. It keeps them equal to what {@link AttemptScorer} gives for the stored work. */
@Component
public class ScoreKeeper {
    private final AssignmentPlans plans;
    private final Attempts attempts;
    private final Submissions submissions;
    private final StepOverrides overrides;
    private final Extensions extensions;
    private final StoredScores storedScores;

    ScoreKeeper(
            AssignmentPlans plans,
            Attempts attempts,
            Submissions submissions,
            StepOverrides overrides,
            Extensions extensions,
            StoredScores storedScores) {
        this.plans = plans;
        this.attempts = attempts;
        this.submissions = submissions;
        this.overrides = overrides;
        this.extensions = extensions;
        this.storedScores = storedScores;
    }

    public StoredWork workOf(Attempt attempt) {
        return new StoredWork(
                attempt,
                attempts.problems(attempt.id()),
                submissions.of(attempt.id()),
                overrides.of(attempt.id()),
                Optional.ofNullable(attempt.rosterEntryId())
                        .flatMap(entry -> extensions.find(attempt.assignmentId(), entry))
                        .orElse(null));
    }

    /** Scores the attempt again from what is stored now. It joins the caller's transaction, and locks the attempt. */
    @Transactional
    public ScoreChange scoreAgain(long attemptId) {
        Attempt attempt = attempts.lock(attemptId).orElseThrow(Refusal::notFound);
        storeAll(attempt);
        return new ScoreChange(
                attemptId,
                attempt.points(),
                attempts.find(attemptId).orElseThrow().points());
    }

    /** Scores a hand-in, unless another request or node has. */
    @Transactional
    public void scoreIfWaiting(long attemptId) {
        attempts.lock(attemptId).filter(Attempt::awaitsScoring).ifPresent(this::storeAll);
    }

    private void storeAll(Attempt locked) {
        AssignmentPlan plan = plans.of(locked.assignmentId());
        store(locked, plan, plan.tasks());
        storedScores.noteScored(locked.id());
    }

    /** Scores those tasks again. The caller holds the attempt's lock. */
    public void store(Attempt attempt, AssignmentPlan plan, List<Task> changed) {
        AttemptScorer scorer = new AttemptScorer(plan, workOf(attempt));
        if (attempt.isTrial() || attempt.isWithdrawn() || !scorer.hasPoints()) {
            return;
        }
        // The first results cover all tasks, so that voided steps count in those that were never touched.
        for (Task task : attempt.points() == null ? plan.tasks() : changed) {
            TaskScore score = scorer.score(task);
            storedScores.store(
                    attempt.id(),
                    task.id(),
                    score.points(),
                    score.steps().stream().map(ScoreKeeper::row).toList());
        }
        storedScores.addUp(attempt.id());
    }

    private static StoredStepScore row(StepScore score) {
        Diagnosis diagnosis = score.mark().diagnosis();
        return new StoredStepScore(
                score.step(),
                score.mark().verdict().toString(),
                diagnosis == null ? null : diagnosis.id(),
                score.tries(),
                score.points(),
                score.max());
    }
}
