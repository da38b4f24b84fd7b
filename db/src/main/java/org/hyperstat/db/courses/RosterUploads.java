package org.hyperstat.db.courses;

import java.time.Instant;
import java.util.Optional;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** At most one upload for each instructor and course. */
@Repository
public class RosterUploads {
    private final JdbcClient jdbc;

    public RosterUploads(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void replace(long courseId, long accountId, RosterUpload upload, Instant now) {
        remove(courseId, accountId);
        jdbc.sql("""
                        INSERT INTO roster_upload (course_id, account_id, token, file_name, content, uploaded_at)
                        VALUES (?, ?, ?, ?, ?, ?)""")
                .params(courseId, accountId, upload.token(), upload.fileName(), upload.content())
                .param(Sql.timestamp(now))
                .update();
    }

    public Optional<RosterUpload> find(long courseId, long accountId, String token) {
        return jdbc.sql("SELECT * FROM roster_upload WHERE course_id = ? AND account_id = ? AND token = ?")
                .params(courseId, accountId, token)
                .query((row, number) -> new RosterUpload(token, row.getString("file_name"), row.getBytes("content")))
                .optional();
    }

    public void remove(long courseId, long accountId) {
        jdbc.sql("DELETE FROM roster_upload WHERE course_id = ? AND account_id = ?")
                .params(courseId, accountId)
                .update();
    }

    public void removeOlderThan(Instant time) {
        jdbc.sql("DELETE FROM roster_upload WHERE uploaded_at < ?")
                .param(Sql.timestamp(time))
                .update();
    }
}
