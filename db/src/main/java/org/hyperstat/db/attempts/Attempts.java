package org.hyperstat.db.attempts;

import static org.hyperstat.db.Sql.instantOrNull;
import static org.hyperstat.db.Sql.timestamp;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hyperstat.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class Attempts {
    /** Reads the columns of {@code attempt}, for queries that join it. */
    public static final RowMapper<Attempt> ROW = (row, number) -> new Attempt(
            row.getLong("id"),
            row.getLong("assignment_id"),
            row.getObject("roster_entry_id", Long.class),
            row.getObject("trial_account_id", Long.class),
            Sql.instant(row, "started_at"),
            Sql.instant(row, "timed_from"),
            instantOrNull(row, "deadline"),
            instantOrNull(row, "handed_in_at"),
            row.getBoolean("timed_out"),
            row.getBoolean("solution_seen"),
            row.getBoolean("awaits_scoring"),
            row.getObject("points", Double.class));

    private final JdbcClient jdbc;

    public Attempts(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public long start(long assignmentId, long entryId, Instant now, List<IssuedProblem> problems) {
        return insert("roster_entry_id", assignmentId, entryId, now, problems);
    }

    public long startTrial(long assignmentId, long accountId, Instant now, List<IssuedProblem> problems) {
        return insert("trial_account_id", assignmentId, accountId, now, problems);
    }

    private long insert(String ownerColumn, long assignmentId, long owner, Instant now, List<IssuedProblem> problems) {
        long id = Sql.insert(jdbc.sql("INSERT INTO attempt (assignment_id, " + ownerColumn
                        + ", started_at, timed_from) VALUES (?, ?, ?, ?)")
                .params(assignmentId, owner)
                .param(timestamp(now))
                .param(timestamp(now)));
        Sql.insertAll(
                jdbc,
                "issued_problem (attempt_id, task_id, code, problem, prescribed)",
                problems.stream()
                        .map(issued -> List.<Object>of(
                                id, issued.taskId(), issued.code(), issued.problem(), issued.prescribed()))
                        .toList());
        return id;
    }

    public List<IssuedProblem> problems(long attemptId) {
        return jdbc.sql("SELECT * FROM issued_problem WHERE attempt_id = ? ORDER BY task_id")
                .param(attemptId)
                .query((row, number) -> new IssuedProblem(
                        row.getLong("task_id"),
                        row.getString("code"),
                        row.getString("problem"),
                        row.getBoolean("prescribed")))
                .list();
    }

    public Optional<Attempt> find(long id) {
        return jdbc.sql("SELECT * FROM attempt WHERE id = ?")
                .param(id)
                .query(ROW)
                .optional();
    }

    /** The attempt as it is once all other changes to it, on any node, have ended. They wait for this transaction. */
    public Optional<Attempt> lock(long id) {
        return jdbc.sql("SELECT * FROM attempt WHERE id = ? FOR UPDATE")
                .param(id)
                .query(ROW)
                .optional();
    }

    public Optional<Attempt> findOfStudent(long assignmentId, long entryId) {
        return jdbc.sql("SELECT * FROM attempt WHERE assignment_id = ? AND roster_entry_id = ?")
                .params(assignmentId, entryId)
                .query(ROW)
                .optional();
    }

    public Optional<Attempt> findTrial(long assignmentId, long accountId) {
        return jdbc.sql("SELECT * FROM attempt WHERE assignment_id = ? AND trial_account_id = ?")
                .params(assignmentId, accountId)
                .query(ROW)
                .optional();
    }

    public List<Attempt> ofStudent(long entryId) {
        return jdbc.sql("SELECT * FROM attempt WHERE roster_entry_id = ? ORDER BY id")
                .param(entryId)
                .query(ROW)
                .list();
    }

    /** Those of students, in the order in which they are to be locked. */
    public List<Attempt> ofAssignment(long assignmentId) {
        return jdbc.sql("SELECT * FROM attempt WHERE assignment_id = ? AND roster_entry_id IS NOT NULL ORDER BY id")
                .param(assignmentId)
                .query(ROW)
                .list();
    }

    /** Of the students who are enrolled. */
    public List<Turnout> turnout(long courseId) {
        return jdbc.sql("""
                SELECT t.assignment_id, COUNT(*) AS started, COUNT(t.handed_in_at) AS handed_in
                FROM attempt t JOIN assignment a ON a.id = t.assignment_id
                JOIN roster_entry r ON r.id = t.roster_entry_id
                WHERE a.course_id = ? AND r.enrolment = 'ENROLLED' GROUP BY t.assignment_id""")
                .param(courseId)
                .query((row, number) ->
                        new Turnout(row.getLong("assignment_id"), row.getInt("started"), row.getInt("handed_in")))
                .list();
    }

    /** The open attempts whose deadline lies before that time. */
    public List<Long> overdue(Instant time) {
        return jdbc.sql("SELECT id FROM attempt WHERE handed_in_at IS NULL AND deadline < ? ORDER BY id")
                .param(timestamp(time))
                .query((row, number) -> row.getLong(1))
                .list();
    }

    public List<Attempt> awaitingScoring() {
        return jdbc.sql("SELECT * FROM attempt WHERE awaits_scoring = TRUE ORDER BY id")
                .query(ROW)
                .list();
    }

    /** Opens it, if it was handed in, and gives it that deadline. */
    public void openUntil(long id, @Nullable Instant deadline) {
        jdbc.sql("UPDATE attempt SET deadline = ?, handed_in_at = NULL, timed_out = FALSE WHERE id = ?")
                .param(timestamp(deadline))
                .param(id)
                .update();
    }

    public void handIn(long id, Instant at, boolean timedOut) {
        jdbc.sql(
                        "UPDATE attempt SET handed_in_at = ?, timed_out = ?, awaits_scoring = (trial_account_id IS NULL) WHERE id = ?")
                .param(timestamp(at))
                .params(timedOut, id)
                .update();
    }

    /** False if the attempt is open, and so may not be shown its solution. */
    public boolean noteSolutionSeen(long id) {
        return jdbc.sql("UPDATE attempt SET solution_seen = TRUE WHERE id = ? AND handed_in_at IS NOT NULL")
                        .param(id)
                        .update()
                == 1;
    }

    /** For work on paper that was entered under the wrong name. */
    public void giveTo(long id, long entryId) {
        jdbc.sql("UPDATE attempt SET roster_entry_id = ? WHERE id = ?")
                .params(entryId, id)
                .update();
    }

    /** With everything that hangs on it. */
    public void delete(long id) {
        jdbc.sql("DELETE FROM attempt WHERE id = ?").param(id).update();
    }

    public void deleteTrials(long assignmentId) {
        jdbc.sql("DELETE FROM attempt WHERE assignment_id = ? AND trial_account_id IS NOT NULL")
                .param(assignmentId)
                .update();
    }
}
