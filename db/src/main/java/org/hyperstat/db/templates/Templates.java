package org.hyperstat.db.templates;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyperstat.db.Names;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The templates of all courses. */
@Repository
public class Templates {
    private final JdbcClient jdbc;

    public Templates(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public long add(long courseId, String title, String source) {
        return Sql.insert(jdbc.sql("INSERT INTO template (course_id, title, source) VALUES (?, ?, ?)")
                .params(courseId, title, source));
    }

    public void update(long id, String title, String source) {
        jdbc.sql("UPDATE template SET title = ?, source = ? WHERE id = ?")
                .params(title, source, id)
                .update();
    }

    /** Keeps one that a task uses, and then returns false. Discarded tasks do not keep it; they go with it. */
    public boolean delete(long id) {
        if (usedBy(id).isEmpty()) {
            jdbc.sql("""
                    DELETE FROM task WHERE template_id = ?
                    AND (discarded OR assignment_id IN (SELECT id FROM assignment WHERE discarded))""").param(id).update();
        }
        return jdbc.sql("DELETE FROM template WHERE id = ? AND NOT EXISTS (SELECT 1 FROM task WHERE template_id = ?)")
                        .params(id, id)
                        .update()
                > 0;
    }

    public Optional<StoredTemplate> find(long id) {
        return jdbc.sql("SELECT * FROM template WHERE id = ?")
                .param(id)
                .query(Templates::read)
                .optional();
    }

    public Optional<StoredTemplate> find(long courseId, long id) {
        return find(id).filter(template -> template.courseId() == courseId);
    }

    public List<StoredTemplate> ofCourse(long courseId) {
        List<StoredTemplate> templates = jdbc.sql("SELECT * FROM template WHERE course_id = ? ORDER BY id")
                .param(courseId)
                .query(Templates::read)
                .list();
        return Names.sorted(templates, StoredTemplate::title);
    }

    /** The titles of the assignments with a task of this template. */
    public List<String> usedBy(long id) {
        return jdbc.sql("""
                SELECT title FROM assignment WHERE NOT discarded
                AND id IN (SELECT assignment_id FROM task WHERE template_id = ? AND NOT task.discarded) ORDER BY id""")
                .param(id)
                .query((row, number) -> row.getString("title"))
                .list();
    }

    /** The titles of those among them whose sheets are printed. */
    public List<String> printedIn(long id) {
        return jdbc.sql("""
                SELECT title FROM assignment WHERE NOT discarded AND id IN (
                    SELECT p.assignment_id FROM paper_problem p JOIN task t ON t.id = p.task_id WHERE t.template_id = ?)
                ORDER BY id""")
                .param(id)
                .query((row, number) -> row.getString("title"))
                .list();
    }

    /** Copies all templates of a course into another; the result leads from each old id to the new one. */
    public Map<Long, Long> copy(long fromCourseId, long toCourseId) {
        Map<Long, Long> copies = new HashMap<>();
        ofCourse(fromCourseId).forEach(old -> copies.put(old.id(), add(toCourseId, old.title(), old.source())));
        return copies;
    }

    private static StoredTemplate read(ResultSet row, int number) throws SQLException {
        return new StoredTemplate(
                row.getLong("id"), row.getLong("course_id"), row.getString("title"), row.getString("source"));
    }
}
