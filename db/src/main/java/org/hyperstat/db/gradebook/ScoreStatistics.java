package org.hyperstat.db.gradebook;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Counts over the stored results of an assignment. */
@Repository
public class ScoreStatistics {
    private final JdbcClient jdbc;

    public ScoreStatistics(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * How one step went for the students whose variant has it.
     *
     * @param wrong includes what was only close
     * @param share the mean share of its points that was earned; null if the step is left out
     * @param sampleAttemptId an attempt that has the step
     */
    public record StepTally(
            String step,
            int asked,
            int correct,
            int followThrough,
            int wrong,
            @Nullable Double share,
            long sampleAttemptId) {
        /** Blank or unreadable. */
        public int unanswered() {
            return asked - correct - followThrough - wrong;
        }
    }

    /** How many attempts have a diagnosis, and one of them. */
    public record DiagnosisTally(String diagnosis, int attempts, long sampleAttemptId) {}

    /** In the order in which students work. */
    public List<StepTally> steps(long taskId) {
        return jdbc.sql("""
                SELECT step, COUNT(*) AS asked,
                       COUNT(*) FILTER (WHERE verdict = 'correct') AS correct,
                       COUNT(*) FILTER (WHERE verdict = 'follow-through') AS follow_through,
                       COUNT(*) FILTER (WHERE verdict IN ('wrong', 'close')) AS wrong,
                       CAST(AVG(points / NULLIF(max_points, 0)) AS DOUBLE PRECISION) AS earned, MIN(attempt_id) AS sample_id
                FROM step_result WHERE task_id = ? GROUP BY step ORDER BY AVG(place), step""")
                .param(taskId)
                .query((row, number) -> new StepTally(
                        row.getString("step"),
                        row.getInt("asked"),
                        row.getInt("correct"),
                        row.getInt("follow_through"),
                        row.getInt("wrong"),
                        row.getObject("earned", Double.class),
                        row.getLong("sample_id")))
                .list();
    }

    /** The most common first. An attempt counts once, however many of its steps have the diagnosis. */
    public List<DiagnosisTally> diagnoses(long assignmentId, int limit) {
        return jdbc.sql("""
                SELECT r.diagnosis, COUNT(DISTINCT r.attempt_id) AS attempts, MIN(r.attempt_id) AS sample_id
                FROM task k JOIN step_result r ON r.task_id = k.id
                WHERE k.assignment_id = ? AND r.diagnosis IS NOT NULL
                GROUP BY r.diagnosis ORDER BY attempts DESC, r.diagnosis LIMIT ?""")
                .params(assignmentId, limit)
                .query((row, number) -> new DiagnosisTally(
                        row.getString("diagnosis"), row.getInt("attempts"), row.getLong("sample_id")))
                .list();
    }
}
