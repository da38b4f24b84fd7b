package org.hyperstat.app.gradebook;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.app.assignments.StepNames;
import org.hyperstat.app.attempts.Grades;
import org.hyperstat.app.attempts.Scoring;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.gradebook.Statistics;
import org.springframework.stereotype.Component;

/** Names for people of all steps that a task has, in sample variants and in those that were marked. */
@Component
public class StepTitles {
    private final StepNames samples;
    private final Statistics statistics;
    private final Schemes schemes;
    private final Attempts attempts;
    private final Grades grades;

    StepTitles(StepNames samples, Statistics statistics, Schemes schemes, Attempts attempts, Grades grades) {
        this.samples = samples;
        this.statistics = statistics;
        this.schemes = schemes;
        this.attempts = attempts;
        this.grades = grades;
    }

    /** By step id, in the order in which students work. */
    public Map<String, String> of(Task task, Locale language) {
        Map<String, String> sampled = samples.of(task, language);
        Map<String, String> titles = new LinkedHashMap<>();
        for (Statistics.StepTally tally : statistics.steps(task.id())) {
            String title = sampled.get(tally.step());
            titles.put(tally.step(), title != null ? title : fromAnAttempt(task, tally, language));
        }
        sampled.forEach(titles::putIfAbsent);
        return titles;
    }

    private String fromAnAttempt(Task task, Statistics.StepTally tally, Locale language) {
        return attempts.find(tally.sampleAttemptId())
                .map(attempt -> new Scoring(schemes.of(task.assignmentId()), grades.workOf(attempt)).score(task))
                .flatMap(score -> score.exercise().step(tally.step()))
                .map(step -> StepNames.nameOf(step).plain(language))
                .orElse(tally.step());
    }
}
