package org.hyperstat.db.assignments;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Whoever changes an extension holds the assignment's lock. */
@Repository
public class Extensions {
    private final JdbcClient jdbc;

    public Extensions(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Replaces the one that the student had. */
    public void grant(Extension extension) {
        revoke(extension.assignmentId(), extension.rosterEntryId());
        jdbc.sql("INSERT INTO extension (assignment_id, roster_entry_id, extra_minutes, due_at) VALUES (?, ?, ?, ?)")
                .params(extension.assignmentId(), extension.rosterEntryId(), extension.extraMinutes())
                .param(Sql.timestamp(extension.dueAt()))
                .update();
    }

    public void revoke(long assignmentId, long entryId) {
        jdbc.sql("DELETE FROM extension WHERE assignment_id = ? AND roster_entry_id = ?")
                .params(assignmentId, entryId)
                .update();
    }

    public Optional<Extension> find(long assignmentId, long entryId) {
        return jdbc.sql("SELECT * FROM extension WHERE assignment_id = ? AND roster_entry_id = ?")
                .params(assignmentId, entryId)
                .query(Extensions::read)
                .optional();
    }

    public List<Extension> of(long assignmentId) {
        return jdbc.sql("SELECT * FROM extension WHERE assignment_id = ?")
                .param(assignmentId)
                .query(Extensions::read)
                .list();
    }

    public List<Extension> ofStudent(long entryId) {
        return jdbc.sql("SELECT * FROM extension WHERE roster_entry_id = ?")
                .param(entryId)
                .query(Extensions::read)
                .list();
    }

    private static Extension read(ResultSet row, int number) throws SQLException {
        return new Extension(
                row.getLong("assignment_id"),
                row.getLong("roster_entry_id"),
                Sql.instantOrNull(row, "due_at"),
                row.getInt("extra_minutes"));
    }
}
