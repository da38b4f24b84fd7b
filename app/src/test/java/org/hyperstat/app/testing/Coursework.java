package org.hyperstat.app.testing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.work.attempts.AnswerRecorder;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.app.work.timing.AttemptStarter;
import org.hyperstat.app.work.timing.HandIns;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.MarkingVersion;
import org.springframework.stereotype.Component;

/** Makes published assignments and attempts at them. */
@Component
public final class Coursework {
    /** A week after the tests' clock starts. */
    public static final Instant DUE = SettableClock.START.plus(Duration.ofDays(7));

    public static final String ACCESS_CODE = "OPEN SESAME";
    public static final int EXAM_MINUTES = 60;
    public static final double POINTS = 10;

    private final Assignments assignments;
    private final Tasks tasks;
    private final AssignmentPlans plans;
    private final AttemptStarter starter;
    private final ScoreKeeper scoreKeeper;
    private final AnswerRecorder recorder;
    private final HandIns handIns;
    private final Clock clock;

    Coursework(
            Assignments assignments,
            Tasks tasks,
            AssignmentPlans plans,
            AttemptStarter starter,
            ScoreKeeper scoreKeeper,
            AnswerRecorder recorder,
            HandIns handIns,
            Clock clock) {
        this.assignments = assignments;
        this.tasks = tasks;
        this.plans = plans;
        this.starter = starter;
        this.scoreKeeper = scoreKeeper;
        this.recorder = recorder;
        this.handIns = handIns;
        this.clock = clock;
    }

    /** One beam, with two tries for each step, and no late work. */
    public AssignmentPlan homework(TestCourse course) {
        return publish(
                course,
                AssignmentKind.HOMEWORK,
                Schedule.dueAt(DUE),
                new MarkingSettings(
                        MarkingSettings.NO_RULES,
                        MarkingSettings.NO_RULES,
                        2,
                        0,
                        0,
                        false,
                        MarkingVersion.newest().number()),
                1);
    }

    /** Two beams. */
    public AssignmentPlan exam(TestCourse course) {
        return publish(
                course,
                AssignmentKind.EXAM,
                new Schedule(SettableClock.START, DUE, null, EXAM_MINUTES, ACCESS_CODE),
                MarkingSettings.plain(MarkingVersion.newest().number()),
                2);
    }

    public AssignmentPlan publish(
            TestCourse course, AssignmentKind kind, Schedule schedule, MarkingSettings marking, int beams) {
        long id = assignments.create(course.id(), kind, "Sample assignment", schedule, marking);
        for (int i = 0; i < beams; i++) {
            tasks.add(id, new TaskSource("force-beam", 1, false), POINTS, MarkingSettings.NO_RULES);
        }
        assignments.publish(id, clock.instant());
        return plans.of(id);
    }

    /** The attempt of the course's student. */
    public Attempt start(TestCourse course, AssignmentPlan plan) {
        return start(course.entry(), plan);
    }

    public Attempt start(RosterEntry student, AssignmentPlan plan) {
        return starter.start(plan.id(), student.id(), clock.instant());
    }

    /** Starts if need be, answers every task and hands in. Gives the attempt as it is then. */
    public Attempt handIn(AssignmentPlan plan, RosterEntry student, Function<Exercise, Answers> solve) {
        Attempt attempt = starter.start(plan.id(), student.id(), clock.instant());
        plan.tasks()
                .forEach(task ->
                        recorder.save(attempt.id(), task.id(), solve.apply(exercise(attempt, task)), clock.instant()));
        handIns.handIn(attempt.id(), clock.instant());
        return starter.start(plan.id(), student.id(), clock.instant());
    }

    public Exercise exercise(Attempt attempt, Task task) {
        return scoreKeeper.workOf(attempt).exercise(task);
    }
}
