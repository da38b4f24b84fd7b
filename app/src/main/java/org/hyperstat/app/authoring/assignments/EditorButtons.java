package org.hyperstat.app.authoring.assignments;

import java.time.Clock;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.db.assignments.TaskSource;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Carries out what a button of the editor's page says, after that page has been saved. */
@Component
class EditorButtons {
    private static final Pattern THEN = Pattern.compile("([a-z]+)(?: (\\d{1,18}))?");

    private final AssignmentPlans plans;
    private final AssignmentEditor editor;
    private final TaskSources sources;
    private final Clock clock;

    EditorButtons(AssignmentPlans plans, AssignmentEditor editor, TaskSources sources, Clock clock) {
        this.plans = plans;
        this.editor = editor;
        this.sources = sources;
        this.clock = clock;
    }

    /**
     * The button that was pressed, and the task that would be added.
     *
     * @param then a verb, and for some the id of a task
     */
    record Pressed(
            @Nullable String then,
            @Nullable String family,
            @Nullable Integer level) {
        String verb() {
            Matcher parts = THEN.matcher(Objects.toString(then, ""));
            return parts.matches() ? parts.group(1) : "save";
        }

        /** 0 if it names none. */
        long task() {
            Matcher parts = THEN.matcher(Objects.toString(then, ""));
            return parts.matches() && parts.group(2) != null ? Long.parseLong(parts.group(2)) : 0;
        }
    }

    /** Returns the page of the assignment to go to. */
    String perform(CourseAccess access, long id, Pressed pressed, RedirectAttributes redirect) {
        long task = pressed.task();
        long accountId = access.account().id();
        switch (pressed.verb()) {
            case "add" -> {
                TaskSource source = sources.source(
                        access.courseId(),
                        Objects.toString(pressed.family(), ""),
                        Objects.requireNonNullElse(pressed.level(), 0),
                        AssignmentDefaults.options(plans.of(id).assignment().kind()),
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
            case "remove" -> editor.removeTask(id, task, accountId);
            case "restore" -> editor.restoreTask(id, task, accountId);
            case "withdraw" -> editor.withdraw(id, accountId);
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
}
