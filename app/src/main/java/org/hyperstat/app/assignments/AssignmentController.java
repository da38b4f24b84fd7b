package org.hyperstat.app.assignments;

import jakarta.validation.Valid;
import java.time.Clock;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.app.access.Admits;
import org.hyperstat.app.access.Audience;
import org.hyperstat.app.access.CourseAccess;
import org.hyperstat.app.web.Messages;
import org.hyperstat.app.web.Notice;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Source;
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

    private final Schemes schemes;
    private final Assignments assignments;
    private final Editor editor;
    private final Families families;
    private final Messages messages;
    private final Clock clock;

    AssignmentController(
            Schemes schemes,
            Assignments assignments,
            Editor editor,
            Families families,
            Messages messages,
            Clock clock) {
        this.schemes = schemes;
        this.assignments = assignments;
        this.editor = editor;
        this.families = families;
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
                Presets.schedule(kind, clock.instant().atZone(access.zone())),
                Presets.marking(kind));
        return access.redirect("/assignments/" + id + "/edit");
    }

    @GetMapping("/{assignment}/edit")
    String edit(CourseAccess access, @PathVariable long assignment, Model model) {
        Scheme scheme = schemes.visibleTo(access, assignment);
        model.addAttribute("form", AssignmentForm.of(scheme));
        return page(scheme, new Request(null, null, null), model);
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
        Scheme scheme = schemes.visibleTo(access, assignment);
        Assignment changed = form.read(errors, scheme);
        if (endsUnawares(scheme, changed)) {
            errors.rejectValue("dueAt", "editor.fault.past");
        }
        if (!errors.hasErrors()) {
            try {
                editor.update(changed, access.account().id());
                return access.redirect("/assignments/" + assignment + proceed(access, assignment, request, redirect));
            } catch (Editor.Frozen frozen) {
                errors.reject("editor.refused.frozen");
            }
        }
        return page(scheme, request, model);
    }

    @PostMapping("/{assignment}/delete")
    String delete(CourseAccess access, @PathVariable long assignment, RedirectAttributes redirect) {
        Scheme scheme = schemes.visibleTo(access, assignment);
        try {
            editor.delete(assignment);
            Notice.success(redirect, "editor.deleted", scheme.assignment().title());
        } catch (Editor.Frozen frozen) {
            Notice.problem(redirect, "editor.refused.frozen");
        }
        return access.redirect("/assignments");
    }

    /** A slip in the year would hand in everybody's work at once, and show the solutions of homework. */
    private boolean endsUnawares(Scheme scheme, Assignment changed) {
        Instant before = scheme.assignment().schedule().dueAt();
        Instant after = changed.schedule().dueAt();
        return after != null
                && after.isBefore(clock.instant())
                && (before == null || after.isBefore(before))
                && editor.isFrozen(scheme.id());
    }

    /** Does what the button says, and gives the page to go to. */
    private String proceed(CourseAccess access, long id, Request request, RedirectAttributes redirect) {
        Matcher then = THEN.matcher(Objects.toString(request.then(), ""));
        String verb = then.matches() ? then.group(1) : "save";
        long task = then.matches() && then.group(2) != null ? Long.parseLong(then.group(2)) : 0;
        switch (verb) {
            case "add" -> {
                Source source = families.source(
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
                    redirect, schemes.of(id).assignment().isOnPaper() ? "editor.publishedPaper" : "editor.published");
        } else {
            Notice.problem(redirect, "editor.refused.noTask");
        }
    }

    private String page(Scheme scheme, Request request, Model model) {
        Instant due = scheme.assignment().schedule().dueAt();
        model.addAttribute("scheme", scheme)
                .addAttribute("frozen", editor.isFrozen(scheme.id()))
                .addAttribute("past", due != null && due.isBefore(clock.instant()))
                .addAttribute("family", request.family())
                .addAttribute(
                        "level",
                        Objects.requireNonNullElse(
                                request.level(),
                                Presets.level(scheme.assignment().kind())));
        return "assignments/edit";
    }
}
