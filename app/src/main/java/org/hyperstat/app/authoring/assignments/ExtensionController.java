package org.hyperstat.app.authoring.assignments;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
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

/** A later due date or extra time for one student. */
@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/assignments/{assignment}/extensions/{entry}")
class ExtensionController {
    private static final int MOST_MINUTES = 24 * 60;

    private final AssignmentPlans plans;
    private final Roster roster;
    private final Attempts attempts;
    private final Timings timings;
    private final Clock clock;

    ExtensionController(AssignmentPlans plans, Roster roster, Attempts attempts, Timings timings, Clock clock) {
        this.plans = plans;
        this.roster = roster;
        this.attempts = attempts;
        this.timings = timings;
        this.clock = clock;
    }

    record ExtensionForm(@Nullable String dueAt, @Nullable String extraMinutes) {
        static ExtensionForm of(@Nullable Extension given, ZoneId zone) {
            return given == null
                    ? new ExtensionForm("", "")
                    : new ExtensionForm(
                            FormFields.written(given.dueAt(), zone), FormFields.written(given.extraMinutes()));
        }

        /** Null if it grants nothing. A date that the student already has may stay, even if the common one has passed it. */
        @Nullable
        Extension read(FormFields fields, AssignmentPlan plan, long entry, @Nullable Extension before) {
            Instant due = fields.time("dueAt", dueAt, plan.zone(), FormFields.Twice.LATER);
            Instant common = plan.assignment().schedule().dueAt();
            boolean kept = before != null && Objects.equals(due, before.dueAt());
            if (due != null && !kept && (common == null || !due.isAfter(common))) {
                fields.reject("dueAt", "editor.fault.beforeDue");
            }
            int minutes = Objects.requireNonNullElse(fields.whole("extraMinutes", extraMinutes, 0, MOST_MINUTES), 0);
            return due == null && minutes == 0 ? null : new Extension(plan.id(), entry, due, minutes);
        }
    }

    @GetMapping
    String edit(CourseAccess access, @PathVariable long assignment, @PathVariable long entry, Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        model.addAttribute(
                "form", ExtensionForm.of(timings.of(plan).extensions().get(entry), access.zone()));
        return page(plan, student(access, entry), model);
    }

    @PostMapping
    String save(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable long entry,
            @ModelAttribute("form") ExtensionForm form,
            BindingResult errors,
            Confirmation confirmation,
            Model model,
            RedirectAttributes redirect) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        RosterEntry student = student(access, entry);
        Extension granted = form.read(
                new FormFields(errors, ""),
                plan,
                entry,
                timings.of(plan).extensions().get(entry));
        if (errors.hasErrors()) {
            return page(plan, student, model);
        }
        UnaryOperator<Timing> edit = timing -> timing.with(entry, granted);
        String seal = Confirmation.seal(entry, Objects.toString(granted));
        if (confirmation.awaits(seal)) {
            model.addAttribute("effect", timings.preview(plan, edit)).addAttribute("seal", seal);
            return page(plan, student, model);
        }
        tell(
                redirect,
                student,
                granted,
                timings.change(assignment, edit, access.account().id()));
        return access.redirect("/assignments/" + assignment + "/submissions");
    }

    /** Says that a student has more time only if they can use it. */
    private static void tell(
            RedirectAttributes redirect, RosterEntry student, @Nullable Extension granted, TimingEffect effect) {
        TimingEffect.Outcome outcome = effect.lines().stream()
                .map(TimingEffect.Line::outcome)
                .findFirst()
                .orElse(TimingEffect.Outcome.UNCHANGED);
        if (granted == null) {
            Notice.success(redirect, "extension.revoked", student.name());
        } else if (outcome.givesTime()) {
            Notice.success(redirect, "extension.granted", student.name());
        } else {
            Notice.problem(redirect, "extension.saved." + outcome, student.name());
        }
    }

    /** The fewest extra minutes with which the student has time left; null if no number of them is enough. */
    private @Nullable Integer minutesNeeded(
            AssignmentPlan plan, long entry, @Nullable Extension own, @Nullable Attempt attempt) {
        Instant date = own == null ? null : own.dueAt();
        Instant now = clock.instant();
        return IntStream.rangeClosed(1, MOST_MINUTES)
                .filter(minutes -> plan.deadlines(new Extension(plan.id(), entry, date, minutes))
                        .leavesTime(attempt, now))
                .boxed()
                .findFirst()
                .orElse(null);
    }

    private RosterEntry student(CourseAccess access, long entry) {
        return roster.find(access.courseId(), entry).orElseThrow(Refusal::notFound);
    }

    private String page(AssignmentPlan plan, RosterEntry student, Model model) {
        Attempt attempt = attempts.findOfStudent(plan.id(), student.id()).orElse(null);
        Extension own = timings.of(plan).extensions().get(student.id());
        boolean over = !plan.deadlines(own).leavesTime(attempt, clock.instant());
        model.addAttribute("plan", plan)
                .addAttribute("student", student)
                .addAttribute("attempt", attempt)
                .addAttribute("time", plan.deadlines(own).workingTime(attempt))
                .addAttribute("over", over)
                .addAttribute("needed", over ? minutesNeeded(plan, student.id(), own, attempt) : null);
        return "assignments/extension";
    }
}
