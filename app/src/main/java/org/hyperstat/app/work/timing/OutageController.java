package org.hyperstat.app.work.timing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.Confirmation;
import org.hyperstat.app.authoring.assignments.FormFields;
import org.hyperstat.app.authoring.assignments.Timing;
import org.hyperstat.app.authoring.assignments.TimingEffect;
import org.hyperstat.app.authoring.assignments.Timings;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.assignments.Outage;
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
    private final Timings timings;
    private final Clock clock;

    OutageController(AssignmentPlans plans, Timings timings, Clock clock) {
        this.plans = plans;
        this.timings = timings;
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
            if (from == null || length == null) {
                return null;
            }
            Outage outage = new Outage(from, from.plus(Duration.ofMinutes(length)), now);
            if (from.isBefore(now) && outage.ended().isAfter(now)) {
                fields.reject(
                        "minutes",
                        "outage.fault.future",
                        Duration.between(from, now).toMinutes());
            }
            return outage;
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
            Confirmation confirmation,
            Model model,
            RedirectAttributes redirect) {
        AssignmentPlan plan = online(access, assignment);
        Instant now = clock.instant();
        Outage outage = form.read(new FormFields(errors, ""), access.zone(), now);
        if (outage == null || errors.hasErrors()) {
            return page(plan, model);
        }
        if (timings.of(plan).overlaps(outage)) {
            errors.reject("outage.fault.twice");
            return page(plan, model);
        }
        UnaryOperator<Timing> edit = timing -> timing.plus(outage);
        String seal = Confirmation.seal(outage.began(), outage.ended());
        if (confirmation.awaits(seal)) {
            return page(
                    plan,
                    model.addAttribute("effect", timings.preview(plan, edit)).addAttribute("seal", seal));
        }
        tell(redirect, timings.change(assignment, edit, access.account().id()));
        return access.redirect("/assignments/" + assignment + "/submissions");
    }

    private static void tell(RedirectAttributes redirect, TimingEffect effect) {
        long barred = effect.attemptsWith(TimingEffect.Outcome.BARRED::equals);
        Notice.success(
                redirect,
                barred == 0 ? "outage.given" : "outage.givenBarred",
                effect.attemptsWith(TimingEffect.Outcome::givesTime),
                effect.attemptsWith(TimingEffect.Outcome.REOPENED::equals),
                barred);
    }

    private AssignmentPlan online(CourseAccess access, long assignment) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        if (plan.assignment().isOnPaper()) {
            throw Refusal.notFound();
        }
        return plan;
    }

    private String page(AssignmentPlan plan, Model model) {
        model.addAttribute("plan", plan).addAttribute("outages", plan.outages());
        return "attempts/outage";
    }
}
