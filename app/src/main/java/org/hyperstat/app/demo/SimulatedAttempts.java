package org.hyperstat.app.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.work.attempts.AnswerRecorder;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.app.work.scores.StoredWork;
import org.hyperstat.app.work.timing.AttemptStarter;
import org.hyperstat.app.work.timing.HandIns;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.Verdict;
import org.springframework.stereotype.Component;

/** Takes simulated students through an assignment, by the calls that the pages make. */
@Component
class SimulatedAttempts {
    private final AttemptStarter starter;
    private final ScoreKeeper scoreKeeper;
    private final AnswerRecorder recorder;
    private final HandIns handIns;

    SimulatedAttempts(AttemptStarter starter, ScoreKeeper scoreKeeper, AnswerRecorder recorder, HandIns handIns) {
        this.starter = starter;
        this.scoreKeeper = scoreKeeper;
        this.recorder = recorder;
        this.handIns = handIns;
    }

    /** A student at work, with the exercises of all tasks. */
    record Sitting(Attempt attempt, SampleStudent student, Map<Task, Exercise> exercises) {
        Exercise exercise(Task task) {
            return Objects.requireNonNull(exercises.get(task));
        }
    }

    /** Starts, and saves the student's own answers to every task. */
    Sitting solve(AssignmentPlan plan, RosterEntry entry, Instant start) {
        Attempt attempt = starter.start(plan.id(), entry.id(), start);
        StoredWork work = scoreKeeper.workOf(attempt);
        Sitting sitting = new Sitting(
                attempt,
                // The same student is about as careful in every assignment.
                new SampleStudent(Dice.of(entry.name(), 0)),
                plan.tasks().stream().collect(Collectors.toMap(task -> task, work::exercise)));
        plan.tasks().forEach(task -> type(sitting, task, sitting.student().solve(sitting.exercise(task))));
        return sitting;
    }

    /** Has a homework task checked, and works it a second time. */
    void tryAgain(Sitting sitting, Task task) {
        recorder.check(
                sitting.attempt().id(), task.id(), sitting.attempt().startedAt().plus(Duration.ofMinutes(20)));
        type(sitting, task, sitting.student().solve(sitting.exercise(task)));
    }

    /** Puts down the results of a classmate, the one whose variant has most of the same steps with other numbers. */
    void copy(Sitting sitting, Task task, List<Sitting> classmates) {
        Exercise own = sitting.exercise(task);
        type(
                sitting,
                task,
                classmates.stream()
                        .map(classmate -> copied(own, classmate.exercise(task), sitting.student()))
                        .max(Comparator.comparingLong(answers -> unexplained(own, answers)))
                        .orElseThrow());
    }

    void handIn(Sitting sitting, Duration after) {
        handIns.handIn(sitting.attempt().id(), sitting.attempt().startedAt().plus(after));
    }

    private void type(Sitting sitting, Task task, Answers answers) {
        recorder.save(
                sitting.attempt().id(), task.id(), answers, sitting.attempt().startedAt());
    }

    private static Answers copied(Exercise own, Exercise other, SampleStudent student) {
        Answers answers = own.keys();
        for (NumberStep theirs : NumberStep.among(other.steps())) {
            if (own.step(theirs.id()).isPresent()) {
                answers = answers.with(theirs.id(), student.write(theirs.key()));
            }
        }
        return answers;
    }

    private static long unexplained(Exercise own, Answers answers) {
        Answers keys = own.keys();
        return Grader.mark(own, answers, Rules.DEFAULT).marks().stream()
                .filter(mark -> mark.verdict() == Verdict.WRONG && mark.diagnosis() == null)
                .filter(mark -> !answers.text(mark.step()).equals(keys.text(mark.step())))
                .map(mark -> answers.text(mark.step()).replace("-", ""))
                .filter(size -> !size.equals("0"))
                .distinct()
                .count();
    }
}
