package org.hyperstat.app.grading.insight;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.grading.regrades.StepTitles;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.app.work.scores.AttemptScorer;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.gradebook.ScoreStatistics;
import org.hyperstat.grader.Diagnosis;
import org.hyperstat.grader.points.StepScore;
import org.hyperstat.text.Text;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** How an assignment went: the scores, each step, and the most common slips. */
@Controller
class InsightController {
    private static final int DIAGNOSES = 8;

    private final AssignmentPlans plans;
    private final Attempts attempts;
    private final ScoreStatistics statistics;
    private final StepTitles titles;
    private final ScoreKeeper scoreKeeper;

    InsightController(
            AssignmentPlans plans,
            Attempts attempts,
            ScoreStatistics statistics,
            StepTitles titles,
            ScoreKeeper scoreKeeper) {
        this.plans = plans;
        this.attempts = attempts;
        this.statistics = statistics;
        this.titles = titles;
        this.scoreKeeper = scoreKeeper;
    }

    record TaskSteps(Task task, List<StepLine> steps) {}

    record StepLine(Text title, ScoreStatistics.StepTally tally) {}

    /**
     * A diagnosis in the words that one student got.
     *
     * @param path where that student got them
     */
    record DiagnosisLine(ScoreStatistics.DiagnosisTally tally, Text words, String path) {}

    @GetMapping("/courses/{course}/assignments/{assignment}/insight")
    @Admits(Audience.STAFF)
    String show(CourseAccess access, @PathVariable long assignment, Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        List<Attempt> marked = attempts.ofAssignment(assignment).stream()
                .filter(attempt -> attempt.points() != null)
                .toList();
        model.addAttribute("plan", plan);
        if (!marked.isEmpty()) {
            List<Double> points = marked.stream()
                    .map(attempt -> Objects.requireNonNull(attempt.points()))
                    .toList();
            model.addAttribute("histogram", Histogram.of(points, plan.points()))
                    .addAttribute(
                            "working", marked.stream().filter(Attempt::isOpen).count())
                    .addAttribute(
                            "tasks", plan.tasks().stream().map(this::steps).toList())
                    .addAttribute(
                            "diagnoses",
                            statistics.diagnoses(assignment, DIAGNOSES).stream()
                                    .map(tally -> line(plan, tally))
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
    private DiagnosisLine line(AssignmentPlan plan, ScoreStatistics.DiagnosisTally tally) {
        Attempt sample = attempts.find(tally.sampleAttemptId()).orElseThrow(Refusal::notFound);
        AttemptScorer scorer = new AttemptScorer(plan, scoreKeeper.workOf(sample));
        String path = "/attempts/" + sample.id();
        for (Task task : plan.tasks()) {
            for (StepScore step : scorer.score(task).steps()) {
                Diagnosis diagnosis = step.mark().diagnosis();
                if (diagnosis != null && diagnosis.id().equals(tally.diagnosis())) {
                    return new DiagnosisLine(
                            tally,
                            diagnosis.hint(),
                            path + "/tasks/" + plan.numberOf(task) + "#answer-step-" + step.step());
                }
            }
        }
        return new DiagnosisLine(tally, Text.literal(tally.diagnosis()), path);
    }
}
