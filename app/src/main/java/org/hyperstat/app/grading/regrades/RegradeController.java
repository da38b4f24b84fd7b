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
import org.hyperstat.app.platform.web.Notice;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A regrade takes two steps on one page: nothing is applied that its author has not seen previewed. */
@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/assignments/{assignment}/regrade")
class RegradeController {
    private static final String PAGE = "gradebook/regrade";

    private final AssignmentPlans plans;
    private final StepTitles titles;
    private final Regrader regrader;
    private final Clock clock;

    RegradeController(AssignmentPlans plans, StepTitles titles, Regrader regrader, Clock clock) {
        this.plans = plans;
        this.titles = titles;
        this.regrader = regrader;
        this.clock = clock;
    }

    @GetMapping
    String show(CourseAccess access, @PathVariable long assignment, Locale language, Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        model.addAttribute("plan", plan)
                .addAttribute("steps", steps(plan, language))
                .addAttribute("form", RegradeForm.of(plan));
        return PAGE;
    }

    @PostMapping
    String preview(
            CourseAccess access,
            @PathVariable long assignment,
            @Valid @ModelAttribute("form") RegradeForm form,
            BindingResult errors,
            Locale language,
            Model model) {
        AssignmentPlan before = plans.visibleTo(access, assignment);
        read(form, errors, before, language, model)
                .ifPresent(after -> model.addAttribute("forecast", regrader.forecast(before, after, language)));
        return PAGE;
    }

    @PostMapping(params = "seal")
    String apply(
            CourseAccess access,
            @PathVariable long assignment,
            @Valid @ModelAttribute("form") RegradeForm form,
            BindingResult errors,
            Locale language,
            Model model,
            RedirectAttributes redirect) {
        AssignmentPlan before = plans.visibleTo(access, assignment);
        AssignmentPlan after = read(form, errors, before, language, model).orElse(null);
        if (after == null) {
            return PAGE;
        }
        if (!Regrader.seal(regrader.amendments(before, after, language)).equals(form.seal())) {
            errors.reject("regrade.fault.unseen");
        }
        if (form.statedReason().isEmpty()) {
            errors.rejectValue("reason", "NotBlank");
        }
        if (errors.hasErrors()) {
            model.addAttribute("forecast", regrader.forecast(before, after, language));
            return PAGE;
        }
        long decision = regrader.apply(
                before, after, form.statedReason(), new ChangeAuthor(access.account(), clock.instant(), language));
        Notice.success(redirect, "regrade.done");
        return access.redirect("/gradebook/log/" + decision);
    }

    /** The plan that the form asks for; empty if one of its settings has a fault. */
    private Optional<AssignmentPlan> read(
            RegradeForm form, BindingResult errors, AssignmentPlan before, Locale language, Model model) {
        Map<Long, Map<String, String>> steps = steps(before, language);
        model.addAttribute("plan", before).addAttribute("steps", steps);
        AssignmentPlan after = form.read(errors, before, steps);
        return errors.getErrorCount() > errors.getFieldErrorCount("reason") ? Optional.empty() : Optional.of(after);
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
