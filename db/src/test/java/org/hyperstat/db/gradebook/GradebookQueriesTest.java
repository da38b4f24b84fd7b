package org.hyperstat.db.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.hyperstat.db.CourseworkTest;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.StepOverride;
import org.hyperstat.db.attempts.StepOverrides;
import org.hyperstat.db.attempts.StoredScores;
import org.hyperstat.db.attempts.StoredStepScore;
import org.hyperstat.db.courses.Memberships;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

class GradebookQueriesTest extends CourseworkTest {
    private final long good = scored(start(), new StoredStepScore("X_1", "correct", null, 1, 10, 10));
    private final long poor = scored(
            attempts.start(assignment, entry(course, "2").id(), NOW, problems),
            new StoredStepScore("X_1", "close", "rounding", 1, 5, 10));

    private long scored(long attempt, StoredStepScore step) {
        StoredScores results = new StoredScores(new JdbcTemplate(connection));
        results.store(attempt, first.id(), step.points(), List.of(step));
        results.addUp(attempt);
        return attempt;
    }

    @Test
    void theTableHasPointsMeansAndOverrides() {
        GradeTable table = new GradeTable(jdbc);
        attempts.handIn(good, NOW, false);
        new StepOverrides(jdbc).set(good, new StepOverride(first.id(), "X_1", 1, ""));
        assertThat(table.summaries(course.id())).containsExactly(new GradeTable.Summary(assignment, 1, 7.5));
        assertThat(table.ofStudents(List.of(student.id())))
                .containsExactly(new GradeTable.Grade(attempts.find(good).orElseThrow(), true));
        assertThat(table.ofCourse(course.id()))
                .extracting(grade -> grade.attempt().points())
                .containsOnly(10.0, 5.0);
        assertThat(table.taskPoints(student.id())).containsExactly(new GradeTable.TaskPoints(first.id(), "a", 10));
    }

    @Test
    void stepsAndDiagnosesAreTallied() {
        ScoreStatistics statistics = new ScoreStatistics(jdbc);
        assertThat(statistics.steps(first.id()))
                .containsExactly(new ScoreStatistics.StepTally("X_1", 2, 1, 0, 1, 0.75, good));
        assertThat(statistics.diagnoses(assignment, 5))
                .containsExactly(new ScoreStatistics.DiagnosisTally("rounding", 1, poor));
    }

    @Test
    void theLogShowsAStudentOnlyTheirOwnChange() {
        GradeLog log = new GradeLog(jdbc);
        List<SettingChange> amendments = List.of(new SettingChange(SettingChange.Setting.POINTS, 1, "", "5", "10"));
        long id = log.add(
                course.id(),
                new GradeDecision(
                        GradeDecision.Kind.REGRADE, assignment, null, account("tutor"), NOW, "Why", amendments));
        log.addChange(id, good, null, 10.0);
        log.addChange(id, poor, 2.5, 5.0);
        LogEntry whole = new LogEntry(
                id, GradeDecision.Kind.REGRADE, "Sample", null, "", "Sample tutor", NOW, "Why", amendments, 2, null);
        assertThat(log.ofAssignment(assignment, Set.of(GradeDecision.Kind.REGRADE)))
                .extracting(LogEntry::id)
                .containsExactly(id);
        assertThat(log.ofAssignment(assignment, Set.of(GradeDecision.Kind.OUTAGE)))
                .isEmpty();
        PointsChange own = new PointsChange(good, student.name(), null, 10.0);
        assertThat(log.count(course.id())).isOne();
        assertThat(log.page(course.id(), 0, 5)).containsExactly(whole);
        assertThat(log.find(course.id(), id)).contains(whole);
        assertThat(log.changes(id, 0, 1)).containsExactly(own);
        assertThat(log.ofStudent(student.id())).extracting(LogEntry::change).containsExactly(own);
    }

    @Test
    void aStudentsRecordsAreListedAndErasedAlone() {
        StudentRecords records = new StudentRecords(jdbc);
        Account account = account("student");
        new Memberships(jdbc).addStudent(student, account.id());
        assertThat(records.of(student, account))
                .filteredOn(extract -> !extract.rows().isEmpty())
                .extracting(StudentRecords.Extract::table)
                .contains("account", "attempt", "step_result");
        assertThat(records.eraseIfUnused(account)).isFalse();
        records.erase(student, account);
        assertThat(records.eraseIfUnused(account)).isTrue();
        assertThat(attempts.ofAssignment(assignment)).extracting(Attempt::id).containsExactly(poor);
    }
}
