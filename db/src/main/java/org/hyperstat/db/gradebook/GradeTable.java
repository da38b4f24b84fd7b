package org.hyperstat.db.gradebook;

import java.util.List;
import java.util.Objects;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The stored points of many attempts at once. Each method is one query. */
@Repository
public class GradeTable {
    private static final String GRADES =
            "SELECT t.*, EXISTS (SELECT 1 FROM step_override WHERE attempt_id = t.id) AS overridden FROM attempt t ";
    private static final RowMapper<Grade> GRADE = (row, number) ->
            new Grade(Objects.requireNonNull(Attempts.ROW.mapRow(row, number)), row.getBoolean("overridden"));

    private final JdbcClient jdbc;

    public GradeTable(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** An attempt, and whether staff set the points of one of its steps. */
    public record Grade(Attempt attempt, boolean overridden) {}

    /**
     * The students' attempts at one assignment.
     *
     * @param mean of those that have points
     */
    public record Summary(
            long assignmentId, int open, @Nullable Double mean) {}

    /** What a task earned. The code of its problem names the family, and is secret. */
    public record TaskPoints(long taskId, String code, double points) {}

    /** Only of assignments that an enrolled student has started. */
    public List<Summary> summaries(long courseId) {
        return jdbc.sql("""
                SELECT t.assignment_id, COUNT(*) - COUNT(t.handed_in_at) AS working, CAST(AVG(t.points) AS DOUBLE PRECISION) AS mean
                FROM assignment a JOIN attempt t ON t.assignment_id = a.id
                JOIN roster_entry r ON r.id = t.roster_entry_id
                WHERE a.course_id = ? AND r.enrolment = 'ENROLLED' GROUP BY t.assignment_id""")
                .param(courseId)
                .query((row, number) -> new Summary(
                        row.getLong("assignment_id"), row.getInt("working"), row.getObject("mean", Double.class)))
                .list();
    }

    /** For a page of students. */
    public List<Grade> ofStudents(List<Long> entryIds) {
        return entryIds.isEmpty()
                ? List.of()
                : jdbc.sql(GRADES + "WHERE t.roster_entry_id IN (:ids)")
                        .param("ids", entryIds)
                        .query(GRADE)
                        .list();
    }

    public List<Grade> ofCourse(long courseId) {
        return jdbc.sql(GRADES + "JOIN roster_entry r ON r.id = t.roster_entry_id WHERE r.course_id = ?")
                .param(courseId)
                .query(GRADE)
                .list();
    }

    /** Released or not. */
    public List<TaskPoints> taskPoints(long entryId) {
        return jdbc.sql("""
                SELECT r.task_id, p.code, r.points FROM attempt t
                JOIN task_result r ON r.attempt_id = t.id
                JOIN issued_problem p ON p.attempt_id = t.id AND p.task_id = r.task_id
                WHERE t.roster_entry_id = ? ORDER BY t.started_at, r.task_id""")
                .param(entryId)
                .query((row, number) ->
                        new TaskPoints(row.getLong("task_id"), row.getString("code"), row.getDouble("points")))
                .list();
    }
}
