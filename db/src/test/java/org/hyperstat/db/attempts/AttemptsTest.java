package org.hyperstat.db.attempts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.hyperstat.db.CourseworkTest;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.JdbcTemplate;

class AttemptsTest extends CourseworkTest {
    @Test
    void anAssignmentComesBackAsItWasStored() {
        Schedule schedule = new Schedule(NOW, NOW.plusSeconds(60), NOW.plusSeconds(120), 90, "Code");
        MarkingSettings marking = new MarkingSettings("{\"a\":1}", "{\"b\":2}", 3, 0.1, 0.25, true, 1);
        assignments.schedule(assignment, schedule);
        assignments.mark(assignment, marking);
        assignments.publish(assignment, NOW);
        tasks.arrange(List.of(second, first));
        assertThat(assignments.ofCourse(course.id()))
                .containsExactly(new Assignment(
                        assignment, course.id(), AssignmentKind.HOMEWORK, "Sample", "", schedule, marking, NOW, null));
        assertThat(tasks.ofCourse(course.id())).containsExactly(second, first);
    }

    @Test
    void theRulesOfTheCourseReachAnAssignmentUntilAStudentStartsIt() {
        attempts.startTrial(assignment, account("tutor").id(), NOW, problems);
        assignments.setCourseRules(course.id(), "before");
        start();
        assignments.setCourseRules(course.id(), "after");
        assertThat(assignments.find(assignment).orElseThrow().marking().courseRules())
                .isEqualTo("before");
        assertThat(attempts.turnout(course.id())).containsExactly(new Turnout(assignment, 1, 0));
    }

    @Test
    void aStudentHasOneAttempt() {
        assertThat(attempts.problems(start())).isEqualTo(problems);
        assertThatThrownBy(this::start).isInstanceOf(DataIntegrityViolationException.class);
    }

    @Test
    void anAttemptIsOverdueUntilItIsHandedIn() {
        long id = start();
        attempts.openUntil(id, NOW);
        assertThat(attempts.overdue(NOW)).doesNotContain(id);
        assertThat(attempts.overdue(NOW.plusMillis(1))).contains(id);
        assertThat(attempts.noteSolutionSeen(id)).isFalse();
        attempts.handIn(id, NOW, true);
        assertThat(attempts.overdue(NOW.plusMillis(1))).doesNotContain(id);
        assertThat(attempts.awaitingScoring()).extracting(Attempt::id).contains(id);
    }

    @Test
    void submissionsKeepTheirOrderAndDraftsTakeAnyText() {
        long id = start();
        Submissions submissions = new Submissions(jdbc);
        List<Submission> made = List.of(
                new Submission(Submission.Kind.MODEL, NOW.plusSeconds(1), "redundants", null, Map.of(first.id(), "{}")),
                new Submission(
                        Submission.Kind.TIME_UP,
                        NOW,
                        null,
                        "ABC",
                        Map.of(first.id(), "{\"a\":\"'; --\"}", second.id(), "{}")));
        made.forEach(submission -> submissions.append(id, submission));
        assertThat(submissions.of(id)).isEqualTo(made);
        assertThat(submissions.latestOf(assignment)).containsOnlyKeys(id);

        Drafts drafts = new Drafts(jdbc);
        drafts.add(id, List.of());
        drafts.add(id, List.of(new Draft(first.id(), "X_1", "", NOW), new Draft(first.id(), "X_2", "2\0", NOW)));
        drafts.replace(id, new Draft(first.id(), "X_1", " −1\0,5 ", NOW));
        assertThat(drafts.of(id)).extracting(Draft::typed).containsExactly(" −1\uFFFD,5 ", "2\uFFFD");
    }

    @Test
    void whoHoldsTheLockCanStart() {
        new StartLock(new JdbcTemplate(connection)).take(assignment, student.id());

        assertThat(attempts.problems(start())).isEqualTo(problems);
    }

    @Test
    void thePointsOfTasksAddUpInDecimal() {
        long id = start();
        StoredScores results = new StoredScores(new JdbcTemplate(connection));
        List<StoredStepScore> steps = List.of(new StoredStepScore("degree", "wrong", null, 1, 0.1, 10));
        results.store(id, first.id(), 7, steps);
        results.store(id, first.id(), 0.1, steps);
        results.store(id, second.id(), 0.2, steps);
        results.addUp(id);
        assertThat(attempts.find(id).orElseThrow().points()).isEqualTo(0.3);
        attempts.delete(id);
        assertThat(results.taskPoints(id)).isEmpty();
    }
}
