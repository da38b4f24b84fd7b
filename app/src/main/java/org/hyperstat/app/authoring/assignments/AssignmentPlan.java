package org.hyperstat.app.authoring.assignments;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.VoidedStep;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.TryPolicy;
import org.jspecify.annotations.Nullable;

/** Everything about an assignment that decides its points. A changed copy shows what a regrade would do. */
public record AssignmentPlan(Assignment assignment, List<Task> tasks, List<VoidedStep> voided, ZoneId zone) {
    public AssignmentPlan {
        tasks = List.copyOf(tasks);
        voided = List.copyOf(voided);
    }

    public long id() {
        return assignment.id();
    }

    public double points() {
        return tasks.stream().mapToDouble(Task::points).sum();
    }

    public Optional<Task> task(long id) {
        return tasks.stream().filter(task -> task.id() == id).findFirst();
    }

    /** Its number as people see it, counted from 1. */
    public int numberOf(Task task) {
        return tasks.stream().map(Task::id).toList().indexOf(task.id()) + 1;
    }

    /** The rules of the assignment over those of the course. */
    public Rules rules() {
        MarkingSettings marking = assignment.marking();
        return Rules.fromJson(marking.rules()).over(Rules.fromJson(marking.courseRules()));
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
        return Deadlines.of(assignment.schedule(), extension);
    }

    /** When staff get round to entering a sheet says nothing about when it was written. */
    public double creditFor(Submission submission, Deadlines deadlines) {
        return submission.kind() == Submission.Kind.TRANSCRIPT ? 1 : creditAt(submission.madeAt(), deadlines);
    }

    /** The share that counts of what is gained at that time. Days are those of the course's clocks, not 24 hours. */
    public double creditAt(Instant time, Deadlines deadlines) {
        Instant due = deadlines.due();
        if (due == null || !time.isAfter(due) || !assignment.isHomework()) {
            return 1;
        }
        MarkingSettings marking = assignment.marking();
        long daysBegun =
                1 + ChronoUnit.DAYS.between(due.atZone(zone), time.minusNanos(1).atZone(zone));
        return Math.max(0, 1 - marking.lateDeduction() * (marking.latePerDay() ? daysBegun : 1));
    }
}
