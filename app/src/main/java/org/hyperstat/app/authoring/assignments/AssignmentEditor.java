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
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.Course;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.SettingChange;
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
    private final Timings timings;

    AssignmentEditor(
            AssignmentPlans plans,
            Assignments assignments,
            Tasks tasks,
            Attempts attempts,
            ApplicationEventPublisher events,
            Timings timings) {
        this.plans = plans;
        this.assignments = assignments;
        this.tasks = tasks;
        this.attempts = attempts;
        this.events = events;
        this.timings = timings;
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

    boolean isFrozen(long id) {
        return assignments.isStarted(id);
    }

    /** Returns what the changed dates have done to the students. */
    TimingEffect update(Assignment changed, long accountId) {
        AssignmentPlan before = plans.lock(changed.id());
        MarkingSettings old = before.assignment().marking();
        MarkingSettings marking = changed.marking().withCourseRules(old.courseRules());
        if (!marking.equals(old)) {
            requireUnstarted(changed.id());
            assignments.mark(changed.id(), marking);
        }
        assignments.describe(changed.id(), changed.title(), changed.instructions());
        if (!changed.instructions().equals(before.assignment().instructions())) {
            events.publishEvent(new NoteChanged(changed.courseId(), changed.id()));
        }
        return timings.change(changed.id(), timing -> timing.with(changed.schedule()), accountId);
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
        requireRoom(lockForNewTasks(id));
        return tasks.add(id, source, USUAL_POINTS, MarkingSettings.NO_RULES);
    }

    /** The task can be restored. A published assignment that loses its last task is withdrawn. */
    void removeTask(long id, long taskId, long accountId) {
        AssignmentPlan plan = lockForNewTasks(id);
        plan.task(taskId).ifPresent(task -> {
            tasks.discard(task.id());
            announce(plan, task, GradeDecision.Kind.TASK_REMOVAL, accountId);
            if (plan.tasks().size() == 1) {
                withdraw(id, accountId);
            }
        });
    }

    List<Task> removedTasks(long id) {
        return tasks.discardedOf(id);
    }

    void restoreTask(long id, long taskId, long accountId) {
        AssignmentPlan before = lockForNewTasks(id);
        removedTasks(id).stream()
                .filter(task -> task.id() == taskId)
                .findFirst()
                .ifPresent(task -> {
                    requireRoom(before);
                    tasks.restore(task.id());
                    announce(plans.of(id), task, GradeDecision.Kind.TASK_RESTORATION, accountId);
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

    void withdraw(long id, long accountId) {
        Assignment assignment = plans.lock(id).assignment();
        requireUnstarted(id);
        if (assignment.isPublished()) {
            assignments.publish(id, null);
            events.publishEvent(AssignmentChanged.of(assignment, GradeDecision.Kind.UNPUBLISHING, accountId));
        }
    }

    /** It can be restored, with its tasks and extensions. */
    void delete(long id, long accountId) {
        Assignment assignment = lockForNewTasks(id).assignment();
        assignments.discard(id);
        events.publishEvent(AssignmentChanged.of(assignment, GradeDecision.Kind.DELETION, accountId));
    }

    /** Brings a deleted assignment back as a draft. One that is not deleted stays as it is. */
    void restore(long courseId, long id, long accountId) {
        if (assignments.restore(courseId, id)) {
            events.publishEvent(
                    AssignmentChanged.of(plans.of(id).assignment(), GradeDecision.Kind.RESTORATION, accountId));
        }
    }

    /** The log names the task by its number in that plan, and by the points that go or come with it. */
    private void announce(AssignmentPlan plan, Task task, GradeDecision.Kind kind, long accountId) {
        String points = FormFields.written(task.points());
        boolean goes = kind == GradeDecision.Kind.TASK_REMOVAL;
        SettingChange setting = new SettingChange(
                SettingChange.Setting.POINTS, plan.numberOf(task), "", goes ? points : "", goes ? "" : points);
        events.publishEvent(
                new AssignmentChanged(plan.assignment(), kind, null, List.of(setting), List.of(), accountId));
    }

    private static void requireRoom(AssignmentPlan plan) {
        if (plan.tasks().size() >= MOST_TASKS) {
            throw Refusal.conflict("editor.refused.tasks", MOST_TASKS);
        }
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
