package org.hyperstat.db.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The files that printing made. Whoever changes them holds the assignment's lock. */
@Repository
public class PaperFiles {
    private static final int PIECE_BYTES = 1 << 19;

    private final JdbcClient jdbc;

    public PaperFiles(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** One file of one run. */
    public record Stored(long assignmentId, String name, int run, int pieces, long bytes) {}

    public void add(long assignmentId, int run, String name, InputStream content) throws IOException {
        int piece = 0;
        for (byte[] bytes = content.readNBytes(PIECE_BYTES);
                bytes.length > 0;
                bytes = content.readNBytes(PIECE_BYTES)) {
            jdbc.sql(
                            "INSERT INTO paper_file (assignment_id, file_name, piece, run_number, content) VALUES (?, ?, ?, ?, ?)")
                    .params(assignmentId, name, piece++, run, bytes)
                    .update();
        }
    }

    public boolean exist(long assignmentId) {
        return !jdbc.sql("SELECT piece FROM paper_file WHERE assignment_id = ? LIMIT 1")
                .param(assignmentId)
                .query(Integer.class)
                .list()
                .isEmpty();
    }

    public Optional<Stored> find(long assignmentId, String name) {
        return jdbc.sql(
                        "SELECT run_number, piece, OCTET_LENGTH(content) FROM paper_file WHERE assignment_id = ? AND file_name = ? ORDER BY piece DESC LIMIT 1")
                .params(assignmentId, name)
                .query((row, number) -> new Stored(
                        assignmentId,
                        name,
                        row.getInt(1),
                        row.getInt(2) + 1,
                        (long) row.getInt(2) * PIECE_BYTES + row.getLong(3)))
                .optional();
    }

    /** It fails rather than go on with the pieces of a later run. */
    public void copy(Stored file, OutputStream out) throws IOException {
        for (int piece = 0; piece < file.pieces(); piece++) {
            out.write(jdbc.sql(
                            "SELECT content FROM paper_file WHERE assignment_id = ? AND file_name = ? AND piece = ? AND run_number = ?")
                    .params(file.assignmentId(), file.name(), piece, file.run())
                    .query((row, number) -> row.getBytes(1))
                    .single());
        }
    }

    public void delete(long assignmentId) {
        jdbc.sql("DELETE FROM paper_file WHERE assignment_id = ?")
                .param(assignmentId)
                .update();
    }
}
