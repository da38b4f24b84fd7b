package org.hyperstat.db.courses;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** At most one upload for each instructor and course. */
@Repository
public class RosterUploads {
    /** H2 holds a row in memory whole, keeps earlier versions of it, and writes it again whenever a neighbour changes. */
    private static final int PIECE_BYTES = 1 << 16;

    private static final String UPLOAD =
            "FROM roster_upload WHERE course_id = :course AND account_id = :account AND token = :token";

    private final JdbcClient jdbc;

    public RosterUploads(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void replace(long courseId, long accountId, RosterUpload upload, Instant now) {
        remove(courseId, accountId);
        jdbc.sql("""
                        INSERT INTO roster_upload (course_id, account_id, token, file_name, content, uploaded_at)
                        VALUES (?, ?, ?, ?, ?, ?)""")
                .params(courseId, accountId, upload.token(), upload.fileName(), piece(upload, 0))
                .param(Sql.timestamp(now))
                .update();
        for (int number = 1; number * PIECE_BYTES < upload.content().length; number++) {
            jdbc.sql("INSERT INTO roster_upload_piece (course_id, account_id, piece, content) VALUES (?, ?, ?, ?)")
                    .params(courseId, accountId, number, piece(upload, number))
                    .update();
        }
    }

    public Optional<RosterUpload> find(long courseId, long accountId, String token) {
        Map<String, Object> key = Map.of("course", courseId, "account", accountId, "token", token);
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        // A statement for each piece, since every connection to H2 keeps the last result of a statement.
        Optional<byte[]> piece = bytes(jdbc.sql("SELECT content " + UPLOAD).params(key));
        for (int number = 1; piece.isPresent(); number++) {
            content.writeBytes(piece.get());
            piece = bytes(jdbc.sql("SELECT content FROM roster_upload_piece"
                            + " WHERE course_id = :course AND account_id = :account AND piece = :piece")
                    .params(key)
                    .param("piece", number));
        }
        // Asked last, so that an upload which was replaced meanwhile is not found.
        return jdbc.sql("SELECT file_name " + UPLOAD)
                .params(key)
                .query((row, number) -> new RosterUpload(token, row.getString(1), content.toByteArray()))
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

    private static byte[] piece(RosterUpload upload, int number) {
        int start = number * PIECE_BYTES;
        return Arrays.copyOfRange(upload.content(), start, Math.min(upload.content().length, start + PIECE_BYTES));
    }

    private static Optional<byte[]> bytes(JdbcClient.StatementSpec query) {
        return query.query((row, number) -> row.getBytes(1)).optional();
    }
}
