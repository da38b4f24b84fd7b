package org.hyperstat.app.authoring.assignments;

import java.time.Instant;
import java.util.Objects;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Extensions;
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
    private final Extensions extensions;
    private final Attempts attempts;
    private final AssignmentEditor editor;

    ExtensionController(
            AssignmentPlans plans, Roster roster, Extensions extensions, Attempts attempts, AssignmentEditor editor) {
        this.plans = plans;
        this.roster = roster;
        this.extensions = extensions;
        this.attempts = attempts;
        this.editor = editor;
    }

    record ExtensionForm(@Nullable String dueAt, @Nullable String extraMinutes) {
        /** Null if it grants nothing. */
        @Nullable
        Extension read(FormFields fields, AssignmentPlan plan, long entry) {
            Instant due = fields.time("dueAt", dueAt, plan.zone(), FormFields.Twice.LATER);
            Instant common = plan.assignment().schedule().dueAt();
            if (due != null && (common == null || !due.isAfter(common))) {
                fields.reject("dueAt", "editor.fault.beforeDue");
            }
            int minutes = Objects.requireNonNullElse(fields.whole("extraMinutes", extraMinutes, 0, MOST_MINUTES), 0);
            return due == null && minutes == 0 ? null : new Extension(plan.id(), entry, due, minutes);
        }
    }

    @GetMapping
    String edit(CourseAccess access, @PathVariable long assignment, @PathVariable long entry, Model model) {
        model.addAttribute(
                "form",
                extensions
                        .find(assignment, entry)
                        .map(given -> new ExtensionForm(
                                FormFields.written(given.dueAt(), access.zone()),
                                FormFields.written(given.extraMinutes())))
                        .orElse(new ExtensionForm("", "")));
        return page(plans.visibleTo(access, assignment), student(access, entry), model);
    }

    @PostMapping
    String save(
            CourseAccess access,
            @PathVariable long assignment,
            @PathVariable long entry,
            @ModelAttribute("form") ExtensionForm form,
            BindingResult errors,
            Model model,
            RedirectAttributes redirect) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        RosterEntry student = student(access, entry);
        Extension granted = form.read(new FormFields(errors, ""), plan, entry);
        if (errors.hasErrors()) {
            return page(plan, student, model);
        }
        editor.extend(assignment, entry, granted, access.account().id());
        Notice.success(redirect, granted == null ? "extension.revoked" : "extension.granted", student.name());
        return access.redirect("/assignments/" + assignment + "/submissions");
    }

    private RosterEntry student(CourseAccess access, long entry) {
        return roster.find(access.courseId(), entry).orElseThrow(Refusal::notFound);
    }

    private String page(AssignmentPlan plan, RosterEntry student, Model model) {
        model.addAttribute("plan", plan)
                .addAttribute("student", student)
                .addAttribute(
                        "attempt",
                        attempts.findOfStudent(plan.id(), student.id()).orElse(null));
        return "assignments/extension";
    }
}
