package org.hyperstat.db.gradebook;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.RosterEntry;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Everything that is stored about one student of one course. A new table with such rows is added to {@link #HOLDINGS}. */
@Repository
public class StudentRecords {
    private static final String OF_ENTRY = "roster_entry_id = :entry";
    private static final String OF_ACCOUNT = "account_id = :account";
    private static final String OWN_OR_WITHDRAWN = OF_ENTRY + " OR withdrawn_from = :entry";
    private static final String OF_ATTEMPTS = "attempt_id IN (SELECT id FROM attempt WHERE " + OWN_OR_WITHDRAWN + ")";
    private static final String DECISIONS = "(SELECT decision_id FROM grade_change WHERE " + OF_ATTEMPTS + ")";
    private static final String REQUESTS = "course_id = :course AND (account_id = :account OR student_id = :student)";
    private static final String MESSAGES = "course_id = :course AND (" + OF_ACCOUNT + " OR " + OF_ENTRY + ")";

    private static final List<Holding> HOLDINGS = List.of(
            new Holding("course", "id, title, term, time_zone", "id = :course"),
            new Holding("roster_entry", "*", "id = :entry"),
            new Holding("account", "id, login, name, privilege", "id = :account"),
            new Holding("membership", "*", OF_ENTRY),
            new Holding("former_member", "*", OF_ENTRY),
            new Holding("invitation", "id, role, roster_entry_id", OF_ENTRY),
            new Holding("join_request", "*", REQUESTS),
            new Holding("student_message", "*", MESSAGES),
            new Holding("password_reset", "account_id, expires_at", OF_ACCOUNT),
            new Holding("known_browser", "*", OF_ACCOUNT),
            new Holding(
                    "spring_session", "creation_time, last_access_time", "principal_name = CAST(:account AS VARCHAR)"),
            new Holding(
                    "assignment",
                    "id, kind, title",
                    "id IN (SELECT assignment_id FROM attempt WHERE " + OF_ENTRY + ")"),
            new Holding("extension", "*", OF_ENTRY),
            new Holding("attempt", "*", OWN_OR_WITHDRAWN),
            // Without the code, from which the keys can be had.
            new Holding("issued_problem", "attempt_id, task_id, problem, prescribed", OF_ATTEMPTS),
            new Holding("paper_sheet", "*", OF_ENTRY + " OR " + OF_ATTEMPTS),
            new Holding("answer_upload_row", "*", OF_ENTRY),
            new Holding("draft", "*", OF_ATTEMPTS),
            new Holding("submission", "*", OF_ATTEMPTS),
            new Holding(
                    "submitted_answers", "*", "submission_id IN (SELECT id FROM submission WHERE " + OF_ATTEMPTS + ")"),
            new Holding("step_override", "*", OF_ATTEMPTS),
            new Holding("task_result", "*", OF_ATTEMPTS),
            new Holding("step_result", "*", OF_ATTEMPTS),
            new Holding("grade_decision", "*", OF_ENTRY + " OR id IN " + DECISIONS),
            new Holding("grade_amendment", "*", "decision_id IN " + DECISIONS),
            new Holding("grade_change", "*", OF_ATTEMPTS));

    private static final long NO_ACCOUNT = -1;

    private final JdbcClient jdbc;

    public StudentRecords(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    private record Holding(String table, String columns, String condition) {}

    /** The student's rows of one table, each from column to text. A column that is null is left out. */
    public record Extract(String table, List<Map<String, String>> rows) {}

    /** Passwords, tokens and seeds are not part of it. */
    public List<Extract> of(RosterEntry entry, @Nullable Account account) {
        return HOLDINGS.stream()
                .map(holding -> new Extract(
                        holding.table(),
                        about(
                                        "SELECT %s FROM %s WHERE %s ORDER BY 1, 2"
                                                .formatted(holding.columns(), holding.table(), holding.condition()),
                                        entry,
                                        account)
                                .query((row, number) -> texts(row))
                                .list()))
                .toList();
    }

    /** Deletes the entry and all that belongs to it in its course. The account stays. */
    public void erase(RosterEntry entry, @Nullable Account account) {
        Stream.of(
                        "DELETE FROM attempt WHERE " + OF_ENTRY,
                        "DELETE FROM join_request WHERE " + REQUESTS,
                        "DELETE FROM student_message WHERE " + MESSAGES,
                        // A file that waits for its import may list the student.
                        "DELETE FROM roster_upload WHERE course_id = :course",
                        // Printed files show the name, and can be made again without it.
                        "DELETE FROM paper_file WHERE assignment_id IN (SELECT assignment_id FROM paper_sheet WHERE "
                                + OF_ENTRY + ")",
                        "DELETE FROM roster_entry WHERE id = :entry")
                .forEach(statement -> about(statement, entry, account).update());
    }

    /** False, and the account stays, if it is in a course or can be restored to one, has asked to join one, or has a privilege. */
    public boolean eraseIfUnused(Account account) {
        return jdbc.sql("""
                DELETE FROM account WHERE id = :account AND privilege = 'NONE'
                AND NOT EXISTS (SELECT 1 FROM membership WHERE account_id = :account)
                AND NOT EXISTS (SELECT 1 FROM former_member WHERE account_id = :account)
                AND NOT EXISTS (SELECT 1 FROM join_request WHERE account_id = :account)""").param("account", account.id()).update() == 1;
    }

    private JdbcClient.StatementSpec about(String statement, RosterEntry entry, @Nullable Account account) {
        return jdbc.sql(statement)
                .param("course", entry.courseId())
                .param("entry", entry.id())
                .param("student", entry.studentId())
                .param("account", account == null ? NO_ACCOUNT : account.id());
    }

    private static Map<String, String> texts(ResultSet row) throws SQLException {
        ResultSetMetaData columns = row.getMetaData();
        Map<String, String> texts = new LinkedHashMap<>();
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            String text = row.getString(column);
            if (text != null) {
                texts.put(columns.getColumnLabel(column), text);
            }
        }
        return texts;
    }
}
