package org.hyperstat.db.courses;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class Invitations {
    private static final RowMapper<Invitation> ROW = (row, number) -> {
        CourseRole role = CourseRole.valueOf(row.getString("role"));
        return role.isStaff()
                ? new Invitation.ForStaff(
                        row.getLong("id"),
                        row.getString("token"),
                        row.getLong("course_id"),
                        role,
                        row.getString("staff_name"),
                        Sql.instant(row, "expires_at"))
                : new Invitation.ForStudent(
                        row.getLong("id"),
                        row.getString("token"),
                        row.getLong("course_id"),
                        row.getLong("roster_entry_id"));
    };

    private final JdbcClient jdbc;

    public Invitations(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Does nothing if the entry has an invitation. */
    public void addForStudent(RosterEntry entry, String token) {
        jdbc.sql(
                        "INSERT INTO invitation (token, course_id, role, roster_entry_id) VALUES (?, ?, 'STUDENT', ?) ON CONFLICT DO NOTHING")
                .params(token, entry.courseId(), entry.id())
                .update();
    }

    public long addForStaff(long courseId, CourseRole role, String name, String token, Instant expiresAt) {
        return Sql.insert(jdbc.sql(
                        "INSERT INTO invitation (token, course_id, role, staff_name, expires_at) VALUES (?, ?, ?, ?, ?)")
                .params(token, courseId, role.name(), name)
                .param(Sql.timestamp(expiresAt)));
    }

    public Optional<Invitation> find(String token) {
        return jdbc.sql("SELECT * FROM invitation WHERE token = ?")
                .param(token)
                .query(ROW)
                .optional();
    }

    public Optional<String> tokenOf(RosterEntry entry) {
        return jdbc.sql("SELECT token FROM invitation WHERE roster_entry_id = ?")
                .param(entry.id())
                .query(String.class)
                .optional();
    }

    /** The tokens of the course's students, by the id of their roster entry. */
    public Map<Long, String> studentTokens(long courseId) {
        return ofKind(courseId, "role = 'STUDENT'", Invitation.ForStudent.class)
                .collect(Collectors.toMap(Invitation.ForStudent::rosterEntryId, Invitation.ForStudent::token));
    }

    public List<Invitation.ForStaff> forStaff(long courseId) {
        return ofKind(courseId, "role <> 'STUDENT'", Invitation.ForStaff.class).toList();
    }

    private <T extends Invitation> Stream<T> ofKind(long courseId, String condition, Class<T> kind) {
        return jdbc
                .sql("SELECT * FROM invitation WHERE course_id = ? AND " + condition + " ORDER BY id DESC")
                .param(courseId)
                .query(ROW)
                .list()
                .stream()
                .map(kind::cast);
    }

    /** Whether it was still there. Of two callers, only one is told so. */
    public boolean remove(long courseId, long id) {
        return jdbc.sql("DELETE FROM invitation WHERE course_id = ? AND id = ?")
                        .params(courseId, id)
                        .update()
                == 1;
    }

    public void removeFor(RosterEntry entry) {
        jdbc.sql("DELETE FROM invitation WHERE roster_entry_id = ?")
                .param(entry.id())
                .update();
    }
}
