package org.hyperstat.db.attempts;

import java.util.List;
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
        return jdbc.sql("SELECT * FROM draft WHERE attempt_id = ? ORDER BY task_id, field")
                .param(attemptId)
                .query((row, number) -> new Draft(
                        row.getLong("task_id"),
                        row.getString("field"),
                        row.getString("typed"),
                        Sql.instant(row, "typed_at")))
                .list();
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
