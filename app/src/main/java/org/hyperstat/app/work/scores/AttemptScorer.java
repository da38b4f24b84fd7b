package org.hyperstat.app.work.scores;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.VoidedStep;
import org.hyperstat.db.attempts.StepOverride;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.Mark;
import org.hyperstat.grader.Progress;
import org.hyperstat.grader.Result;
import org.jspecify.annotations.Nullable;

/** The one way from what is stored to points. It is a pure function, so it also shows what a changed scheme would give. */
public final class AttemptScorer {
    private final AssignmentPlan plan;
    private final StoredWork work;
    private final Deadlines deadlines;
    private final Map<Task, Replay> replays = new HashMap<>();

    public AttemptScorer(AssignmentPlan plan, StoredWork work) {
        this.plan = plan;
        this.work = work;
        Deadlines own = plan.deadlines(work.extension());
        this.deadlines = work.attempt().isTrial() ? own.withoutDates() : own;
    }

    /** Homework has points from its first check, an exam once it is handed in. */
    public boolean hasPoints() {
        return plan.assignment().isHomework()
                ? !work.submissions().isEmpty()
                : work.lastHandIn().isPresent();
    }

    public AttemptScore score() {
        return new AttemptScore(plan.tasks().stream().map(this::score).toList());
    }

    /** Of an exam the last hand-in counts. Homework that is taken up again never earns less than it did at a hand-in. */
    public TaskScore score(Task task) {
        Replay replay = replays.computeIfAbsent(task, this::replay);
        if (!plan.assignment().isHomework()) {
            return points(
                    task,
                    replay.handIns().isEmpty()
                            ? replay.now()
                            : replay.handIns().get(replay.handIns().size() - 1));
        }
        return Stream.concat(Stream.of(replay.now()), replay.handIns().stream())
                .map(progress -> points(task, progress))
                .reduce((best, later) -> later.points() >= best.points() ? later : best)
                .orElseThrow();
    }

    /** How the task stands for a student who works on it. */
    public Progress progress(Task task) {
        return replays.computeIfAbsent(task, this::replay).now();
    }

    /** The task as it was issued. Posing it takes longer than all else here, so it is done once. */
    public Exercise exercise(Task task) {
        return replays.computeIfAbsent(task, this::replay).posed();
    }

    private Replay replay(Task task) {
        Exercise posed = work.exercise(task);
        Progress untouched = new Progress(posed, plan.rulesOf(task), plan.tryPolicy());
        Progress progress = untouched;
        List<Progress> handIns = new ArrayList<>();
        for (Submission submission : work.submissionsOf(task)) {
            Answers typed = StoredWork.answers(submission, task);
            double credit = plan.creditFor(submission, deadlines);
            if (submission.kind() == Submission.Kind.TRANSCRIPT) {
                progress = untouched;
                handIns.clear();
            }
            if (submission.kind().handsIn()) {
                handIns.add(progress.handIn(typed, credit));
            }
            if (submission.kind() == Submission.Kind.MODEL) {
                progress = progress.askForModel(Objects.requireNonNull(submission.step()), typed, credit);
            } else if (plan.assignment().isHomework()) {
                // A hand-in shows its marks, so for any work after it, it has been a check.
                progress = progress.check(typed, credit);
            }
        }
        return new Replay(posed, progress, handIns);
    }

    private TaskScore points(Task task, Progress progress) {
        Result result = progress.result();
        double counted = result.marks().stream()
                .filter(mark -> !isLeftOut(task, mark))
                .mapToDouble(Mark::max)
                .sum();
        // With every step left out there is nothing to share the points, and nobody is to lose them.
        boolean allLeftOut = counted == 0;
        double scale = task.points() / (allLeftOut ? result.max() : counted);
        List<StepScore> steps = new ArrayList<>();
        for (Mark mark : result.marks()) {
            VoidedStep voided = voided(task, mark);
            StepOverride override = work.overrides().stream()
                    .filter(given -> given.taskId() == task.id() && given.step().equals(mark.step()))
                    .findFirst()
                    .orElse(null);
            double max = isLeftOut(task, mark) && !allLeftOut ? 0 : scale * mark.max();
            double points = override != null ? override.share() * max : voided != null ? max : scale * mark.points();
            steps.add(new StepScore(mark, progress.tries(mark.step()), points, max, override, voided));
        }
        return new TaskScore(task, result.exercise(), progress.counted(), List.copyOf(steps));
    }

    private boolean isLeftOut(Task task, Mark mark) {
        VoidedStep voided = voided(task, mark);
        return voided != null && !voided.fullPoints();
    }

    private @Nullable VoidedStep voided(Task task, Mark mark) {
        return plan.voided().stream()
                .filter(voided -> voided.taskId() == task.id() && voided.step().equals(mark.step()))
                .findFirst()
                .orElse(null);
    }

    private record Replay(Exercise posed, Progress now, List<Progress> handIns) {}
}
