package org.hyperstat.db.courses;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The roster entries of all courses. Lists are ordered by family name. */
@Repository
public class Roster {
    /** Reads the columns of {@code roster_entry}, for queries that join it. */
    public static final RowMapper<RosterEntry> ROW = (row, number) -> new RosterEntry(
            row.getLong("id"),
            row.getLong("course_id"),
            new Student(
                    row.getString("student_id"),
                    row.getString("name"),
                    row.getString("sort_name"),
                    row.getString("email"),
                    row.getString("group_name"),
                    row.getString("platform_id")));

    private static final String MATCHING = """
            WHERE r.course_id = :course AND (LOWER(r.name) LIKE :text OR LOWER(r.sort_name) LIKE :text
                OR LOWER(r.student_id) LIKE :text OR LOWER(r.email) LIKE :text OR LOWER(r.group_name) LIKE :text)
            """;

    private final JdbcClient jdbc;

    public Roster(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Fails with a {@code DuplicateKeyException} if the course has a student with that id. */
    public RosterEntry add(long courseId, Student student) {
        long id = Sql.insert(jdbc.sql("""
                        INSERT INTO roster_entry (student_id, name, sort_name, email, group_name, platform_id, course_id)
                        VALUES (?, ?, ?, ?, ?, ?, ?)""").params(columns(student)).param(courseId));
        return new RosterEntry(id, courseId, student);
    }

    public void update(long entryId, Student student) {
        jdbc.sql("""
                        UPDATE roster_entry
                        SET student_id = ?, name = ?, sort_name = ?, email = ?, group_name = ?, platform_id = ?
                        WHERE id = ?""").params(columns(student)).param(entryId).update();
    }

    /** Fails with a {@code DataIntegrityViolationException} if graded work refers to the entry. */
    public void remove(long entryId) {
        jdbc.sql("DELETE FROM roster_entry WHERE id = ?").param(entryId).update();
    }

    /** Empty also if the entry belongs to another course. */
    public Optional<RosterEntry> find(long courseId, long entryId) {
        return jdbc.sql("SELECT * FROM roster_entry WHERE course_id = ? AND id = ?")
                .params(courseId, entryId)
                .query(ROW)
                .optional();
    }

    public Optional<RosterEntry> findByStudentId(long courseId, String studentId) {
        return jdbc.sql("SELECT * FROM roster_entry WHERE course_id = ? AND student_id = ?")
                .params(courseId, studentId)
                .query(ROW)
                .optional();
    }

    public List<RosterEntry> all(long courseId) {
        return jdbc.sql("SELECT * FROM roster_entry WHERE course_id = ? ORDER BY LOWER(sort_name), id")
                .param(courseId)
                .query(ROW)
                .list();
    }

    /** All entries by the {@link Student#idKey} of their id. */
    public Map<String, RosterEntry> byIdKey(long courseId) {
        Map<String, RosterEntry> entries = new LinkedHashMap<>();
        all(courseId).forEach(entry -> entries.put(Student.idKey(entry.studentId()), entry));
        return entries;
    }

    public List<RosterEntry> withoutAccount(long courseId) {
        return jdbc.sql("""
                        SELECT * FROM roster_entry r
                        WHERE course_id = ? AND NOT EXISTS (SELECT 1 FROM membership WHERE roster_entry_id = r.id)
                        ORDER BY LOWER(sort_name), id""").param(courseId).query(ROW).list();
    }

    public int countWithAccount(long courseId) {
        return jdbc.sql("SELECT COUNT(roster_entry_id) FROM membership WHERE course_id = ?")
                .param(courseId)
                .query(Integer.class)
                .single();
    }

    /** The entries whose name, id, email or group contains the text. */
    public List<RosterLine> search(long courseId, String text, int offset, int limit) {
        return jdbc.sql("""
                        SELECT r.*, a.login FROM roster_entry r
                        LEFT JOIN membership m ON m.roster_entry_id = r.id LEFT JOIN account a ON a.id = m.account_id
                        """ + MATCHING + "ORDER BY LOWER(r.sort_name), r.id LIMIT :limit OFFSET :offset")
                .param("course", courseId)
                .param("text", Sql.containing(text))
                .param("limit", limit)
                .param("offset", offset)
                .query((row, number) ->
                        new RosterLine(Objects.requireNonNull(ROW.mapRow(row, number)), row.getString("login")))
                .list();
    }

    public int count(long courseId, String text) {
        return jdbc.sql("SELECT COUNT(*) FROM roster_entry r " + MATCHING)
                .param("course", courseId)
                .param("text", Sql.containing(text))
                .query(Integer.class)
                .single();
    }

    private static List<String> columns(Student student) {
        return List.of(
                student.studentId(),
                student.name(),
                student.sortName(),
                student.email(),
                student.group(),
                student.platformId());
    }
}
