package org.hyperstat.db.messages;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Messages go to accounts, so a student without one gets none. */
@Repository
public class StudentMessages {
    private static final String INSERT = """
            INSERT INTO student_message
                (course_id, assignment_id, kind, old_points, new_points, sent_at, account_id, roster_entry_id)
            SELECT CAST(:course AS BIGINT), CAST(:assignment AS BIGINT), CAST(:kind AS VARCHAR),
                CAST(:old AS DOUBLE PRECISION), CAST(:new AS DOUBLE PRECISION), CAST(:now AS TIMESTAMP WITH TIME ZONE),
            """;

    private static final String TO_STUDENTS =
            INSERT + "account_id, roster_entry_id FROM membership WHERE course_id = :course AND ";

    /** Leaves out what no longer holds, and what was meant for a place in the course that the account has lost. */
    private static final String CURRENT = """
            SELECT m.*, c.title AS course, c.time_zone, COALESCE(a.title, '') AS assignment, COALESCE(a.instructions, '') AS note
            FROM student_message m
            JOIN course c ON c.id = m.course_id
            LEFT JOIN membership p ON p.course_id = m.course_id AND p.account_id = m.account_id
            LEFT JOIN assignment a ON a.id = m.assignment_id
            LEFT JOIN attempt t ON t.assignment_id = m.assignment_id AND t.roster_entry_id = m.roster_entry_id
            WHERE m.account_id = :account AND CASE WHEN m.kind = 'DECLINED'
                THEN p.account_id IS NULL AND NOT EXISTS
                    (SELECT 1 FROM join_request r WHERE r.course_id = m.course_id AND r.account_id = m.account_id)
                ELSE p.roster_entry_id = m.roster_entry_id AND a.published_at IS NOT NULL AND t.id IS NOT NULL
                    AND CASE m.kind WHEN 'POINTS_CHANGED' THEN TRUE WHEN 'MORE_TIME' THEN t.handed_in_at <= m.sent_at
                        ELSE t.handed_in_at IS NULL END
                END
            """;

    private final JdbcClient jdbc;

    public StudentMessages(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void addForStudent(long entryId, StudentMessage message, Instant now) {
        insert(TO_STUDENTS + "roster_entry_id = :entry", message, now)
                .param("entry", entryId)
                .update();
    }

    public void addForAllStudents(StudentMessage message, Instant now) {
        insert(TO_STUDENTS + "roster_entry_id IS NOT NULL", message, now).update();
    }

    public void addForAccount(long accountId, StudentMessage message, Instant now) {
        insert(INSERT + "id, CAST(NULL AS BIGINT) FROM account WHERE id = :account", message, now)
                .param("account", accountId)
                .update();
    }

    /** The newest first. */
    public List<ReceivedMessage> of(long accountId) {
        return jdbc.sql(CURRENT + "ORDER BY m.id DESC")
                .param("account", accountId)
                .query(StudentMessages::read)
                .list();
    }

    /** Those about the assignment of one of the account's attempts. */
    public List<ReceivedMessage> about(long accountId, long attemptId) {
        return jdbc.sql(CURRENT + "AND t.id = :attempt ORDER BY m.id DESC")
                .param("account", accountId)
                .param("attempt", attemptId)
                .query(StudentMessages::read)
                .list();
    }

    /** Removes a message, and the earlier ones of its kind and subject, for which it has stood. */
    public void dismiss(long accountId, long id) {
        jdbc.sql("""
                DELETE FROM student_message WHERE account_id = :account AND id IN (
                    SELECT e.id FROM student_message m JOIN student_message e
                    ON e.account_id = m.account_id AND e.course_id = m.course_id AND e.kind = m.kind
                        AND e.assignment_id IS NOT DISTINCT FROM m.assignment_id AND e.id <= m.id
                    WHERE m.id = :id)""").param("account", accountId).param("id", id).update();
    }

    private JdbcClient.StatementSpec insert(String statement, StudentMessage message, Instant now) {
        return jdbc.sql(statement)
                .param("course", message.courseId())
                .param("assignment", message.assignmentId(), Types.BIGINT)
                .param("kind", message.kind().name())
                .param("old", message.oldPoints(), Types.DOUBLE)
                .param("new", message.newPoints(), Types.DOUBLE)
                .param("now", Sql.timestamp(now));
    }

    private static ReceivedMessage read(ResultSet row, int number) throws SQLException {
        return new ReceivedMessage(
                row.getLong("id"),
                new StudentMessage(
                        StudentMessage.Kind.valueOf(row.getString("kind")),
                        row.getLong("course_id"),
                        row.getObject("assignment_id", Long.class),
                        row.getObject("old_points", Double.class),
                        row.getObject("new_points", Double.class)),
                Sql.instant(row, "sent_at"),
                row.getString("course"),
                ZoneId.of(row.getString("time_zone")),
                row.getString("assignment"),
                row.getString("note"));
    }
}
