package org.hyperstat.db.assignments;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Whoever adds or removes an outage holds the assignment's lock. */
@Repository
public class Outages {
    private final JdbcClient jdbc;

    public Outages(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void add(long assignmentId, Outage outage) {
        jdbc.sql("INSERT INTO outage (assignment_id, began_at, ended_at, given_at) VALUES (?, ?, ?, ?)")
                .param(assignmentId)
                .param(Sql.timestamp(outage.began()))
                .param(Sql.timestamp(outage.ended()))
                .param(Sql.timestamp(outage.givenAt()))
                .update();
    }

    public void remove(long assignmentId, Outage outage) {
        jdbc.sql("DELETE FROM outage WHERE assignment_id = ? AND began_at = ?")
                .param(assignmentId)
                .param(Sql.timestamp(outage.began()))
                .update();
    }

    /** The earliest first. */
    public List<Outage> of(long assignmentId) {
        return jdbc.sql("SELECT * FROM outage WHERE assignment_id = ? ORDER BY began_at")
                .param(assignmentId)
                .query((row, number) -> read(row))
                .list();
    }

    /** By assignment id. */
    public Map<Long, List<Outage>> ofCourse(long courseId) {
        return jdbc
                .sql(
                        "SELECT o.* FROM outage o JOIN assignment a ON a.id = o.assignment_id WHERE a.course_id = ? ORDER BY o.began_at")
                .param(courseId)
                .query((row, number) -> Map.entry(row.getLong("assignment_id"), read(row)))
                .list()
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    private static Outage read(ResultSet row) throws SQLException {
        return new Outage(
                Sql.instant(row, "began_at"), Sql.instant(row, "ended_at"), Sql.instantOrNull(row, "given_at"));
    }
}
