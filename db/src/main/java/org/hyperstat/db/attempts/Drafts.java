package org.hyperstat.db.attempts;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.RowCallbackHandler;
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
                        "SELECT task_id, field, typed, typed_at, saved_at FROM draft WHERE attempt_id = ? ORDER BY attempt_id, task_id, field")
                .param(attemptId)
                .query((row, number) -> new Draft(
                        row.getLong(1),
                        row.getString(2),
                        row.getString(3),
                        Sql.instant(row, "typed_at"),
                        Sql.instantOrNull(row, "saved_at")))
                .list();
    }

    /** When each field of that task was last typed in. Empty if the attempt has no such task. */
    public Optional<Map<String, Instant>> timesOf(long attemptId, long taskId) {
        Map<String, Instant> times = new HashMap<>();
        RowCallbackHandler collect = row -> times.put(row.getString("field"), Sql.instant(row, "typed_at"));
        jdbc.sql("SELECT field, typed_at FROM draft WHERE attempt_id = ? AND task_id = ?")
                .params(attemptId, taskId)
                .query(collect);
        // As one join, PostgreSQL would plan this anew for every save.
        return times.isEmpty() && !isIssued(attemptId, taskId) ? Optional.empty() : Optional.of(times);
    }

    private boolean isIssued(long attemptId, long taskId) {
        return jdbc.sql("SELECT task_id FROM issued_problem WHERE attempt_id = ? AND task_id = ?")
                .params(attemptId, taskId)
                .query(Long.class)
                .optional()
                .isPresent();
    }

    public void add(long attemptId, List<Draft> drafts) {
        Sql.insertAll(
                jdbc,
                "draft (typed, typed_at, saved_at, attempt_id, task_id, field)",
                drafts.stream().map(draft -> values(attemptId, draft)).toList());
    }

    /** The same text again keeps the time at which it was first saved. */
    public void replace(long attemptId, Draft draft) {
        jdbc.sql("""
                UPDATE draft SET saved_at = CASE WHEN typed = ? THEN saved_at ELSE ? END, typed = ?, typed_at = ?
                WHERE attempt_id = ? AND task_id = ? AND field = ?""")
                .param(storable(draft))
                .param(Sql.timestamp(draft.savedAt()))
                .param(storable(draft))
                .param(Sql.timestamp(draft.typedAt()))
                .params(attemptId, draft.taskId(), draft.field())
                .update();
    }

    public void delete(long attemptId) {
        jdbc.sql("DELETE FROM draft WHERE attempt_id = ?").param(attemptId).update();
    }

    private static List<Object> values(long attemptId, Draft draft) {
        Instant savedAt = Objects.requireNonNullElse(draft.savedAt(), draft.typedAt());
        return List.of(
                storable(draft),
                Objects.requireNonNull(Sql.timestamp(draft.typedAt())),
                Objects.requireNonNull(Sql.timestamp(savedAt)),
                attemptId,
                draft.taskId(),
                draft.field());
    }

    /** PostgreSQL cannot store this one character. */
    private static String storable(Draft draft) {
        return draft.typed().replace('\0', '\uFFFD');
    }
}
