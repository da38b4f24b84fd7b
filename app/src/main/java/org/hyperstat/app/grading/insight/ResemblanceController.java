package org.hyperstat.app.grading.insight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.grading.regrades.StepTitles;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.jobs.Heavy;
import org.hyperstat.app.work.scores.AttemptScorer;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.text.Text;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** The hints that answers fit another variant. They have a page of their own, since every attempt is marked again for them. */
@Controller
class ResemblanceController {
    private final AssignmentPlans plans;
    private final Attempts attempts;
    private final Roster roster;
    private final ScoreKeeper scoreKeeper;
    private final StepTitles titles;

    ResemblanceController(
            AssignmentPlans plans, Attempts attempts, Roster roster, ScoreKeeper scoreKeeper, StepTitles titles) {
        this.plans = plans;
        this.attempts = attempts;
        this.roster = roster;
        this.scoreKeeper = scoreKeeper;
        this.titles = titles;
    }

    record Person(long attemptId, String name) {}

    record Line(Text step, Text typed, Text ownKey) {}

    /** @param task its number */
    record Finding(int task, Person student, List<Person> others, List<Line> lines) {}

    @GetMapping("/courses/{course}/assignments/{assignment}/insight/hints")
    @Admits(Audience.INSTRUCTORS)
    @Heavy
    String show(CourseAccess access, @PathVariable long assignment, Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        Map<Long, String> names = roster.names(access.courseId());
        Map<Long, Person> people = new HashMap<>();
        Map<Task, List<ComparableAnswers>> scripts = new LinkedHashMap<>();
        for (Attempt attempt : attempts.ofAssignment(assignment)) {
            people.put(attempt.id(), new Person(attempt.id(), names.getOrDefault(attempt.rosterEntryId(), "–")));
            AttemptScorer scorer = new AttemptScorer(plan, scoreKeeper.workOf(attempt));
            for (Task task : plan.tasks()) {
                scripts.computeIfAbsent(task, first -> new ArrayList<>())
                        .add(ComparableAnswers.of(attempt.id(), scorer.score(task)));
            }
        }
        List<Finding> findings = new ArrayList<>();
        scripts.forEach((task, ofTask) -> {
            Map<String, Text> steps = titles.of(task);
            ResemblanceSearch.among(ofTask)
                    .forEach(match -> findings.add(finding(plan.numberOf(task), match, people, steps)));
        });
        model.addAttribute("plan", plan).addAttribute("findings", findings).addAttribute("compared", people.size());
        return "insight/hints";
    }

    private static Finding finding(
            int task, ResemblanceSearch.Match match, Map<Long, Person> people, Map<String, Text> steps) {
        ComparableAnswers script = match.script();
        return new Finding(
                task,
                Objects.requireNonNull(people.get(script.attemptId())),
                match.sources().stream().map(people::get).toList(),
                match.fits().stream()
                        .map(miss -> new Line(
                                steps.getOrDefault(miss.step(), Text.literal(miss.step())),
                                Text.number(miss.typed()),
                                Text.number(Objects.requireNonNull(script.keys().get(miss.step())))))
                        .toList());
    }
}
