package org.hyperstat.app.grading.regrades;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.StepNames;
import org.hyperstat.app.work.scores.AttemptScorer;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.gradebook.ScoreStatistics;
import org.hyperstat.grader.Rules;
import org.hyperstat.text.Text;
import org.springframework.stereotype.Component;

/** Names for people of all steps that a task has, in sample variants and in those that were marked. */
@Component
public class StepTitles {
    private final StepNames samples;
    private final ScoreStatistics statistics;
    private final AssignmentPlans plans;
    private final Attempts attempts;
    private final ScoreKeeper scoreKeeper;

    StepTitles(
            StepNames samples,
            ScoreStatistics statistics,
            AssignmentPlans plans,
            Attempts attempts,
            ScoreKeeper scoreKeeper) {
        this.samples = samples;
        this.statistics = statistics;
        this.plans = plans;
        this.attempts = attempts;
        this.scoreKeeper = scoreKeeper;
    }

    /** By step id, in the order in which students work. */
    public Map<String, Text> of(Task task) {
        Map<String, Text> sampled = samples.sampled(task);
        Map<String, Text> titles = new LinkedHashMap<>();
        for (ScoreStatistics.StepTally tally : statistics.steps(task.id())) {
            Text title = sampled.get(tally.step());
            titles.put(tally.step(), title != null ? title : fromAnAttempt(task, tally));
        }
        sampled.forEach(titles::putIfAbsent);
        return titles;
    }

    /** For lists to choose from, and for the log. A step that has rules of its own is always among them. */
    Map<String, String> plain(Task task, Locale language) {
        Map<String, String> titles = new LinkedHashMap<>();
        of(task).forEach((step, title) -> titles.put(step, title.plain(language)));
        Rules.fromJson(task.rules()).steps().keySet().forEach(step -> titles.putIfAbsent(step, step));
        return titles;
    }

    private Text fromAnAttempt(Task task, ScoreStatistics.StepTally tally) {
        return attempts.find(tally.sampleAttemptId())
                .map(attempt ->
                        new AttemptScorer(plans.of(task.assignmentId()), scoreKeeper.workOf(attempt)).score(task))
                .flatMap(score -> score.exercise().step(tally.step()))
                .map(StepNames::nameOf)
                .orElse(Text.literal(tally.step()));
    }
}
