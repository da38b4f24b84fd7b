package org.hyperstat.db.paper;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The rules by which the variants of a task's first sheets were picked, as JSON. */
@Repository
public class SeriesRules {
    private final JdbcClient jdbc;

    public SeriesRules(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<String> of(long taskId) {
        return jdbc.sql("SELECT rules FROM series_rules WHERE task_id = ?")
                .param(taskId)
                .query((row, number) -> row.getString(1))
                .optional();
    }

    /** The caller holds the assignment's lock. */
    public void set(long taskId, String rules) {
        jdbc.sql("DELETE FROM series_rules WHERE task_id = ?").param(taskId).update();
        jdbc.sql("INSERT INTO series_rules (task_id, rules) VALUES (?, ?)")
                .params(taskId, rules)
                .update();
    }
}
