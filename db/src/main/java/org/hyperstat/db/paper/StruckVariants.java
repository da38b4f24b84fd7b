package org.hyperstat.db.paper;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The variants that an instructor does not want on any sheet. */
@Repository
public class StruckVariants {
    private final JdbcClient jdbc;

    public StruckVariants(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Their numbers, rising. */
    public List<Integer> of(long taskId) {
        return jdbc.sql("SELECT variant FROM struck_variant WHERE task_id = ? ORDER BY variant")
                .param(taskId)
                .query((row, number) -> row.getInt(1))
                .list();
    }

    public void strike(long taskId, int variant) {
        jdbc.sql("INSERT INTO struck_variant (task_id, variant) VALUES (?, ?) ON CONFLICT DO NOTHING")
                .params(taskId, variant)
                .update();
    }

    public void restore(long taskId, int variant) {
        jdbc.sql("DELETE FROM struck_variant WHERE task_id = ? AND variant = ?")
                .params(taskId, variant)
                .update();
    }
}
