package org.hyperstat.app.grading.insight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Reading;
import org.hyperstat.grader.Verdict;
import org.hyperstat.grader.points.StepScore;
import org.hyperstat.grader.points.TaskScore;

/**
 * One student's numbers in one task, as far as they can be compared with others'.
 *
 * @param keys by step, for the student's own primary system
 * @param misses the answers that are far from those keys, and that no typical slip explains
 */
record ComparableAnswers(long attemptId, Map<String, Double> keys, List<Miss> misses) {
    /** Nearer than this, an answer may be the student's own key, worked with rounded numbers. */
    private static final double OWN = 0.03;

    /** @param fresh false if it follows from the student's earlier answers, and so says little of its own */
    record Miss(String step, double typed, boolean fresh) {}

    static ComparableAnswers of(long attemptId, TaskScore score) {
        Map<String, Double> keys = new HashMap<>();
        List<Miss> misses = new ArrayList<>();
        for (StepScore marked : score.steps()) {
            NumberStep step =
                    score.exercise().step(marked.step()).flatMap(Step::asNumber).orElse(null);
            if (step != null && step.kind().isMeasured()) {
                keys.put(step.id(), step.key());
                Verdict verdict = marked.mark().verdict();
                if ((verdict == Verdict.WRONG || verdict == Verdict.FOLLOW_THROUGH)
                        && marked.mark().diagnosis() == null
                        && Reading.of(score.answers().text(step.id()), step) instanceof Reading.Read read
                        && Math.abs(read.value() - step.key()) > OWN * Math.abs(step.key())) {
                    misses.add(new Miss(step.id(), read.value(), verdict == Verdict.WRONG));
                }
            }
        }
        return new ComparableAnswers(attemptId, keys, misses);
    }
}
