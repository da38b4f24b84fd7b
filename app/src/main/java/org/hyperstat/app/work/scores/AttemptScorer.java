package org.hyperstat.app.work.scores;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.VoidedStep;
import org.hyperstat.db.attempts.StepOverride;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.Progress;
import org.hyperstat.grader.points.Credit;
import org.hyperstat.grader.points.Points;
import org.hyperstat.grader.points.TaskHistory;
import org.hyperstat.grader.points.TaskScore;
import org.hyperstat.grader.points.TaskWorth;

/** Hands the stored work of an attempt to the grader. It stores nothing, so it also shows what a changed plan would give. */
public final class AttemptScorer {
    private final AssignmentPlan plan;
    private final StoredWork work;
    private final Deadlines deadlines;

    /** Posing and marking are slow, so each task is played through once. */
    private final Map<Task, Replay> replays = new HashMap<>();

    private record Replay(Exercise posed, TaskHistory history) {}

    public AttemptScorer(AssignmentPlan plan, StoredWork work) {
        this.plan = plan;
        this.work = work;
        this.deadlines = plan.deadlinesOf(work.attempt(), work.extension());
    }

    /** Homework has points from its first check, an exam once it is handed in. */
    public boolean hasPoints() {
        return plan.assignment().isHomework()
                ? !work.submissions().isEmpty()
                : work.lastHandIn().isPresent();
    }

    /** The scores of all tasks, in their order. */
    public List<TaskScore> scores() {
        return plan.tasks().stream().map(this::score).toList();
    }

    public double points() {
        return Points.sum(scores().stream().mapToDouble(TaskScore::points));
    }

    public TaskScore score(Task task) {
        return replayOf(task).history().score(worthOf(task));
    }

    /** How the task stands for a student who works on it. */
    public Progress progress(Task task) {
        return replayOf(task).history().progress();
    }

    /** For each submission of the task, the fields that were not marked because their step was locked. */
    public List<Set<String>> ignoredFields(Task task) {
        return replayOf(task).history().ignoredFields();
    }

    /** The task as it was issued. */
    public Exercise exercise(Task task) {
        return replayOf(task).posed();
    }

    private Replay replayOf(Task task) {
        return replays.computeIfAbsent(task, this::replay);
    }

    private Replay replay(Task task) {
        Exercise posed = work.exercise(task);
        TaskHistory history = new TaskHistory(
                new Progress(posed, plan.rulesOf(task), plan.tryPolicy()),
                plan.assignment().isHomework());
        for (Submission submission : work.submissionsOf(task)) {
            Answers typed = StoredWork.answers(submission, task);
            Credit credit = creditOf(submission, task);
            switch (submission.kind()) {
                case CHECK -> history.check(typed, credit);
                case MODEL -> history.askForModel(Objects.requireNonNull(submission.step()), typed, credit);
                case HAND_IN, TIME_UP -> history.handIn(typed, credit);
                case TAKEN_BACK -> history.takeBackHandIn();
                case TRANSCRIPT -> history.transcribe(typed);
            }
        }
        return new Replay(posed, history);
    }

    private Credit creditOf(Submission submission, Task task) {
        double submitted = plan.creditAt(submission.madeAt(), deadlines);
        Map<String, Double> saved = new HashMap<>();
        if (submitted < 1) {
            SaveTimes.of(submission, task).forEach((field, time) -> saved.put(field, plan.creditAt(time, deadlines)));
        }
        return new Credit(submitted, saved);
    }

    private TaskWorth worthOf(Task task) {
        return new TaskWorth(
                task.points(),
                plan.voided().stream()
                        .filter(voided -> voided.taskId() == task.id())
                        .collect(Collectors.toMap(
                                VoidedStep::step,
                                voided -> new TaskWorth.Voiding(voided.fullPoints(), voided.reason()))),
                work.overrides().stream()
                        .filter(given -> given.taskId() == task.id())
                        .collect(Collectors.toMap(
                                StepOverride::step, given -> new TaskWorth.StaffShare(given.share(), given.reason()))));
    }
}
