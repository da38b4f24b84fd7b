package org.hyperstat.db.paper;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The sheets that have been issued, numbered from 1 without gaps. Whoever changes them holds the assignment's lock. */
@Repository
public class PaperSheets {
    private final JdbcClient jdbc;

    public PaperSheets(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * Issues a sheet.
     *
     * @param tasks those of the assignment, in order
     */
    public void add(long assignmentId, List<Task> tasks, PaperSheet sheet) {
        jdbc.sql("""
                INSERT INTO paper_sheet (assignment_id, sheet_number, group_name, roster_entry_id)
                VALUES (?, ?, ?, (SELECT r.id FROM roster_entry r JOIN assignment a ON a.course_id = r.course_id
                                  WHERE a.id = ? AND r.student_id = ?))""")
                .params(assignmentId, sheet.number(), sheet.group(), assignmentId, sheet.studentId())
                .update();
        for (int i = 0; i < tasks.size(); i++) {
            SheetProblem problem = sheet.problems().get(i);
            jdbc.sql(
                            "INSERT INTO paper_problem (assignment_id, sheet_number, task_id, variant, code, problem, prescribed) VALUES (?, ?, ?, ?, ?, ?, ?)")
                    .params(
                            assignmentId,
                            sheet.number(),
                            tasks.get(i).id(),
                            problem.variant(),
                            problem.code(),
                            problem.problem(),
                            problem.prescribed())
                    .update();
        }
    }

    public int count(long assignmentId) {
        return jdbc.sql("SELECT COUNT(*) FROM paper_sheet WHERE assignment_id = ?")
                .param(assignmentId)
                .query(Integer.class)
                .single();
    }

    public int countMarked(long assignmentId) {
        return jdbc.sql("SELECT COUNT(attempt_id) FROM paper_sheet WHERE assignment_id = ?")
                .param(assignmentId)
                .query(Integer.class)
                .single();
    }

    public Optional<PaperSheet> find(long assignmentId, int number) {
        return between(assignmentId, number, number).stream().findFirst();
    }

    /** Both numbers are included. */
    public List<PaperSheet> between(long assignmentId, int first, int last) {
        Map<Integer, List<SheetProblem>> problems = new HashMap<>();
        RowCallbackHandler collect =
                row -> problems.computeIfAbsent(row.getInt("sheet_number"), number -> new ArrayList<>())
                        .add(problem(row));
        jdbc.sql("""
                SELECT p.* FROM paper_problem p JOIN task t ON t.id = p.task_id
                WHERE p.assignment_id = ? AND p.sheet_number BETWEEN ? AND ? ORDER BY p.sheet_number, t.place""").params(assignmentId, first, last).query(collect);
        return jdbc.sql("""
                SELECT s.sheet_number, s.group_name AS sheet_group, r.* FROM paper_sheet s
                LEFT JOIN roster_entry r ON r.id = s.roster_entry_id
                WHERE s.assignment_id = ? AND s.sheet_number BETWEEN ? AND ? ORDER BY s.sheet_number""")
                .params(assignmentId, first, last)
                .query((row, index) -> {
                    RosterEntry entry = entry(row);
                    int number = row.getInt("sheet_number");
                    return new PaperSheet(
                            number,
                            row.getString("sheet_group"),
                            entry == null ? null : entry.student(),
                            problems.getOrDefault(number, List.of()));
                })
                .list();
    }

    /** Both numbers are included. */
    public List<SheetLine> lines(long assignmentId, int first, int last) {
        return jdbc.sql("""
                SELECT s.sheet_number, s.group_name AS sheet_group, s.attempt_id, t.points, r.* FROM paper_sheet s
                LEFT JOIN attempt t ON t.id = s.attempt_id
                LEFT JOIN roster_entry r ON r.id = COALESCE(t.roster_entry_id, s.roster_entry_id)
                WHERE s.assignment_id = ? AND s.sheet_number BETWEEN ? AND ? ORDER BY s.sheet_number""")
                .params(assignmentId, first, last)
                .query((row, index) -> new SheetLine(
                        row.getInt("sheet_number"),
                        row.getString("sheet_group"),
                        entry(row),
                        row.getObject("attempt_id", Long.class),
                        row.getObject("points", Double.class)))
                .list();
    }

    public Optional<SheetLine> line(long assignmentId, int number) {
        return lines(assignmentId, number, number).stream().findFirst();
    }

    /** The students whose names are printed, in the order of their sheets. */
    public List<RosterEntry> printedStudents(long assignmentId) {
        return jdbc.sql("""
                SELECT r.* FROM paper_sheet s JOIN roster_entry r ON r.id = s.roster_entry_id
                WHERE s.assignment_id = ? ORDER BY s.sheet_number""").param(assignmentId).query(Roster.ROW).list();
    }

    /** The problem of a task on the sheet that has the student's name. */
    public Optional<SheetProblem> printedFor(long taskId, long entryId) {
        return jdbc.sql("""
                SELECT p.* FROM paper_sheet s
                JOIN paper_problem p ON p.assignment_id = s.assignment_id AND p.sheet_number = s.sheet_number
                WHERE s.roster_entry_id = ? AND p.task_id = ? ORDER BY s.sheet_number LIMIT 1""")
                .params(entryId, taskId)
                .query((row, index) -> problem(row))
                .optional();
    }

    public Optional<Integer> numberOfAttempt(long attemptId) {
        return jdbc.sql("SELECT sheet_number FROM paper_sheet WHERE attempt_id = ?")
                .param(attemptId)
                .query((row, index) -> row.getInt(1))
                .optional();
    }

    public void noteAttempt(long assignmentId, int number, long attemptId) {
        jdbc.sql("UPDATE paper_sheet SET attempt_id = ? WHERE assignment_id = ? AND sheet_number = ?")
                .params(attemptId, assignmentId, number)
                .update();
    }

    /** With their uploads and their withdrawn entries. */
    public void delete(long assignmentId) {
        jdbc.sql("DELETE FROM answer_upload WHERE assignment_id = ?")
                .param(assignmentId)
                .update();
        jdbc.sql("DELETE FROM attempt WHERE assignment_id = ? AND withdrawn_from IS NOT NULL")
                .param(assignmentId)
                .update();
        jdbc.sql("DELETE FROM paper_sheet WHERE assignment_id = ?")
                .param(assignmentId)
                .update();
    }

    private static @Nullable RosterEntry entry(ResultSet row) throws SQLException {
        return row.getObject("id") == null ? null : Roster.ROW.mapRow(row, 0);
    }

    private static SheetProblem problem(ResultSet row) throws SQLException {
        return new SheetProblem(
                row.getInt("variant"), row.getString("code"), row.getString("problem"), row.getBoolean("prescribed"));
    }
}
