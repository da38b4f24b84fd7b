package org.hyperstat.db.attempts;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** The derived points of steps, tasks and attempts. Whoever stores them holds the attempt's lock. */
@Repository
public class Results {
    private final JdbcTemplate jdbc;

    public Results(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Replaces the results of one task. {@link #addUp} follows once all changed tasks are stored. */
    public void store(long attemptId, long taskId, double points, List<StepResult> steps) {
        jdbc.update("DELETE FROM step_result WHERE attempt_id = ? AND task_id = ?", attemptId, taskId);
        jdbc.update("DELETE FROM task_result WHERE attempt_id = ? AND task_id = ?", attemptId, taskId);
        jdbc.update(
                "INSERT INTO task_result (attempt_id, task_id, points) VALUES (?, ?, ?)", attemptId, taskId, points);
        jdbc.batchUpdate("""
                INSERT INTO step_result (attempt_id, task_id, step, place, verdict, diagnosis, tries, points, max_points)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)""", steps, steps.size(), (insert, step) -> {
            insert.setLong(1, attemptId);
            insert.setLong(2, taskId);
            insert.setString(3, step.step());
            insert.setInt(4, steps.indexOf(step) + 1);
            insert.setString(5, step.verdict());
            insert.setString(6, step.diagnosis());
            insert.setInt(7, step.tries());
            insert.setDouble(8, step.points());
            insert.setDouble(9, step.maxPoints());
        });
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
