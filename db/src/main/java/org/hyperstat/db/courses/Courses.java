package org.hyperstat.db.courses;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.hyperstat.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class Courses {
    private final JdbcClient jdbc;

    public Courses(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Course create(String title, String term, ZoneId timeZone) {
        long id = Sql.insert(jdbc.sql("INSERT INTO course (title, term, time_zone) VALUES (?, ?, ?)")
                .params(title, term, timeZone.getId()));
        return new Course(id, title, term, timeZone, null);
    }

    public Optional<Course> find(long id) {
        return jdbc.sql("SELECT * FROM course WHERE id = ?")
                .param(id)
                .query(Courses::read)
                .optional();
    }

    /** Never an archived course. */
    public Optional<Course> findByJoinCode(String code) {
        return jdbc.sql("SELECT * FROM course WHERE join_code = ? AND NOT archived")
                .param(code)
                .query(Courses::read)
                .optional();
    }

    /** The newest first. */
    public List<Course> all() {
        return jdbc.sql("SELECT * FROM course ORDER BY id DESC")
                .query(Courses::read)
                .list();
    }

    public void update(long id, String title, String term, ZoneId timeZone) {
        jdbc.sql("UPDATE course SET title = ?, term = ?, time_zone = ? WHERE id = ?")
                .params(title, term, timeZone.getId(), id)
                .update();
    }

    public void setJoinCode(long id, @Nullable String code) {
        jdbc.sql("UPDATE course SET join_code = ? WHERE id = ?")
                .param(code)
                .param(id)
                .update();
    }

    public void setArchived(long id, boolean archived) {
        jdbc.sql("UPDATE course SET archived = ? WHERE id = ?")
                .params(archived, id)
                .update();
    }

    /** Makes other callers, on any node, wait until this transaction ends. */
    public void lock(long id) {
        jdbc.sql("SELECT id FROM course WHERE id = ? FOR UPDATE")
                .param(id)
                .query(Long.class)
                .list();
    }

    static Course read(ResultSet row, int number) throws SQLException {
        return new Course(
                row.getLong("id"),
                row.getString("title"),
                row.getString("term"),
                ZoneId.of(row.getString("time_zone")),
                row.getString("join_code"),
                row.getBoolean("archived"));
    }
}
