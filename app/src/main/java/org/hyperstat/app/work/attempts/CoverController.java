package org.hyperstat.app.work.attempts;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.app.authoring.assignments.ProblemIssuer;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.work.timing.AccessCodes;
import org.hyperstat.app.work.timing.AttemptStage;
import org.hyperstat.app.work.timing.AttemptStarter;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Extensions;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

/** The page before the work: its terms, and the button that starts the clock. For staff that starts a trial. */
@Controller
@Admits(Audience.MEMBERS)
@RequestMapping("/courses/{course}/assignments/{assignment}")
class CoverController {
    private final AssignmentPlans plans;
    private final Attempts attempts;
    private final Extensions extensions;
    private final AttemptStarter starter;
    private final ProblemIssuer issuer;
    private final AccessCodes codes;
    private final Clock clock;

    CoverController(
            AssignmentPlans plans,
            Attempts attempts,
            Extensions extensions,
            AttemptStarter starter,
            ProblemIssuer issuer,
            AccessCodes codes,
            Clock clock) {
        this.plans = plans;
        this.attempts = attempts;
        this.extensions = extensions;
        this.starter = starter;
        this.issuer = issuer;
        this.codes = codes;
        this.clock = clock;
    }

    record CodeForm(@Nullable String code) {}

    @GetMapping
    String cover(
            CourseAccess access, @PathVariable long assignment, @ModelAttribute("form") CodeForm form, Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        Optional<Attempt> begun = attemptOfStudent(access, plan);
        if (begun.isPresent()) {
            return enter(access, begun.get());
        }
        if (!access.isStaff() && plan.assignment().kind() == AssignmentKind.EXAM) {
            issuer.generateAhead(plan, access.rosterEntryId());
        }
        return page(access, plan, model);
    }

    @PostMapping
    String start(
            CourseAccess access,
            @PathVariable long assignment,
            @ModelAttribute("form") CodeForm form,
            BindingResult errors,
            Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        if (access.isStaff()) {
            return enter(access, starter.startTrial(assignment, access.account().id(), clock.instant()));
        }
        AccessCodes.Verdict verdict = attemptOfStudent(access, plan).isPresent()
                ? AccessCodes.Verdict.RIGHT
                : codes.check(
                        plan.assignment(), access.rosterEntryId(), Objects.toString(form.code(), ""), clock.instant());
        if (verdict != AccessCodes.Verdict.RIGHT) {
            errors.rejectValue(
                    "code", verdict == AccessCodes.Verdict.WRONG ? "attempt.code.wrong" : "attempt.code.paused");
            return page(access, plan, model);
        }
        return enter(access, starter.start(assignment, access.rosterEntryId(), clock.instant()));
    }

    private Optional<Attempt> attemptOfStudent(CourseAccess access, AssignmentPlan plan) {
        return access.isStaff() ? Optional.empty() : attempts.findOfStudent(plan.id(), access.rosterEntryId());
    }

    private static String enter(CourseAccess access, Attempt attempt) {
        return access.redirect("/attempts/" + attempt.id() + (attempt.isOpen() ? "/tasks/1" : ""));
    }

    private String page(CourseAccess access, AssignmentPlan plan, Model model) {
        Instant now = clock.instant();
        Deadlines deadlines = plan.deadlines(
                access.isStaff()
                        ? null
                        : extensions.find(plan.id(), access.rosterEntryId()).orElse(null));
        Instant end = deadlines.endOfWork(null, now);
        Duration limit = deadlines.timeLimit();
        model.addAttribute("plan", plan)
                .addAttribute("deadlines", deadlines)
                .addAttribute("stage", AttemptStage.of(deadlines, null, false, now))
                .addAttribute("late", deadlines.isLate(now))
                .addAttribute("cutShort", limit != null && end != null && end.isBefore(now.plus(limit)))
                .addAttribute(
                        "trial",
                        attempts.findTrial(plan.id(), access.account().id()).orElse(null));
        return "attempts/cover";
    }
}
