package org.hyperstat.app.grading.regrades;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Clock;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.StepOverride;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.gradebook.GradeDecision;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

/**
 * The form that sets the points of a step. The attempt's page links to it from every step. The form sends the points whose
 * effect it has {@code seen}, and others are previewed first; a request without that field is applied at once.
 */
@Controller
@Admits(Audience.STAFF)
@RequestMapping("/courses/{course}/gradebook/attempts/{attempt}/tasks/{task}/steps/{step}")
class OverrideController {
    private final AssignmentPlans plans;
    private final Attempts attempts;
    private final Roster roster;
    private final ScoreOverrides scoreOverrides;
    private final Clock clock;

    OverrideController(
            AssignmentPlans plans, Attempts attempts, Roster roster, ScoreOverrides scoreOverrides, Clock clock) {
        this.plans = plans;
        this.attempts = attempts;
        this.roster = roster;
        this.scoreOverrides = scoreOverrides;
        this.clock = clock;
    }

    record Form(
            @Nullable String points,

            @NotBlank @Size(max = GradeDecision.LONGEST_REASON)
            String reason,

            @Nullable String seen) {
        boolean needsPreview(String change) {
            return seen != null && !seen.equals(change);
        }
    }

    /** What the address names. */
    record Subject(AssignmentPlan plan, Attempt attempt, RosterEntry student, MarkedStep marked) {
        /** The step on the attempt's page. */
        public String path() {
            return "/attempts/" + attempt.id() + "/tasks/" + plan.numberOf(marked.task()) + "#answer-step-"
                    + marked.step().id();
        }
    }

    @GetMapping
    String show(
            CourseAccess access,
            @PathVariable long attempt,
            @PathVariable long task,
            @PathVariable String step,
            Model model) {
        return page(find(access, attempt, task, step), model.addAttribute("form", new Form("", "", "")));
    }

    @PostMapping
    String set(
            CourseAccess access,
            @PathVariable long attempt,
            @PathVariable long task,
            @PathVariable String step,
            @Valid @ModelAttribute("form") Form form,
            BindingResult errors,
            Locale language,
            Model model) {
        Subject subject = find(access, attempt, task, step);
        OptionalDouble share = subject.marked().shareOf(Objects.toString(form.points(), ""));
        if (subject.marked().isLeftOut()) {
            errors.reject("override.leftOut");
        } else if (share.isEmpty()) {
            errors.rejectValue(
                    "points",
                    "editor.fault.number",
                    new Object[] {0, subject.marked().max()},
                    null);
        }
        if (errors.hasErrors()) {
            return page(subject, model);
        }
        StepOverride override =
                new StepOverride(task, step, share.orElseThrow(), form.reason().strip());
        if (form.needsPreview(seal(override))) {
            return preview(subject, override, model);
        }
        scoreOverrides.set(subject.attempt(), override, new ChangeAuthor(access.account(), clock.instant(), language));
        return access.redirect(subject.path());
    }

    @PostMapping(params = "withdraw=true")
    String withdraw(
            CourseAccess access,
            @PathVariable long attempt,
            @PathVariable long task,
            @PathVariable String step,
            @Valid @ModelAttribute("form") Form form,
            BindingResult errors,
            Locale language,
            Model model) {
        Subject subject = find(access, attempt, task, step);
        if (errors.hasErrors()) {
            return page(subject, model);
        }
        if (form.needsPreview(seal(null))) {
            return preview(subject, null, model);
        }
        scoreOverrides.withdraw(
                subject.attempt(),
                task,
                step,
                form.reason().strip(),
                new ChangeAuthor(access.account(), clock.instant(), language));
        return access.redirect(subject.path());
    }

    /** @param override null for a withdrawal */
    private String preview(Subject subject, @Nullable StepOverride override, Model model) {
        model.addAttribute("seen", seal(override))
                .addAttribute(
                        "effect",
                        scoreOverrides.effectOf(subject.plan(), subject.attempt(), subject.marked(), override));
        return page(subject, model);
    }

    private static String seal(@Nullable StepOverride override) {
        return override == null ? "withdrawal" : Double.toString(override.share());
    }

    private static String page(Subject subject, Model model) {
        model.addAttribute("subject", subject);
        return "gradebook/override";
    }

    private Subject find(CourseAccess access, long attemptId, long task, String step) {
        Attempt attempt = attempts.find(attemptId).orElseThrow(Refusal::notFound);
        AssignmentPlan plan = plans.visibleTo(access, attempt.assignmentId());
        RosterEntry student = Optional.ofNullable(attempt.rosterEntryId())
                .flatMap(entry -> roster.find(access.courseId(), entry))
                .orElseThrow(Refusal::notFound);
        return new Subject(plan, attempt, student, scoreOverrides.find(plan, attempt, task, step));
    }
}
