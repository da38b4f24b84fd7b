package org.hyperstat.db.paper;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The degree that an instructor wants all variants of a task to have. */
@Repository
public class SeriesDegrees {
    private final JdbcClient jdbc;

    public SeriesDegrees(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<Integer> of(long taskId) {
        return jdbc.sql("SELECT degree FROM series_degree WHERE task_id = ?")
                .param(taskId)
                .query((row, number) -> row.getInt(1))
                .optional();
    }

    /** Null leaves it to the draws. The caller holds the assignment's lock. */
    public void set(long taskId, @Nullable Integer degree) {
        jdbc.sql("DELETE FROM series_degree WHERE task_id = ?").param(taskId).update();
        if (degree != null) {
            jdbc.sql("INSERT INTO series_degree (task_id, degree) VALUES (?, ?)")
                    .params(taskId, degree)
                    .update();
        }
    }
}
