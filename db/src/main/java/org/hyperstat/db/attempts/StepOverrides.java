package org.hyperstat.db.attempts;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Whoever changes an override holds the attempt's lock. */
@Repository
public class StepOverrides {
    private final JdbcClient jdbc;

    public StepOverrides(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public List<StepOverride> of(long attemptId) {
        return jdbc.sql("SELECT * FROM step_override WHERE attempt_id = ? ORDER BY task_id, step")
                .param(attemptId)
                .query((row, number) -> new StepOverride(
                        row.getLong("task_id"), row.getString("step"), row.getDouble("share"), row.getString("reason")))
                .list();
    }

    public void set(long attemptId, StepOverride override) {
        remove(attemptId, override.taskId(), override.step());
        jdbc.sql("INSERT INTO step_override (attempt_id, task_id, step, share, reason) VALUES (?, ?, ?, ?, ?)")
                .params(attemptId, override.taskId(), override.step(), override.share(), override.reason())
                .update();
    }

    public void remove(long attemptId, long taskId, String step) {
        jdbc.sql("DELETE FROM step_override WHERE attempt_id = ? AND task_id = ? AND step = ?")
                .params(attemptId, taskId, step)
                .update();
    }
}
