package org.hyperstat.app.paper.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.paper.series.Exam;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Paging;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.app.sheet.Passages;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.SeriesDegrees;
import org.hyperstat.db.paper.SheetProblem;
import org.hyperstat.db.paper.StruckVariants;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.fairness.FairnessReport;
import org.hyperstat.grader.fairness.Profile;
import org.hyperstat.grader.fairness.Series;
import org.hyperstat.grader.fairness.Supply;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Shows the variants that the sheets will have, or have, for one task. Until they are printed, one can be struck out. */
@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/assignments/{assignment}/paper/variants/{task}")
class VariantsController {
    private static final int ON_A_PAGE = 10;
    private static final int MOST_STRUCK = 1000;

    private final AssignmentPlans plans;
    private final SheetDealer dealer;
    private final PaperSheets sheets;
    private final StruckVariants struck;
    private final SeriesDegrees degrees;
    private final Messages messages;

    VariantsController(
            AssignmentPlans plans,
            SheetDealer dealer,
            PaperSheets sheets,
            StruckVariants struck,
            SeriesDegrees degrees,
            Messages messages) {
        this.plans = plans;
        this.dealer = dealer;
        this.sheets = sheets;
        this.struck = struck;
        this.degrees = degrees;
        this.messages = messages;
    }

    record Card(int sheet, int variant, Exercise exercise, List<Text> keys) {}

    @GetMapping
    String show(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable long task,
            @RequestParam(defaultValue = "1") int page,
            Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        Task shown = taskOf(plan, task);
        int index = plan.numberOf(shown) - 1;
        int issued = sheets.count(assignment);
        Paging paging = new Paging(page, ON_A_PAGE, issued > 0 ? issued : Series.DISTANCE);
        int last = paging.offset() + ON_A_PAGE;
        List<SheetProblem> problems;
        if (issued > 0) {
            problems = sheets.between(assignment, paging.offset() + 1, last).stream()
                    .map(sheet -> sheet.problems().get(index))
                    .toList();
        } else {
            Supply supply = dealer.supplies(plan).get(index);
            model.addAttribute("degree", supply.degree()).addAttribute("degrees", degreesToOffer(supply));
            List<Series.Pick> picks = Series.of(supply, last, () -> {});
            if (picks.size() < last) {
                paging = new Paging(page, ON_A_PAGE, picks.size());
                model.addAttribute("available", picks.size());
            }
            problems = picks.stream()
                    .skip(paging.offset())
                    .map(pick -> new SheetProblem(pick.number(), pick.code(), pick.problem(), supply.prescribed()))
                    .toList();
        }
        addCards(problems, paging, plan.rulesOf(shown), model);
        model.addAttribute("plan", plan)
                .addAttribute("task", shown)
                .addAttribute("paging", paging)
                .addAttribute("printed", issued > 0)
                .addAttribute("struck", struck.of(task));
        return "paper/variants";
    }

    @PostMapping
    @Transactional
    String strike(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable long task,
            @RequestParam(defaultValue = "0") int strike,
            @RequestParam(defaultValue = "1") int page,
            RedirectAttributes redirect) {
        if (lockUnprinted(access, assignment, task, redirect) && strike > 0) {
            if (struck.of(task).size() >= MOST_STRUCK) {
                Notice.problem(redirect, "paper.variants.tooMany", MOST_STRUCK);
            } else {
                struck.strike(task, strike);
                Notice.success(redirect, "paper.variants.wasStruck", Integer.toString(strike));
            }
        }
        return access.redirect(path(assignment, task) + "?page=" + page);
    }

    @PostMapping(params = "restore")
    @Transactional
    String restore(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable long task,
            @RequestParam(defaultValue = "0") int restore,
            @RequestParam(defaultValue = "1") int page,
            RedirectAttributes redirect) {
        if (lockUnprinted(access, assignment, task, redirect)) {
            struck.restore(task, restore);
        }
        return access.redirect(path(assignment, task) + "?page=" + page);
    }

    @PostMapping("/degree")
    @Transactional
    String chooseDegree(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable long task,
            @RequestParam(required = false) @Nullable Integer degree,
            RedirectAttributes redirect) {
        if (lockUnprinted(access, assignment, task, redirect)) {
            degrees.set(task, degree);
        }
        return access.redirect(path(assignment, task));
    }

    /** Locks the assignment. False, with a notice, if its sheets are printed and its variants thereby fixed. */
    private boolean lockUnprinted(CourseAccess access, long assignment, long task, RedirectAttributes redirect) {
        taskOf(plans.lock(plans.visibleTo(access, assignment).id()), task);
        boolean printed = sheets.count(assignment) > 0;
        if (printed) {
            Notice.problem(redirect, "paper.variants.printed");
        }
        return !printed;
    }

    private static String path(long assignment, long task) {
        return PrintController.path(assignment) + "/variants/" + task;
    }

    /**
     * The degrees to choose from; none if the family has only one. The chosen degree is always listed, so that it can
     * be undone.
     */
    private static List<Integer> degreesToOffer(Supply supply) {
        List<Integer> found = Stream.concat(Series.degreesOf(supply).stream(), Stream.ofNullable(supply.degree()))
                .distinct()
                .sorted()
                .toList();
        return found.size() > 1 || supply.degree() != null ? found : List.of();
    }

    private static Task taskOf(AssignmentPlan plan, long task) {
        return plan.task(task).filter(found -> plan.assignment().isOnPaper()).orElseThrow(Refusal::notFound);
    }

    private void addCards(List<SheetProblem> problems, Paging paging, Rules rules, Model model) {
        FairnessReport report = new FairnessReport();
        List<Card> cards = new ArrayList<>();
        for (SheetProblem problem : problems) {
            Exercise exercise = Exam.pose(problem);
            report.add(new Profile(problem.problem(), exercise, rules));
            cards.add(new Card(
                    paging.offset() + cards.size() + 1,
                    problem.variant(),
                    exercise,
                    exercise.steps().stream().flatMap(VariantsController::key).toList()));
        }
        Text heading = language ->
                Text.literal(messages.text(language, "paper.variants.fairness")).spans(language);
        model.addAttribute("cards", cards)
                .addAttribute("report", Passages.of(cards.isEmpty() ? List.of() : List.of(report.passage(heading))));
    }

    private static Stream<Text> key(Step step) {
        return step.match(
                number -> Stream.of(number.printed()),
                choice -> Stream.of(choice.printedKey()),
                redundants -> Stream.empty(),
                diagram -> Stream.empty());
    }
}
