package org.hyperstat.db.assignments;

import static org.hyperstat.db.Sql.instantOrNull;
import static org.hyperstat.db.Sql.timestamp;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.hyperstat.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class Assignments {
    private static final String UNSTARTED =
            "NOT EXISTS (SELECT 1 FROM attempt t WHERE t.assignment_id = assignment.id AND t.trial_account_id IS NULL)"
                    + " AND NOT EXISTS (SELECT 1 FROM paper_sheet s WHERE s.assignment_id = assignment.id)";

    private final JdbcClient jdbc;

    public Assignments(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** It is unpublished, and takes the course's rules in place of those in {@code marking}. */
    public long create(long courseId, AssignmentKind kind, String title, Schedule schedule, MarkingSettings marking) {
        long id = Sql.insert(jdbc.sql("""
                INSERT INTO assignment (course_id, kind, title, instructions, access_code, course_rules, rules, penalty,
                    late_deduction, late_per_day)
                VALUES (?, ?, '', '', '', '', '', 0, 0, FALSE)""").params(courseId, kind.name()));
        describe(id, title, "");
        schedule(id, schedule);
        mark(id, marking.withCourseRules(courseRules(courseId)));
        return id;
    }

    public void describe(long id, String title, String instructions) {
        jdbc.sql("UPDATE assignment SET title = ?, instructions = ? WHERE id = ?")
                .params(title, instructions, id)
                .update();
    }

    public void schedule(long id, Schedule schedule) {
        jdbc.sql(
                        "UPDATE assignment SET opens_at = ?, due_at = ?, late_until = ?, minutes = ?, access_code = ? WHERE id = ?")
                .param(timestamp(schedule.opensAt()))
                .param(timestamp(schedule.dueAt()))
                .param(timestamp(schedule.lateUntil()))
                .param(schedule.minutes())
                .params(schedule.accessCode(), id)
                .update();
    }

    public void mark(long id, MarkingSettings marking) {
        jdbc.sql("""
                UPDATE assignment SET tries = ?, course_rules = ?, rules = ?, penalty = ?, late_deduction = ?, late_per_day = ?,
                    marking_version = ?
                WHERE id = ?""")
                .param(marking.tries())
                .params(
                        marking.courseRules(),
                        marking.rules(),
                        marking.penalty(),
                        marking.lateDeduction(),
                        marking.latePerDay(),
                        marking.version(),
                        id)
                .update();
    }

    public void publish(long id, @Nullable Instant at) {
        jdbc.sql("UPDATE assignment SET published_at = ? WHERE id = ?")
                .param(timestamp(at))
                .param(id)
                .update();
    }

    public void release(long id, @Nullable Instant at) {
        jdbc.sql("UPDATE assignment SET released_at = ? WHERE id = ?")
                .param(timestamp(at))
                .param(id)
                .update();
    }

    /** Unpublishes it and keeps it from every query but {@link #discardedOf}, until it is restored. */
    public void discard(long id) {
        jdbc.sql("UPDATE assignment SET discarded = TRUE, published_at = NULL WHERE id = ?")
                .param(id)
                .update();
    }

    /** False if the course has no such discarded assignment. */
    public boolean restore(long courseId, long id) {
        return jdbc.sql("UPDATE assignment SET discarded = FALSE WHERE course_id = ? AND id = ? AND discarded")
                        .params(courseId, id)
                        .update()
                == 1;
    }

    /** The newest first. */
    public List<Assignment> discardedOf(long courseId) {
        return jdbc.sql("SELECT * FROM assignment WHERE course_id = ? AND discarded ORDER BY id DESC")
                .param(courseId)
                .query(Assignments::read)
                .list();
    }

    public Optional<Assignment> find(long id) {
        return jdbc.sql("SELECT * FROM assignment WHERE id = ? AND NOT discarded")
                .param(id)
                .query(Assignments::read)
                .optional();
    }

    /** By due date; those without one come last. */
    public List<Assignment> ofCourse(long courseId) {
        return jdbc.sql("SELECT * FROM assignment WHERE course_id = ? AND NOT discarded ORDER BY due_at NULLS LAST, id")
                .param(courseId)
                .query(Assignments::read)
                .list();
    }

    /** Keeps students from starting it, and others from changing it, until this transaction ends. */
    public void lock(long id) {
        jdbc.sql("SELECT id FROM assignment WHERE id = ? FOR UPDATE")
                .param(id)
                .query(Long.class)
                .list();
    }

    /** Whether a student has an attempt, or sheets have been printed. Trials by staff do not count. */
    public boolean isStarted(long id) {
        return jdbc.sql("SELECT id FROM assignment WHERE id = ? AND NOT (" + UNSTARTED + ")")
                .param(id)
                .query(Long.class)
                .optional()
                .isPresent();
    }

    public String courseRules(long courseId) {
        return jdbc.sql("SELECT rules FROM course_rules WHERE course_id = ?")
                .param(courseId)
                .query(String.class)
                .optional()
                .orElse(MarkingSettings.NO_RULES);
    }

    /** They apply to the assignments that no student has started. The caller holds the course's lock. */
    public void setCourseRules(long courseId, String rules) {
        jdbc.sql("DELETE FROM course_rules WHERE course_id = ?").param(courseId).update();
        jdbc.sql("INSERT INTO course_rules (course_id, rules) VALUES (?, ?)")
                .params(courseId, rules)
                .update();
        jdbc.sql("SELECT id FROM assignment WHERE course_id = ? ORDER BY id FOR UPDATE")
                .param(courseId)
                .query(Long.class)
                .list();
        jdbc.sql("UPDATE assignment SET course_rules = ? WHERE course_id = ? AND " + UNSTARTED)
                .params(rules, courseId)
                .update();
    }

    private static Assignment read(ResultSet row, int number) throws SQLException {
        return new Assignment(
                row.getLong("id"),
                row.getLong("course_id"),
                AssignmentKind.valueOf(row.getString("kind")),
                row.getString("title"),
                row.getString("instructions"),
                new Schedule(
                        instantOrNull(row, "opens_at"),
                        instantOrNull(row, "due_at"),
                        instantOrNull(row, "late_until"),
                        row.getObject("minutes", Integer.class),
                        row.getString("access_code")),
                new MarkingSettings(
                        row.getString("course_rules"),
                        row.getString("rules"),
                        row.getObject("tries", Integer.class),
                        row.getDouble("penalty"),
                        row.getDouble("late_deduction"),
                        row.getBoolean("late_per_day"),
                        row.getInt("marking_version")),
                instantOrNull(row, "published_at"),
                instantOrNull(row, "released_at"));
    }
}
