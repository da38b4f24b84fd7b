package org.hyperstat.db.gradebook;

import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** How far each regrade has got through its assignment's attempts, and what it replaced. Its id is that of its entry in the log. */
@Repository
public class Regrades {
    private static final String ATTEMPTS =
            "FROM attempt t WHERE t.assignment_id = d.assignment_id AND t.roster_entry_id IS NOT NULL";
    private static final String REGRADES = " FROM regrade r JOIN grade_decision d ON d.id = r.decision_id ";

    private final JdbcClient jdbc;

    public Regrades(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A regrade that has marked only some of its attempts. */
    public record Unfinished(long id, long courseId, long assignmentId, int marked, int attempts) {
        public int percent() {
            return attempts == 0 ? 0 : 100 * marked / attempts;
        }
    }

    /** The marking of an assignment before a regrade, in JSON. */
    public record Replaced(long assignmentId, String marking) {}

    public void begin(long id, String earlierMarking) {
        jdbc.sql(
                        "INSERT INTO regrade (decision_id, earlier_marking, reached_attempt, finished) VALUES (?, ?, 0, FALSE)")
                .params(id, earlierMarking)
                .update();
    }

    /**
     * The next attempt to mark again, or none if the regrade is finished. The caller marks it in the same transaction,
     * which other nodes wait for.
     */
    public Optional<Long> takeNext(long id) {
        if (jdbc.sql("SELECT finished FROM regrade WHERE decision_id = ? FOR UPDATE")
                .param(id)
                .query(Boolean.class)
                .optional()
                .orElse(true)) {
            return Optional.empty();
        }
        Optional<Long> next = jdbc.sql("SELECT (SELECT MIN(t.id) " + ATTEMPTS + " AND t.id > r.reached_attempt)"
                        + REGRADES + "WHERE d.id = ?")
                .param(id)
                .query(Long.class)
                .optional();
        jdbc.sql("UPDATE regrade SET reached_attempt = ?, finished = ? WHERE decision_id = ?")
                .params(next.orElse(0L), next.isEmpty(), id)
                .update();
        return next;
    }

    /** Leaves an attempt to the queue of those that wait for their points. */
    public void defer(long attemptId) {
        jdbc.sql("UPDATE attempt SET awaits_scoring = TRUE WHERE id = ?")
                .param(attemptId)
                .update();
    }

    /** Those of all courses, the oldest first. */
    public List<Unfinished> unfinished() {
        return jdbc.sql("SELECT d.id, d.course_id, d.assignment_id, (SELECT COUNT(*) " + ATTEMPTS
                        + " AND t.id <= r.reached_attempt), (SELECT COUNT(*) " + ATTEMPTS + ")" + REGRADES
                        + "WHERE r.finished = FALSE ORDER BY d.id")
                .query((row, number) ->
                        new Unfinished(row.getLong(1), row.getLong(2), row.getLong(3), row.getInt(4), row.getInt(5)))
                .list();
    }

    public Optional<Replaced> replacedBy(long id) {
        return jdbc.sql("SELECT d.assignment_id, r.earlier_marking" + REGRADES + "WHERE d.id = ?")
                .param(id)
                .query((row, number) -> new Replaced(row.getLong(1), row.getString(2)))
                .optional();
    }

    /** For how many students staff have set the points of that step. */
    public int countOverrides(long taskId, String step) {
        return jdbc.sql("SELECT COUNT(*) FROM step_override WHERE task_id = ? AND step = ?")
                .params(taskId, step)
                .query(Integer.class)
                .single();
    }
}
