package org.hyperstat.app.authoring.assignments;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongFunction;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Extensions;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.Course;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Changes assignments. Once a student has started one, nothing that decides points is changed here: that is a regrade,
 * which has a preview and a log. Every refusal is a {@link Frozen}.
 */
@Component
@Transactional
class AssignmentEditor {
    static final int MOST_TASKS = 20;

    private static final double USUAL_POINTS = 10;

    private final AssignmentPlans plans;
    private final Assignments assignments;
    private final Tasks tasks;
    private final Attempts attempts;
    private final ApplicationEventPublisher events;
    private final Extensions extensions;

    AssignmentEditor(
            AssignmentPlans plans,
            Assignments assignments,
            Tasks tasks,
            Attempts attempts,
            ApplicationEventPublisher events,
            Extensions extensions) {
        this.plans = plans;
        this.assignments = assignments;
        this.tasks = tasks;
        this.attempts = attempts;
        this.events = events;
        this.extensions = extensions;
    }

    /** A student has started the assignment, so the change was not made. */
    static final class Frozen extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Frozen() {
            super("a student has started", null, false, false);
        }
    }

    /** Makes an empty assignment with the usual settings. Its title follows from its number among those of its kind. */
    long create(Course course, AssignmentKind kind, LongFunction<String> title, Instant now) {
        long earlier = assignments.ofCourse(course.id()).stream()
                .filter(other -> other.kind() == kind)
                .count();
        return assignments.create(
                course.id(),
                kind,
                title.apply(earlier + 1),
                AssignmentDefaults.schedule(kind, now.atZone(course.timeZone())),
                AssignmentDefaults.marking(kind));
    }

    /** Gives a student that extension in place of any before; null revokes theirs. */
    void extend(long id, long entryId, @Nullable Extension granted, long accountId) {
        AssignmentPlan plan = plans.lock(id);
        Deadlines before = plan.deadlines(extensions.find(id, entryId).orElse(null));
        if (granted == null) {
            extensions.revoke(id, entryId);
        } else {
            extensions.grant(granted);
        }
        events.publishEvent(new DatesChanged(id, entryId, before, plan.deadlines(granted), accountId));
    }

    boolean isFrozen(long id) {
        return assignments.isStarted(id);
    }

    void update(Assignment changed, long accountId) {
        AssignmentPlan before = plans.lock(changed.id());
        MarkingSettings old = before.assignment().marking();
        MarkingSettings marking = changed.marking().withCourseRules(old.courseRules());
        if (!marking.equals(old)) {
            requireUnstarted(changed.id());
            assignments.mark(changed.id(), marking);
        }
        assignments.describe(changed.id(), changed.title(), changed.instructions());
        assignments.schedule(changed.id(), changed.schedule());
        Deadlines after = Deadlines.of(changed.schedule(), null);
        if (!after.equals(before.deadlines(null))) {
            events.publishEvent(new DatesChanged(changed.id(), null, before.deadlines(null), after, accountId));
        }
    }

    /**
     * Updates a task. Its family or template may change at any time, since that affects only students who have not
     * started.
     */
    void update(Task changed) {
        Task before = plans.lock(changed.assignmentId()).task(changed.id()).orElseThrow(Refusal::notFound);
        if (before.points() != changed.points() || !before.rules().equals(changed.rules())) {
            requireUnstarted(changed.assignmentId());
        }
        tasks.update(changed);
    }

    Task addTask(long id, TaskSource source) {
        if (lockForNewTasks(id).tasks().size() >= MOST_TASKS) {
            throw Refusal.conflict("editor.refused.tasks", MOST_TASKS);
        }
        return tasks.add(id, source, USUAL_POINTS, MarkingSettings.NO_RULES);
    }

    /** A published assignment that loses its last task is withdrawn. */
    void removeTask(long id, long taskId) {
        AssignmentPlan plan = lockForNewTasks(id);
        plan.task(taskId).ifPresent(task -> {
            tasks.delete(task.id());
            if (plan.tasks().size() == 1) {
                assignments.publish(id, null);
            }
        });
    }

    void raiseTask(long id, long taskId) {
        List<Task> order = new ArrayList<>(lockForNewTasks(id).tasks());
        int index = order.stream().map(Task::id).toList().indexOf(taskId);
        if (index > 0) {
            Collections.swap(order, index, index - 1);
            tasks.arrange(order);
        }
    }

    /** False if it has no task. */
    boolean publish(long id, Instant now) {
        boolean ready = !plans.lock(id).tasks().isEmpty();
        if (ready) {
            assignments.publish(id, now);
        }
        return ready;
    }

    void withdraw(long id) {
        assignments.lock(id);
        requireUnstarted(id);
        assignments.publish(id, null);
    }

    void delete(long id) {
        lockForNewTasks(id);
        assignments.delete(id);
    }

    /**
     * Locks an assignment whose list of tasks is about to change, and deletes its trials, whose problems belong to the
     * old tasks.
     */
    private AssignmentPlan lockForNewTasks(long id) {
        AssignmentPlan plan = plans.lock(id);
        requireUnstarted(id);
        attempts.deleteTrials(id);
        return plan;
    }

    private void requireUnstarted(long id) {
        if (assignments.isStarted(id)) {
            throw new Frozen();
        }
    }
}
