package org.hyperstat.app.grading.regrades;

import jakarta.validation.Valid;
import java.time.Clock;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.jobs.Jobs;
import org.hyperstat.app.platform.jobs.Workers;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.db.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/**
 * A regrade takes two steps on one page: nothing is applied that its author has not seen previewed. Both steps mark every
 * attempt in the background. The page asks for their {@code progress}; a request without that waits for their end.
 */
@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/assignments/{assignment}/regrade")
class RegradeController {
    private static final String PAGE = "gradebook/regrade";

    private final AssignmentPlans plans;
    private final StepTitles titles;
    private final Forecaster forecaster;
    private final Regrader regrader;
    private final RegradeRuns runs;
    private final Jobs jobs;
    private final Clock clock;

    RegradeController(
            AssignmentPlans plans,
            StepTitles titles,
            Forecaster forecaster,
            Regrader regrader,
            RegradeRuns runs,
            Jobs jobs,
            Clock clock) {
        this.plans = plans;
        this.titles = titles;
        this.forecaster = forecaster;
        this.regrader = regrader;
        this.runs = runs;
        this.jobs = jobs;
        this.clock = clock;
    }

    /** What the job of a preview is given. Its marking tells whether the preview is still true. */
    record Question(RegradeForm form, Marking before, Locale language) {}

    /** @param undo a regrade whose earlier rules are to fill the form */
    @GetMapping
    String show(
            CourseAccess access,
            @PathVariable long assignment,
            @RequestParam(required = false) @Nullable Long undo,
            Locale language,
            Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        AssignmentPlan shown = basis(plan, undo);
        model.addAttribute("plan", plan)
                .addAttribute("steps", steps(shown, language))
                .addAttribute("form", RegradeForm.of(shown, undo));
        return PAGE;
    }

    @GetMapping(params = "job")
    String showPreview(
            CourseAccess access, @PathVariable long assignment, @RequestParam long job, Locale language, Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        Job preview = jobs.find(access.courseId(), pageOf(plan), job);
        if (preview.isRunning()) {
            return Jobs.progressPage("regrade.previewing", preview.percent(), model);
        }
        Question question = Jobs.inputOf(preview, Question.class);
        RegradeForm form = question.form();
        BindingResult errors = new BeanPropertyBindingResult(form, "form");
        model.addAllAttributes(errors.getModel());
        read(form, errors, plan, language, model);
        if (!question.before().equals(Marking.of(plan))) {
            errors.reject("form.stale");
            return PAGE;
        }
        if (preview.isDone() && form.seal() != null) {
            checkConsent(form, Jobs.resultOf(preview, Forecast.class).seal(), errors);
        }
        return outcome(preview, plan, errors, model);
    }

    @PostMapping
    String preview(
            CourseAccess access,
            @PathVariable long assignment,
            @Valid @ModelAttribute("form") RegradeForm form,
            BindingResult errors,
            @RequestParam(defaultValue = "false") boolean progress,
            Locale language,
            Model model) {
        AssignmentPlan before = plans.visibleTo(access, assignment);
        return read(form, errors, before, language, model)
                .map(after -> forecast(form, before, after, language, progress))
                .map(job -> outcomeOrProgress(access, job, before, errors, model))
                .orElse(PAGE);
    }

    @PostMapping(params = "seal")
    String apply(
            CourseAccess access,
            @PathVariable long assignment,
            @Valid @ModelAttribute("form") RegradeForm form,
            BindingResult errors,
            @RequestParam(defaultValue = "false") boolean progress,
            Locale language,
            Model model,
            RedirectAttributes redirect) {
        AssignmentPlan before = plans.visibleTo(access, assignment);
        AssignmentPlan after = read(form, errors, before, language, model).orElse(null);
        if (after == null) {
            return PAGE;
        }
        checkConsent(form, Forecast.seal(regrader.amendments(before, after, language)), errors);
        if (errors.hasErrors()) {
            return outcomeOrProgress(access, forecast(form, before, after, language, progress), before, errors, model);
        }
        long decision = regrader.begin(
                before, after, form.statedReason(), new ChangeAuthor(access.account(), clock.instant(), language));
        if (runs.run(decision, progress)) {
            Notice.success(redirect, "regrade.done");
        }
        return access.redirect("/gradebook/log/" + decision);
    }

    private static void checkConsent(RegradeForm form, String seal, BindingResult errors) {
        if (!seal.equals(form.seal())) {
            errors.reject("regrade.fault.unseen");
        }
        if (form.statedReason().isEmpty()) {
            errors.rejectValue("reason", "NotBlank");
        }
    }

    private Job forecast(
            RegradeForm form, AssignmentPlan before, AssignmentPlan after, Locale language, boolean showsProgress) {
        return jobs.run(
                new Jobs.Order(
                        Workers.Queue.REGRADES,
                        before.assignment().courseId(),
                        pageOf(before),
                        new Question(form, Marking.of(before), language)),
                showsProgress,
                progress -> forecaster.forecast(before, after, language, progress));
    }

    private String outcomeOrProgress(
            CourseAccess access, Job preview, AssignmentPlan plan, BindingResult errors, Model model) {
        return preview.isRunning()
                ? access.redirect(preview.page() + "?job=" + preview.id())
                : outcome(preview, plan, errors, model);
    }

    private String outcome(Job preview, AssignmentPlan plan, BindingResult errors, Model model) {
        if (preview.isDone()) {
            model.addAttribute(
                    "forecast", Jobs.resultOf(preview, Forecast.class).named(forecaster.names(plan)));
        } else {
            errors.reject("job.failed");
        }
        return PAGE;
    }

    /** The plan that the form asks for; empty if one of its settings has a fault. */
    private Optional<AssignmentPlan> read(
            RegradeForm form, BindingResult errors, AssignmentPlan before, Locale language, Model model) {
        AssignmentPlan basis = basis(before, form.undo());
        Map<Long, Map<String, String>> steps = steps(basis, language);
        model.addAttribute("plan", before).addAttribute("steps", steps);
        AssignmentPlan after = form.read(errors, basis, steps);
        return errors.getErrorCount() > errors.getFieldErrorCount("reason") ? Optional.empty() : Optional.of(after);
    }

    /** The plan that the form was filled from. */
    private AssignmentPlan basis(AssignmentPlan plan, @Nullable Long undo) {
        return undo == null ? plan : regrader.asBefore(undo, plan);
    }

    private static String pageOf(AssignmentPlan plan) {
        return "/assignments/" + plan.id() + "/regrade";
    }

    private Map<Long, Map<String, String>> steps(AssignmentPlan plan, Locale language) {
        Map<Long, Map<String, String>> steps = new HashMap<>();
        plan.tasks().forEach(task -> steps.put(task.id(), titles.plain(task, language)));
        plan.voided()
                .forEach(voided ->
                        Objects.requireNonNull(steps.get(voided.taskId())).putIfAbsent(voided.step(), voided.step()));
        return steps;
    }
}
