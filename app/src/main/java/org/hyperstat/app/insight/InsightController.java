package org.hyperstat.app.insight;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hyperstat.app.access.Admits;
import org.hyperstat.app.access.Audience;
import org.hyperstat.app.access.CourseAccess;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.app.attempts.Grades;
import org.hyperstat.app.attempts.Scoring;
import org.hyperstat.app.attempts.StepScore;
import org.hyperstat.app.gradebook.StepTitles;
import org.hyperstat.app.web.Refusal;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.gradebook.Statistics;
import org.hyperstat.grader.Diagnosis;
import org.hyperstat.text.Text;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** How an assignment went: the scores, each step, and the most common slips. */
@Controller
class InsightController {
    private static final int DIAGNOSES = 8;

    private final Schemes schemes;
    private final Attempts attempts;
    private final Statistics statistics;
    private final StepTitles titles;
    private final Grades grades;

    InsightController(Schemes schemes, Attempts attempts, Statistics statistics, StepTitles titles, Grades grades) {
        this.schemes = schemes;
        this.attempts = attempts;
        this.statistics = statistics;
        this.titles = titles;
        this.grades = grades;
    }

    record TaskSteps(Task task, List<StepLine> steps) {}

    record StepLine(Text title, Statistics.StepTally tally) {}

    /**
     * A diagnosis in the words that one student got.
     *
     * @param path where that student got them
     */
    record DiagnosisLine(Statistics.DiagnosisTally tally, Text words, String path) {}

    @GetMapping("/courses/{course}/assignments/{assignment}/insight")
    @Admits(Audience.STAFF)
    String show(CourseAccess access, @PathVariable long assignment, Model model) {
        Scheme scheme = schemes.visibleTo(access, assignment);
        List<Attempt> marked = attempts.ofAssignment(assignment).stream()
                .filter(attempt -> attempt.points() != null)
                .toList();
        model.addAttribute("scheme", scheme);
        if (!marked.isEmpty()) {
            List<Double> points = marked.stream()
                    .map(attempt -> Objects.requireNonNull(attempt.points()))
                    .toList();
            model.addAttribute("histogram", Histogram.of(points, scheme.points()))
                    .addAttribute(
                            "working", marked.stream().filter(Attempt::isOpen).count())
                    .addAttribute(
                            "tasks", scheme.tasks().stream().map(this::steps).toList())
                    .addAttribute(
                            "diagnoses",
                            statistics.diagnoses(assignment, DIAGNOSES).stream()
                                    .map(tally -> line(scheme, tally))
                                    .toList());
        }
        return "insight/assignment";
    }

    private TaskSteps steps(Task task) {
        Map<String, Text> names = titles.of(task);
        return new TaskSteps(
                task,
                statistics.steps(task.id()).stream()
                        .map(tally -> new StepLine(names.getOrDefault(tally.step(), Text.literal(tally.step())), tally))
                        .toList());
    }

    /** Only ids are stored, and the words belong to the family, so one attempt is marked again to get them. */
    private DiagnosisLine line(Scheme scheme, Statistics.DiagnosisTally tally) {
        Attempt sample = attempts.find(tally.sampleAttemptId()).orElseThrow(Refusal::notFound);
        Scoring scoring = new Scoring(scheme, grades.workOf(sample));
        String path = "/attempts/" + sample.id();
        for (Task task : scheme.tasks()) {
            for (StepScore step : scoring.score(task).steps()) {
                Diagnosis diagnosis = step.mark().diagnosis();
                if (diagnosis != null && diagnosis.id().equals(tally.diagnosis())) {
                    return new DiagnosisLine(
                            tally,
                            diagnosis.hint(),
                            path + "/tasks/" + scheme.numberOf(task) + "#answer-step-" + step.step());
                }
            }
        }
        return new DiagnosisLine(tally, Text.literal(tally.diagnosis()), path);
    }
}
