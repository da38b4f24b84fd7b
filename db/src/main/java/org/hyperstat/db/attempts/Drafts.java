package org.hyperstat.db.attempts;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Whoever saves a draft holds the attempt's lock. */
@Repository
public class Drafts {
    private final JdbcClient jdbc;

    public Drafts(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public List<Draft> of(long attemptId) {
        return jdbc.sql(
                        "SELECT task_id, field, typed, typed_at FROM draft WHERE attempt_id = ? ORDER BY attempt_id, task_id, field")
                .param(attemptId)
                .query((row, number) ->
                        new Draft(row.getLong(1), row.getString(2), row.getString(3), Sql.instant(row, "typed_at")))
                .list();
    }

    /** When each field of that task was last typed in. Empty if the attempt has no such task. */
    public Optional<Map<String, Instant>> timesOf(long attemptId, long taskId) {
        return jdbc.sql("""
                SELECT d.field, d.typed_at FROM issued_problem p
                LEFT JOIN draft d ON d.attempt_id = p.attempt_id AND d.task_id = p.task_id
                WHERE p.attempt_id = ? AND p.task_id = ?""").params(attemptId, taskId).query(Drafts::readTimes);
    }

    private static Optional<Map<String, Instant>> readTimes(ResultSet rows) throws SQLException {
        Map<String, Instant> times = new HashMap<>();
        boolean issued = false;
        while (rows.next()) {
            issued = true;
            String field = rows.getString(1);
            if (field != null) {
                times.put(field, Sql.instant(rows, "typed_at"));
            }
        }
        return issued ? Optional.of(times) : Optional.empty();
    }

    public void add(long attemptId, Draft draft) {
        write(
                "INSERT INTO draft (typed, typed_at, attempt_id, task_id, field) VALUES (?, ?, ?, ?, ?)",
                attemptId,
                draft);
    }

    public void replace(long attemptId, Draft draft) {
        write(
                "UPDATE draft SET typed = ?, typed_at = ? WHERE attempt_id = ? AND task_id = ? AND field = ?",
                attemptId,
                draft);
    }

    public void delete(long attemptId) {
        jdbc.sql("DELETE FROM draft WHERE attempt_id = ?").param(attemptId).update();
    }

    private void write(String statement, long attemptId, Draft draft) {
        jdbc.sql(statement)
                // PostgreSQL cannot store this one character.
                .param(draft.typed().replace('\0', '\uFFFD'))
                .param(Sql.timestamp(draft.typedAt()))
                .params(attemptId, draft.taskId(), draft.field())
                .update();
    }
}
