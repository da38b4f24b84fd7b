package org.hyperstat.app.testing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.app.attempts.Answering;
import org.hyperstat.app.attempts.Grades;
import org.hyperstat.app.attempts.HandIns;
import org.hyperstat.app.attempts.Starts;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Marking;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.Source;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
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
    private final Schemes schemes;
    private final Starts starts;
    private final Grades grades;
    private final Answering answering;
    private final HandIns handIns;
    private final Clock clock;

    Coursework(
            Assignments assignments,
            Tasks tasks,
            Schemes schemes,
            Starts starts,
            Grades grades,
            Answering answering,
            HandIns handIns,
            Clock clock) {
        this.assignments = assignments;
        this.tasks = tasks;
        this.schemes = schemes;
        this.starts = starts;
        this.grades = grades;
        this.answering = answering;
        this.handIns = handIns;
        this.clock = clock;
    }

    /** One beam, with two tries for each step, and no late work. */
    public Scheme homework(TestCourse course) {
        return publish(
                course,
                AssignmentKind.HOMEWORK,
                Schedule.dueAt(DUE),
                new Marking(Marking.NO_RULES, Marking.NO_RULES, 2, 0, 0, false),
                1);
    }

    /** Two beams. */
    public Scheme exam(TestCourse course) {
        return publish(
                course,
                AssignmentKind.EXAM,
                new Schedule(SettableClock.START, DUE, null, EXAM_MINUTES, ACCESS_CODE),
                Marking.PLAIN,
                2);
    }

    public Scheme publish(TestCourse course, AssignmentKind kind, Schedule schedule, Marking marking, int beams) {
        long id = assignments.create(course.id(), kind, "Sample assignment", schedule, marking);
        for (int i = 0; i < beams; i++) {
            tasks.add(id, new Source("force-beam", 1, false), POINTS, Marking.NO_RULES);
        }
        assignments.publish(id, clock.instant());
        return schemes.of(id);
    }

    /** The attempt of the course's student. */
    public Attempt start(TestCourse course, Scheme scheme) {
        return start(course.entry(), scheme);
    }

    public Attempt start(RosterEntry student, Scheme scheme) {
        return starts.start(scheme.id(), student.id(), clock.instant());
    }

    /** Starts if need be, answers every task and hands in. Gives the attempt as it is then. */
    public Attempt handIn(Scheme scheme, RosterEntry student, Function<Exercise, Answers> solve) {
        Attempt attempt = starts.start(scheme.id(), student.id(), clock.instant());
        scheme.tasks()
                .forEach(task ->
                        answering.save(attempt.id(), task.id(), solve.apply(exercise(attempt, task)), clock.instant()));
        handIns.handIn(attempt.id(), clock.instant());
        return starts.start(scheme.id(), student.id(), clock.instant());
    }

    public Exercise exercise(Attempt attempt, Task task) {
        return grades.workOf(attempt).exercise(task);
    }
}
