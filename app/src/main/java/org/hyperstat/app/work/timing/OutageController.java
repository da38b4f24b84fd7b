package org.hyperstat.app.work.timing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.FormFields;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.assignments.Outage;
import org.hyperstat.db.assignments.Outages;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The form on which an instructor gives back the minutes of an outage. */
@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/assignments/{assignment}/outage")
class OutageController {
    private static final int MOST_MINUTES = 7 * 24 * 60;

    private final AssignmentPlans plans;
    private final Outages outages;
    private final OutageCompensation compensation;
    private final Clock clock;

    OutageController(AssignmentPlans plans, Outages outages, OutageCompensation compensation, Clock clock) {
        this.plans = plans;
        this.outages = outages;
        this.compensation = compensation;
        this.clock = clock;
    }

    /** @param offered what {@code began} held when the form was shown */
    record OutageForm(
            @Nullable String began,
            @Nullable String offered,
            @Nullable String minutes) {
        /** Null if the form has a fault. */
        @Nullable
        Outage read(FormFields fields, ZoneId zone, Instant now) {
            Instant from = fields.time("began", began, zone, FormFields.Twice.EARLIER);
            Integer length = fields.whole("minutes", minutes, 1, MOST_MINUTES);
            if (from == null || !from.isBefore(now) || Objects.equals(began, offered)) {
                fields.reject("began", "outage.fault.began");
            }
            if (length == null) {
                fields.reject("minutes", "outage.fault.minutes");
            }
            return from == null || length == null ? null : new Outage(from, from.plus(Duration.ofMinutes(length)));
        }
    }

    @GetMapping
    String ask(CourseAccess access, @PathVariable long assignment, Model model) {
        // Today's date is filled in, and a time that is refused until it is changed.
        Instant nextMinute = clock.instant().truncatedTo(ChronoUnit.MINUTES).plus(Duration.ofMinutes(1));
        String offered = FormFields.written(nextMinute, access.zone());
        model.addAttribute("form", new OutageForm(offered, offered, ""));
        return page(online(access, assignment), model);
    }

    @PostMapping
    String giveBack(
            CourseAccess access,
            @PathVariable long assignment,
            @ModelAttribute("form") OutageForm form,
            BindingResult errors,
            Model model,
            RedirectAttributes redirect) {
        AssignmentPlan plan = online(access, assignment);
        Instant now = clock.instant();
        Outage outage = form.read(new FormFields(errors, ""), access.zone(), now);
        if (outage == null || errors.hasErrors()) {
            return page(plan, model);
        }
        OutageCompensation.Outcome outcome = compensation
                .giveBack(plan.id(), outage, access.account().id(), now)
                .orElse(null);
        if (outcome == null) {
            errors.reject("outage.fault.twice");
            return page(plan, model);
        }
        Notice.success(
                redirect,
                outcome.barred() == 0 ? "outage.given" : "outage.givenBarred",
                outcome.extended(),
                outcome.reopened(),
                outcome.barred());
        return access.redirect("/assignments/" + assignment + "/submissions");
    }

    private AssignmentPlan online(CourseAccess access, long assignment) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        if (plan.assignment().isOnPaper()) {
            throw Refusal.notFound();
        }
        return plan;
    }

    private String page(AssignmentPlan plan, Model model) {
        model.addAttribute("plan", plan).addAttribute("outages", outages.of(plan.id()));
        return "attempts/outage";
    }
}
