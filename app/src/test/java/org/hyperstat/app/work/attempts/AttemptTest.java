package org.hyperstat.app.work.attempts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.work.scores.ScoringQueue;
import org.hyperstat.app.work.timing.HandIns;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.attempts.Submissions;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.MarkingVersion;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;

/** A course whose student has an attempt, and the ways in which tests work on it. */
abstract class AttemptTest extends AppTest {
    @Autowired
    Coursework coursework;

    @Autowired
    Attempts attempts;

    @Autowired
    Submissions submissions;

    @Autowired
    AnswerRecorder recorder;

    @Autowired
    HandIns handIns;

    @Autowired
    ScoringQueue scoringQueue;

    TestCourse course;
    AssignmentPlan plan;
    Attempt attempt;
    Task task;
    Exercise exercise;

    @BeforeEach
    void makeCourse() {
        course = fixtures.course();
    }

    void start(AssignmentPlan published) {
        plan = published;
        attempt = coursework.start(course, plan);
        task = plan.tasks().get(0);
        exercise = coursework.exercise(attempt, task);
    }

    Attempt stored() {
        return attempts.find(attempt.id()).orElseThrow();
    }

    List<Submission.Kind> submitted() {
        return submissions.of(attempt.id()).stream().map(Submission::kind).toList();
    }

    void save(Answers typed) {
        recorder.save(attempt.id(), task.id(), typed, clock.instant());
    }

    void check(Answers typed) {
        save(typed);
        recorder.check(attempt.id(), task.id(), clock.instant());
    }

    Answers keys(String... steps) {
        Answers some = Answers.NONE;
        for (String step : steps) {
            some = some.with(exercise.step(step).orElseThrow().keyFields());
        }
        return some;
    }

    /** What these steps are worth in points of the task. */
    double worth(String... steps) {
        return Stream.of(steps)
                        .mapToDouble(step -> exercise.step(step).orElseThrow().points())
                        .sum()
                * task.points()
                / exercise.points();
    }

    String page(String rest) {
        return course.path("/attempts/" + attempt.id() + rest);
    }

    String staffPage(String rest) {
        return course.path("/assignments/" + plan.id() + rest);
    }

    void extend(long entryId, String dueAt, String minutes) {
        assertThat(visitor(course.instructor())
                        .post(staffPage("/extensions/" + entryId), "dueAt", dueAt, "extraMinutes", minutes)
                        .status())
                .isEqualTo(302);
    }

    /** Homework with two tries, and late work for three days. */
    AssignmentPlan withLateWork(double deduction, boolean perDay) {
        return withLateWork(deduction, perDay, MarkingVersion.newest());
    }

    AssignmentPlan withLateWork(double deduction, boolean perDay, MarkingVersion version) {
        return coursework.publish(
                course,
                AssignmentKind.HOMEWORK,
                new Schedule(null, Coursework.DUE, Coursework.DUE.plus(Duration.ofDays(3)), null, ""),
                new MarkingSettings(
                        MarkingSettings.NO_RULES, MarkingSettings.NO_RULES, 2, 0, deduction, perDay, version.number()),
                1);
    }
}
