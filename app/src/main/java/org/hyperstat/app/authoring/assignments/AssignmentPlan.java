package org.hyperstat.app.authoring.assignments;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Outage;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.VoidedStep;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.grader.MarkingVersion;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.TryPolicy;
import org.hyperstat.grader.points.LatePolicy;
import org.hyperstat.grader.points.Points;
import org.jspecify.annotations.Nullable;

/** An assignment with its tasks: all that decides its dates and its points. A changed copy shows what a regrade would do. */
public record AssignmentPlan(
        Assignment assignment, List<Task> tasks, List<VoidedStep> voided, List<Outage> outages, ZoneId zone) {
    public AssignmentPlan {
        tasks = List.copyOf(tasks);
        voided = List.copyOf(voided);
        outages = List.copyOf(outages);
    }

    /** The same assignment with other rules for its points. */
    public AssignmentPlan withMarking(MarkingSettings marking, List<Task> otherTasks, List<VoidedStep> otherVoided) {
        return new AssignmentPlan(assignment.with(marking), otherTasks, otherVoided, outages, zone);
    }

    AssignmentPlan with(Timing timing) {
        return new AssignmentPlan(assignment.with(timing.schedule()), tasks, voided, timing.outages(), zone);
    }

    public long id() {
        return assignment.id();
    }

    public double points() {
        return Points.sum(tasks.stream().mapToDouble(Task::points));
    }

    public Optional<Task> task(long id) {
        return tasks.stream().filter(task -> task.id() == id).findFirst();
    }

    /** Its number as people see it, counted from 1. */
    public int numberOf(Task task) {
        return tasks.stream().map(Task::id).toList().indexOf(task.id()) + 1;
    }

    /** The rules of the assignment over those of the course, in the version that it is marked by. */
    public Rules rules() {
        MarkingSettings marking = assignment.marking();
        return Rules.fromJson(marking.rules())
                .over(Rules.fromJson(marking.courseRules()))
                .withVersion(MarkingVersion.numbered(marking.version()));
    }

    public Rules rulesOf(Task task) {
        return Rules.fromJson(task.rules()).over(rules());
    }

    public TryPolicy tryPolicy() {
        MarkingSettings marking = assignment.marking();
        return assignment.isHomework() ? new TryPolicy(marking.tries(), marking.penalty()) : TryPolicy.FREE;
    }

    /** The dates that hold for a student with that extension, or with none. */
    public Deadlines deadlines(@Nullable Extension extension) {
        return Deadlines.of(assignment.schedule(), extension, outages);
    }

    /** The dates that hold for an attempt. A trial by staff has none. */
    public Deadlines deadlinesOf(Attempt attempt, @Nullable Extension extension) {
        return attempt.isTrial() ? deadlines(extension).withoutDates() : deadlines(extension);
    }

    /** The share that counts of what is gained at that time. Only homework can be late. */
    public double creditAt(Instant time, Deadlines deadlines) {
        MarkingSettings marking = assignment.marking();
        return assignment.isHomework()
                ? new LatePolicy(marking.lateDeduction(), marking.latePerDay()).creditAt(time, deadlines.due(), zone)
                : 1;
    }

    /** Its terms. Someone who has sat an exam is no longer told that it gives no feedback, once the results are out. */
    public AssignmentTerms terms(Deadlines deadlines, boolean started) {
        return new AssignmentTerms(
                this, deadlines, assignment.isHomework() || !started || assignment.releasedAt() == null);
    }
}
