package org.hyperstat.db.paper;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hyperstat.db.Sql;
import org.hyperstat.db.courses.Roster;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The tables of answers that were uploaded, with a row for each sheet that they change. */
@Repository
public class AnswerUploads {
    private static final String ROWS =
            "SELECT u.*, r.* FROM answer_upload_row u JOIN roster_entry r ON r.id = u.roster_entry_id WHERE ";

    private static final RowMapper<UploadedRow> ROW = (row, number) -> new UploadedRow(
            row.getInt("sheet_number"),
            Roster.ROW.mapRow(row, number),
            row.getString("changes"),
            UploadedRow.State.valueOf(row.getString("row_state")),
            row.getObject("attempt_id", Long.class),
            row.getInt("versions"),
            row.getInt("undoing_version"),
            row.getObject("old_points", Double.class),
            row.getObject("new_points", Double.class));

    private final JdbcClient jdbc;

    public AnswerUploads(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** An upload that has changed sheets. */
    public record Entered(long id, Instant madeAt, String author) {}

    public long add(long assignmentId, Instant now) {
        return Sql.insert(jdbc.sql("INSERT INTO answer_upload (assignment_id, uploaded_at) VALUES (?, ?)")
                .param(assignmentId)
                .param(Sql.timestamp(now)));
    }

    public boolean exists(long assignmentId, long id) {
        return !jdbc.sql("SELECT id FROM answer_upload WHERE assignment_id = ? AND id = ?")
                .params(assignmentId, id)
                .query(Long.class)
                .list()
                .isEmpty();
    }

    /** The latest first. */
    public List<Entered> entered(long assignmentId, int limit) {
        return jdbc.sql("""
                SELECT u.id, d.made_at, d.author_name FROM answer_upload u JOIN grade_decision d ON d.id = u.decision_id
                WHERE u.assignment_id = ? ORDER BY d.id DESC LIMIT ?""")
                .params(assignmentId, limit)
                .query((row, number) ->
                        new Entered(row.getLong("id"), Sql.instant(row, "made_at"), row.getString("author_name")))
                .list();
    }

    /** Its entry in the log, once it has changed a sheet. */
    public Optional<Long> decision(long id) {
        return jdbc.sql("SELECT decision_id FROM answer_upload WHERE id = ? AND decision_id IS NOT NULL")
                .param(id)
                .query((row, number) -> row.getLong(1))
                .optional();
    }

    public void noteDecision(long id, long decisionId) {
        jdbc.sql("UPDATE answer_upload SET decision_id = ? WHERE id = ?")
                .params(decisionId, id)
                .update();
    }

    /** Adds the row, in place of that of the same sheet. */
    public void put(long id, UploadedRow row) {
        jdbc.sql("DELETE FROM answer_upload_row WHERE upload_id = ? AND sheet_number = ?")
                .params(id, row.sheet())
                .update();
        jdbc.sql("""
                INSERT INTO answer_upload_row (upload_id, sheet_number, roster_entry_id, changes, row_state, versions,
                    undoing_version, attempt_id, old_points, new_points)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        id,
                        row.sheet(),
                        row.student().id(),
                        row.changes(),
                        row.state().name(),
                        row.versions(),
                        row.undoingVersion())
                .param(row.attemptId())
                .param(row.before())
                .param(row.after())
                .update();
    }

    public List<UploadedRow> rows(long id) {
        return jdbc.sql(ROWS + "u.upload_id = ? ORDER BY u.sheet_number")
                .param(id)
                .query(ROW)
                .list();
    }

    public Optional<UploadedRow> row(long id, int sheet) {
        return jdbc.sql(ROWS + "u.upload_id = ? AND u.sheet_number = ?")
                .params(id, sheet)
                .query(ROW)
                .optional();
    }

    /** The rows of all uploads that concern an attempt. */
    public List<UploadedRow> rowsOfAttempt(long attemptId) {
        return jdbc.sql(ROWS + "u.attempt_id = ?").param(attemptId).query(ROW).list();
    }

    public void removeUnconfirmedBefore(Instant time) {
        jdbc.sql("DELETE FROM answer_upload WHERE decision_id IS NULL AND uploaded_at < ?")
                .param(Sql.timestamp(time))
                .update();
    }
}
