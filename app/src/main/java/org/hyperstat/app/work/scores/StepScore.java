package org.hyperstat.app.work.scores;

import org.hyperstat.db.assignments.VoidedStep;
import org.hyperstat.db.attempts.StepOverride;
import org.hyperstat.db.attempts.StoredStepScore;
import org.hyperstat.grader.Diagnosis;
import org.hyperstat.grader.Mark;
import org.jspecify.annotations.Nullable;

/**
 * What one step earned, in points of its task.
 *
 * @param mark the grader's word on the answer that counts
 * @param max 0 if the step is left out
 */
public record StepScore(
        Mark mark,
        int tries,
        double points,
        double max,
        @Nullable StepOverride override,
        @Nullable VoidedStep voided) {
    public String step() {
        return mark.step();
    }

    StoredStepScore row() {
        Diagnosis diagnosis = mark.diagnosis();
        return new StoredStepScore(
                step(), mark.verdict().toString(), diagnosis == null ? null : diagnosis.id(), tries, points, max);
    }
}
