package org.hyperstat.app.grading.regrades;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.platform.jobs.Workers;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.BusyWorker;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.exercise.Exercise;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;

class RegradeRunsTest extends AppTest {
    @Autowired
    Coursework coursework;

    @Autowired
    Regrader regrader;

    @Autowired
    RegradeRuns runs;

    @Autowired
    Workers workers;

    @Autowired
    Attempts attempts;

    @Autowired
    GradeLog log;

    @Autowired
    JdbcTemplate jdbc;

    private TestCourse course;
    private AssignmentPlan plan;

    @BeforeEach
    void handIn() {
        course = fixtures.course();
        plan = coursework.homework(course);
        for (int i = 0; i < 4; i++) {
            coursework.handIn(plan, fixtures.entry(course.course()), Exercise::keys);
        }
    }

    private long beginToDoubleThePoints() {
        Task task = plan.tasks().get(0);
        return regrader.begin(
                plan,
                plan.withMarking(plan.assignment().marking(), List.of(task.withMarking(20, task.rules())), List.of()),
                "More weight",
                new ChangeAuthor(course.instructor(), clock.instant(), Locale.ENGLISH));
    }

    private List<Double> points() {
        return attempts.ofAssignment(plan.id()).stream().map(Attempt::points).toList();
    }

    @Test
    void aRegradeThatWasCutOffIsTakenUpAgain() {
        try (BusyWorker unused = new BusyWorker(workers, Workers.Queue.REGRADES)) {
            runs.markNext(beginToDoubleThePoints());
            assertThat(points()).containsExactly(20.0, 10.0, 10.0, 10.0);
            runs.resume();
        }

        assertThat(points()).containsOnly(20.0);
        assertThat(runs.unfinishedIn(course.id())).isEmpty();
    }

    @Test
    void twoNodesLogEachChangeOnce() {
        long id = beginToDoubleThePoints();

        CompletableFuture<Boolean> other = CompletableFuture.supplyAsync(() -> runs.finish(id));
        assertThat(runs.finish(id)).isTrue();
        assertThat(other.join()).isTrue();

        assertThat(log.changes(id, 0, 10)).hasSize(4).allMatch(change -> change.gain() == 10);
    }

    @Test
    void anAttemptThatCannotBeMarkedHoldsUpNoOther() {
        long damaged = attempts.ofAssignment(plan.id()).get(1).id();
        jdbc.update("UPDATE issued_problem SET problem = '{}' WHERE attempt_id = ?", damaged);

        runs.finish(beginToDoubleThePoints());

        assertThat(points()).containsExactly(20.0, 10.0, 20.0, 20.0);
        assertThat(attempts.find(damaged).orElseThrow().awaitsScoring()).isTrue();
        attempts.delete(damaged);
    }
}
