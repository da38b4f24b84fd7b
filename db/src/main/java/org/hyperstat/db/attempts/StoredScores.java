package org.hyperstat.db.attempts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/**
 * The stored points of steps, tasks and attempts, which can be worked out again from the answers. Whoever writes them
 * holds the attempt's lock.
 */
@Repository
public class StoredScores {
    private final JdbcTemplate jdbc;

    public StoredScores(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Replaces the results of one task. {@link #addUp} follows once all changed tasks are stored. */
    public void store(long attemptId, long taskId, double points, List<StoredStepScore> steps) {
        jdbc.update("DELETE FROM step_result WHERE attempt_id = ? AND task_id = ?", attemptId, taskId);
        jdbc.update("DELETE FROM task_result WHERE attempt_id = ? AND task_id = ?", attemptId, taskId);
        jdbc.update(
                "INSERT INTO task_result (attempt_id, task_id, points) VALUES (?, ?, ?)", attemptId, taskId, points);
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (StoredStepScore step : steps) {
            rows.add(new @Nullable Object[] {
                attemptId,
                taskId,
                step.step(),
                rows.size() + 1,
                step.verdict(),
                step.diagnosis(),
                step.tries(),
                step.points(),
                step.maxPoints()
            });
        }
        jdbc.batchUpdate("""
                INSERT INTO step_result (attempt_id, task_id, step, place, verdict, diagnosis, tries, points, max_points)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)""", rows);
    }

    /** Sets the attempt's points to the sum of its tasks, which have two decimals. */
    public void addUp(long attemptId) {
        jdbc.update("""
                UPDATE attempt SET points = (SELECT SUM(CAST(points AS NUMERIC(12, 2))) FROM task_result WHERE attempt_id = ?)
                WHERE id = ?""", attemptId, attemptId);
    }

    public void noteScored(long attemptId) {
        jdbc.update("UPDATE attempt SET awaits_scoring = FALSE WHERE id = ?", attemptId);
    }

    /** By task id. */
    public Map<Long, Double> taskPoints(long attemptId) {
        return jdbc
                .query(
                        "SELECT task_id, points FROM task_result WHERE attempt_id = ?",
                        (row, number) -> Map.entry(row.getLong(1), row.getDouble(2)),
                        attemptId)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
