package org.hyperstat.db.courses;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hyperstat.db.Names;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The roster entries of all courses. Lists are ordered by family name, and hold only those who are enrolled unless they say otherwise. */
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
                    row.getString("platform_id")),
            Enrolment.valueOf(row.getString("enrolment")));

    private static final String MATCHING = """
            WHERE r.course_id = :course AND r.enrolment = 'ENROLLED'
            AND (LOWER(r.name) LIKE :text OR LOWER(r.sort_name) LIKE :text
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
        return new RosterEntry(id, courseId, student, Enrolment.ENROLLED);
    }

    public void update(long entryId, Student student) {
        jdbc.sql("""
                        UPDATE roster_entry
                        SET student_id = ?, name = ?, sort_name = ?, email = ?, group_name = ?, platform_id = ?
                        WHERE id = ?""").params(columns(student)).param(entryId).update();
    }

    public void setEnrolment(long entryId, Enrolment enrolment) {
        jdbc.sql("UPDATE roster_entry SET enrolment = ? WHERE id = ?")
                .params(enrolment.name(), entryId)
                .update();
    }

    /** Removes an entry, and gives its attempts and its part of the log to another, which has not begun the same assignments. */
    public void mergeInto(long entryId, long heirId) {
        for (String table : List.of("attempt", "grade_decision")) {
            jdbc.sql("UPDATE " + table + " SET roster_entry_id = ? WHERE roster_entry_id = ?")
                    .params(heirId, entryId)
                    .update();
        }
        remove(entryId);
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
        return list(courseId, "enrolment = 'ENROLLED'");
    }

    /** Withdrawn students, and the entries of work that is set aside. */
    public List<RosterEntry> notEnrolled(long courseId) {
        return list(courseId, "enrolment <> 'ENROLLED'");
    }

    /** The name of every entry, enrolled or not, by its id. */
    public Map<Long, String> names(long courseId) {
        return list(courseId, "TRUE").stream().collect(Collectors.toMap(RosterEntry::id, RosterEntry::name));
    }

    /** Enrolled and withdrawn students by the {@link Student#idKey} of their id. */
    public Map<String, RosterEntry> byIdKey(long courseId) {
        Map<String, RosterEntry> entries = new LinkedHashMap<>();
        list(courseId, "enrolment <> 'SET_ASIDE'")
                .forEach(entry -> entries.put(Student.idKey(entry.studentId()), entry));
        return entries;
    }

    public List<RosterEntry> withoutAccount(long courseId) {
        return list(
                courseId,
                "enrolment = 'ENROLLED' AND NOT EXISTS (SELECT 1 FROM membership WHERE roster_entry_id = r.id)");
    }

    public int countWithAccount(long courseId) {
        return jdbc.sql("SELECT COUNT(roster_entry_id) FROM membership WHERE course_id = ?")
                .param(courseId)
                .query(Integer.class)
                .single();
    }

    /** The entries whose name, id, email or group contains the text. */
    public List<RosterLine> search(long courseId, String text, int offset, int limit) {
        List<RosterLine> lines = jdbc.sql("""
                        SELECT r.*, a.login FROM roster_entry r
                        LEFT JOIN membership m ON m.roster_entry_id = r.id LEFT JOIN account a ON a.id = m.account_id
                        """ + MATCHING + "ORDER BY r.id")
                .param("course", courseId)
                .param("text", Sql.containing(text))
                .query((row, number) ->
                        new RosterLine(Objects.requireNonNull(ROW.mapRow(row, number)), row.getString("login")))
                .list();
        return Names.sorted(lines, line -> line.entry().student().sortName()).stream()
                .skip(offset)
                .limit(limit)
                .toList();
    }

    public int count(long courseId, String text) {
        return jdbc.sql("SELECT COUNT(*) FROM roster_entry r " + MATCHING)
                .param("course", courseId)
                .param("text", Sql.containing(text))
                .query(Integer.class)
                .single();
    }

    private List<RosterEntry> list(long courseId, String condition) {
        List<RosterEntry> entries = jdbc.sql(
                        "SELECT * FROM roster_entry r WHERE course_id = ? AND " + condition + " ORDER BY id")
                .param(courseId)
                .query(ROW)
                .list();
        return Names.sorted(entries, entry -> entry.student().sortName());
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
