package org.hyperstat.app.authoring.assignments;

import jakarta.validation.Valid;
import java.time.Clock;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.TaskSource;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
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
    private static final Pattern THEN = Pattern.compile("([a-z]+)(?: (\\d{1,18}))?");

    private final AssignmentPlans plans;
    private final Assignments assignments;
    private final AssignmentEditor editor;
    private final TaskSources sources;
    private final Messages messages;
    private final Clock clock;

    AssignmentController(
            AssignmentPlans plans,
            Assignments assignments,
            AssignmentEditor editor,
            TaskSources sources,
            Messages messages,
            Clock clock) {
        this.plans = plans;
        this.assignments = assignments;
        this.editor = editor;
        this.sources = sources;
        this.messages = messages;
        this.clock = clock;
    }

    /**
     * The button that was pressed, and the task that would be added.
     *
     * @param then a verb, and for some the id of a task
     */
    record Request(
            @Nullable String then,
            @Nullable String family,
            @Nullable Integer level) {}

    @PostMapping
    @Transactional
    String create(CourseAccess access, @RequestParam AssignmentKind kind, Locale language) {
        long number = 1
                + assignments.ofCourse(access.courseId()).stream()
                        .filter(other -> other.kind() == kind)
                        .count();
        long id = assignments.create(
                access.courseId(),
                kind,
                messages.text(language, "editor.title." + kind, number),
                AssignmentDefaults.schedule(kind, clock.instant().atZone(access.zone())),
                AssignmentDefaults.marking(kind));
        return access.redirect("/assignments/" + id + "/edit");
    }

    @GetMapping("/{assignment}/edit")
    String edit(CourseAccess access, @PathVariable long assignment, Model model) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        model.addAttribute("form", AssignmentForm.of(plan));
        return page(plan, new Request(null, null, null), model);
    }

    @PostMapping("/{assignment}/edit")
    String save(
            CourseAccess access,
            @PathVariable long assignment,
            @Valid @ModelAttribute("form") AssignmentForm form,
            BindingResult errors,
            Request request,
            Model model,
            RedirectAttributes redirect) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        Assignment changed = form.read(errors, plan);
        if (endsUnawares(plan, changed)) {
            errors.rejectValue("dueAt", "editor.fault.past");
        }
        if (!errors.hasErrors()) {
            try {
                editor.update(changed, access.account().id());
                return access.redirect("/assignments/" + assignment + proceed(access, assignment, request, redirect));
            } catch (AssignmentEditor.Frozen frozen) {
                errors.reject("editor.refused.frozen");
            }
        }
        return page(plan, request, model);
    }

    @PostMapping("/{assignment}/delete")
    String delete(CourseAccess access, @PathVariable long assignment, RedirectAttributes redirect) {
        AssignmentPlan plan = plans.visibleTo(access, assignment);
        try {
            editor.delete(assignment);
            Notice.success(redirect, "editor.deleted", plan.assignment().title());
        } catch (AssignmentEditor.Frozen frozen) {
            Notice.problem(redirect, "editor.refused.frozen");
        }
        return access.redirect("/assignments");
    }

    /** A slip in the year would hand in everybody's work at once, and show the solutions of homework. */
    private boolean endsUnawares(AssignmentPlan plan, Assignment changed) {
        Instant before = plan.assignment().schedule().dueAt();
        Instant after = changed.schedule().dueAt();
        return after != null
                && after.isBefore(clock.instant())
                && (before == null || after.isBefore(before))
                && editor.isFrozen(plan.id());
    }

    /** Does what the button says, and gives the page to go to. */
    private String proceed(CourseAccess access, long id, Request request, RedirectAttributes redirect) {
        Matcher then = THEN.matcher(Objects.toString(request.then(), ""));
        String verb = then.matches() ? then.group(1) : "save";
        long task = then.matches() && then.group(2) != null ? Long.parseLong(then.group(2)) : 0;
        switch (verb) {
            case "add" -> {
                TaskSource source = sources.source(
                        access.courseId(),
                        Objects.toString(request.family(), ""),
                        Objects.requireNonNullElse(request.level(), 0),
                        false);
                return "/tasks/" + editor.addTask(id, source).id();
            }
            case "open" -> {
                return "/tasks/" + task;
            }
            case "try" -> {
                return "";
            }
            case "raise" -> editor.raiseTask(id, task);
            case "remove" -> editor.removeTask(id, task);
            case "withdraw" -> editor.withdraw(id);
            case "publish" -> publish(id, redirect);
            default -> Notice.success(redirect, "editor.saved");
        }
        return "/edit";
    }

    private void publish(long id, RedirectAttributes redirect) {
        if (editor.publish(id, clock.instant())) {
            Notice.success(
                    redirect, plans.of(id).assignment().isOnPaper() ? "editor.publishedPaper" : "editor.published");
        } else {
            Notice.problem(redirect, "editor.refused.noTask");
        }
    }

    private String page(AssignmentPlan plan, Request request, Model model) {
        Instant due = plan.assignment().schedule().dueAt();
        model.addAttribute("plan", plan)
                .addAttribute("frozen", editor.isFrozen(plan.id()))
                .addAttribute("past", due != null && due.isBefore(clock.instant()))
                .addAttribute("family", request.family())
                .addAttribute(
                        "level",
                        Objects.requireNonNullElse(
                                request.level(),
                                AssignmentDefaults.level(plan.assignment().kind())));
        return "assignments/edit";
    }
}
