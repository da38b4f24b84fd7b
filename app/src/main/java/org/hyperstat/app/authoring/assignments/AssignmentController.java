package org.hyperstat.app.authoring.assignments;

import jakarta.validation.Valid;
import java.time.Clock;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Schedule;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The editor's page is one form, so that every button on it first saves what was typed. */
@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/assignments")
class AssignmentController {

    private final AssignmentPlans plans;
    private final AssignmentEditor editor;
    private final EditorButtons buttons;
    private final Timings timings;
    private final Messages messages;
    private final Clock clock;

    AssignmentController(
            AssignmentPlans plans,
            AssignmentEditor editor,
            EditorButtons buttons,
            Timings timings,
            Messages messages,
            Clock clock) {
        this.plans = plans;
        this.editor = editor;
        this.buttons = buttons;
        this.timings = timings;
        this.messages = messages;
        this.clock = clock;
    }

    @PostMapping
    String create(CourseAccess access, @RequestParam AssignmentKind kind, Locale language) {
        long id = editor.create(
                access.course(),
                kind,
                number -> messages.text(language, "editor.title." + kind, number),
                clock.instant());
        return access.redirect("/assignments/" + id + "/edit");
    }

    @GetMapping("/{assignment}/edit")
    String edit(CourseAccess access, @PathVariable long assignment, Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        model.addAttribute("form", AssignmentForm.of(plan));
        return page(plan, new EditorButtons.Pressed(null, null, null), model);
    }

    @PostMapping("/{assignment}/edit")
    String save(
            CourseAccess access,
            @PathVariable long assignment,
            @Valid @ModelAttribute("form") AssignmentForm form,
            BindingResult errors,
            EditorButtons.Pressed pressed,
            Confirmation confirmation,
            Model model,
            RedirectAttributes redirect) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        Assignment changed = form.read(errors, plan);
        if (movesDueDateIntoThePast(plan, changed)) {
            errors.rejectValue("dueAt", "editor.fault.past");
        }
        if (errors.hasErrors()) {
            return page(plan, pressed, model);
        }
        Optional<EditorQuestion> question = question(plan, changed.schedule(), pressed, confirmation);
        if (question.isPresent()) {
            return page(plan, pressed, model.addAttribute("question", question.get()));
        }
        try {
            long ended = editor.update(changed, access.account().id()).attemptsEnded();
            String next = buttons.perform(access, assignment, pressed, redirect);
            if (ended > 0) {
                Notice.success(redirect, "editor.savedEnding", ended);
            }
            return access.redirect("/assignments/" + assignment + next);
        } catch (AssignmentEditor.Frozen frozen) {
            errors.reject("editor.refused.frozen");
            return page(plan, pressed, model);
        }
    }

    @PostMapping("/{assignment}/delete")
    String delete(CourseAccess access, @PathVariable long assignment, RedirectAttributes redirect) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        try {
            editor.delete(assignment, access.account().id());
            Notice.success(redirect, "editor.deleted", plan.assignment().title());
        } catch (AssignmentEditor.Frozen frozen) {
            Notice.problem(redirect, "editor.refused.frozen");
        }
        return access.redirect("/assignments");
    }

    @PostMapping("/{assignment}/restore")
    String restore(CourseAccess access, @PathVariable long assignment, RedirectAttributes redirect) {
        editor.restore(access.courseId(), assignment, access.account().id());
        Notice.success(
                redirect,
                "editor.restored",
                plans.visibleTo(access, assignment).assignment().title());
        return access.redirect("/assignments/" + assignment + "/edit");
    }

    private Optional<EditorQuestion> question(
            AssignmentPlan plan, Schedule schedule, EditorButtons.Pressed pressed, Confirmation confirmation) {
        String seal = EditorQuestion.sealOf(schedule, pressed);
        return confirmation.awaits(seal)
                ? EditorQuestion.of(plan, timings.preview(plan, timing -> timing.with(schedule)), pressed, seal)
                : Optional.empty();
    }

    /**
     * Whether the form would end a started assignment at once. A mistyped year would hand in everybody's work, and
     * show the solutions of homework.
     */
    private boolean movesDueDateIntoThePast(AssignmentPlan plan, Assignment changed) {
        Instant before = plan.assignment().schedule().dueAt();
        Instant after = changed.schedule().dueAt();
        return after != null
                && after.isBefore(clock.instant())
                && (before == null || after.isBefore(before))
                && editor.isFrozen(plan.id());
    }

    private String page(AssignmentPlan plan, EditorButtons.Pressed pressed, Model model) {
        Deadlines common = plan.deadlines(null);
        model.addAttribute("plan", plan)
                .addAttribute("removedTasks", editor.removedTasks(plan.id()))
                .addAttribute("returned", common.outages().isEmpty() ? null : common.workingTime(null))
                .addAttribute("frozen", editor.isFrozen(plan.id()))
                .addAttribute("past", !common.leavesTime(null, clock.instant()))
                .addAttribute("family", pressed.family())
                .addAttribute(
                        "level",
                        Objects.requireNonNullElse(
                                pressed.level(),
                                AssignmentDefaults.level(plan.assignment().kind())));
        return "assignments/edit";
    }
}
