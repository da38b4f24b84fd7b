package org.hyperstat.db.assignments;

import java.util.List;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Whoever adds an outage holds the assignment's lock. */
@Repository
public class Outages {
    private final JdbcClient jdbc;

    public Outages(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void add(long assignmentId, Outage outage) {
        jdbc.sql("INSERT INTO outage (assignment_id, began_at, ended_at) VALUES (?, ?, ?)")
                .param(assignmentId)
                .param(Sql.timestamp(outage.began()))
                .param(Sql.timestamp(outage.ended()))
                .update();
    }

    /** The earliest first. */
    public List<Outage> of(long assignmentId) {
        return jdbc.sql("SELECT * FROM outage WHERE assignment_id = ? ORDER BY began_at")
                .param(assignmentId)
                .query((row, number) -> new Outage(Sql.instant(row, "began_at"), Sql.instant(row, "ended_at")))
                .list();
    }
}
