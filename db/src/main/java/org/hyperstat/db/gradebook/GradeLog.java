package org.hyperstat.db.gradebook;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hyperstat.db.Names;
import org.hyperstat.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Who changed which grade, and why. Write to it in the transaction that makes the change. Lists start with the latest. */
@Repository
public class GradeLog {
    private static final String CHANGES = """
            SELECT c.*, COALESCE(r.name, '') AS student, COALESCE(r.sort_name, '') AS sort_name FROM grade_change c
            JOIN attempt t ON t.id = c.attempt_id LEFT JOIN roster_entry r ON r.id = COALESCE(t.roster_entry_id, t.withdrawn_from)
            """;

    private final JdbcClient jdbc;

    public GradeLog(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns the id for {@link #addChange}. */
    public long add(long courseId, GradeDecision decision) {
        long id = Sql.insert(jdbc.sql("""
                INSERT INTO grade_decision (course_id, kind, author_id, author_name, reason, assignment_id, roster_entry_id, made_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        courseId,
                        decision.kind().name(),
                        decision.author().id(),
                        decision.author().name(),
                        decision.reason())
                .param(decision.assignmentId())
                .param(decision.rosterEntryId())
                .param(Sql.timestamp(decision.madeAt())));
        int place = 0;
        for (SettingChange one : decision.amendments()) {
            jdbc.sql("""
                    INSERT INTO grade_amendment (decision_id, place, setting, task_number, step_name, old_value, new_value)
                    VALUES (?, ?, ?, ?, ?, ?, ?)""")
                    .params(id, ++place, one.setting().name(), one.task(), one.step(), one.before(), one.after())
                    .update();
        }
        return id;
    }

    public void addChange(long decisionId, long attemptId, @Nullable Double before, @Nullable Double after) {
        jdbc.sql("INSERT INTO grade_change (decision_id, attempt_id, old_points, new_points) VALUES (?, ?, ?, ?)")
                .params(decisionId, attemptId)
                .param(before)
                .param(after)
                .update();
    }

    public int count(long courseId) {
        return jdbc.sql("SELECT COUNT(*) FROM grade_decision WHERE course_id = ?")
                .param(courseId)
                .query(Integer.class)
                .single();
    }

    public List<LogEntry> page(long courseId, int offset, int limit) {
        return entries(jdbc.sql("SELECT id FROM grade_decision WHERE course_id = ? ORDER BY id DESC LIMIT ? OFFSET ?")
                .params(courseId, limit, offset));
    }

    /** The decisions of those kinds about one assignment. */
    public List<LogEntry> ofAssignment(long assignmentId, Set<GradeDecision.Kind> kinds) {
        return entries(jdbc.sql("SELECT id FROM grade_decision WHERE assignment_id = :assignment AND kind IN (:kinds)")
                .param("assignment", assignmentId)
                .param("kinds", kinds.stream().map(Enum::name).toList()));
    }

    public Optional<LogEntry> find(long courseId, long id) {
        return entries(jdbc.sql("SELECT id FROM grade_decision WHERE course_id = ? AND id = ?")
                        .params(courseId, id))
                .stream()
                .findFirst();
    }

    /** The decisions that reached an attempt of this student, each with what it did there. */
    public List<LogEntry> ofStudent(long entryId) {
        Map<Long, PointsChange> own =
                byDecision(jdbc.sql(CHANGES + "WHERE t.roster_entry_id = ? OR t.withdrawn_from = ?")
                        .params(entryId, entryId));
        return own.isEmpty() ? List.of() : entries(List.copyOf(own.keySet()), own);
    }

    /** By the students' family names. */
    public List<PointsChange> changes(long decisionId, int offset, int limit) {
        List<Map.Entry<String, PointsChange>> named = jdbc.sql(CHANGES + "WHERE c.decision_id = ? ORDER BY t.id")
                .param(decisionId)
                .query((row, number) -> Map.entry(row.getString("sort_name"), change(row)))
                .list();
        return Names.sorted(named, Map.Entry::getKey).stream()
                .skip(offset)
                .limit(limit)
                .map(Map.Entry::getValue)
                .toList();
    }

    private List<LogEntry> entries(JdbcClient.StatementSpec selectingIds) {
        List<Long> ids = selectingIds.query((row, number) -> row.getLong(1)).list();
        if (ids.isEmpty()) {
            return List.of();
        }
        return entries(ids, byDecision(jdbc.sql(CHANGES + """
                WHERE c.decision_id IN (
                    SELECT decision_id FROM grade_change WHERE decision_id IN (:ids) GROUP BY decision_id HAVING COUNT(*) = 1)""").param("ids", ids)));
    }

    private List<LogEntry> entries(List<Long> ids, Map<Long, PointsChange> shown) {
        Map<Long, List<SettingChange>> amendments = amendments(ids);
        return jdbc.sql("""
                SELECT d.*, COALESCE(a.title, '') AS title, COALESCE(r.name, '') AS student,
                    (SELECT COUNT(*) FROM grade_change WHERE decision_id = d.id) AS changes
                FROM grade_decision d LEFT JOIN assignment a ON a.id = d.assignment_id
                LEFT JOIN roster_entry r ON r.id = d.roster_entry_id
                WHERE d.id IN (:ids) ORDER BY d.id DESC""")
                .param("ids", ids)
                .query((row, number) -> new LogEntry(
                        row.getLong("id"),
                        GradeDecision.Kind.valueOf(row.getString("kind")),
                        row.getString("title"),
                        row.getObject("roster_entry_id", Long.class),
                        row.getString("student"),
                        row.getString("author_name"),
                        Sql.instant(row, "made_at"),
                        row.getString("reason"),
                        amendments.getOrDefault(row.getLong("id"), List.of()),
                        row.getInt("changes"),
                        shown.get(row.getLong("id"))))
                .list();
    }

    private Map<Long, List<SettingChange>> amendments(List<Long> ids) {
        Map<Long, List<SettingChange>> found = new HashMap<>();
        RowCallbackHandler collect = row -> found.computeIfAbsent(row.getLong("decision_id"), id -> new ArrayList<>())
                .add(new SettingChange(
                        SettingChange.Setting.valueOf(row.getString("setting")),
                        row.getInt("task_number"),
                        row.getString("step_name"),
                        row.getString("old_value"),
                        row.getString("new_value")));
        jdbc.sql("SELECT * FROM grade_amendment WHERE decision_id IN (:ids) ORDER BY decision_id, place")
                .param("ids", ids)
                .query(collect);
        return found;
    }

    private static Map<Long, PointsChange> byDecision(JdbcClient.StatementSpec query) {
        Map<Long, PointsChange> found = new HashMap<>();
        RowCallbackHandler collect = row -> found.put(row.getLong("decision_id"), change(row));
        query.query(collect);
        return found;
    }

    private static PointsChange change(ResultSet row) throws SQLException {
        return new PointsChange(
                row.getLong("attempt_id"),
                row.getString("student"),
                row.getObject("old_points", Double.class),
                row.getObject("new_points", Double.class));
    }
}
