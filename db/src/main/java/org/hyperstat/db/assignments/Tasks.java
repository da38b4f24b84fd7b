package org.hyperstat.db.assignments;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.hyperstat.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The tasks of all assignments, and their voided steps. Whoever changes them holds the assignment's lock. */
@Repository
public class Tasks {
    private final JdbcClient jdbc;

    public Tasks(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** It becomes the last task. */
    public Task add(long assignmentId, TaskSource source, double points, String rules) {
        int place = jdbc.sql("SELECT COALESCE(MAX(place), 0) + 1 FROM task WHERE assignment_id = ?")
                .param(assignmentId)
                .query(Integer.class)
                .single();
        long id = Sql.insert(jdbc.sql(
                        "INSERT INTO task (assignment_id, place, family, revision, level, options, prescribed, template_id, points, rules) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .params(
                        assignmentId,
                        place,
                        source.family(),
                        source.revision(),
                        source.level(),
                        source.options(),
                        source.prescribed())
                .param(source.template())
                .params(points, rules));
        return new Task(id, assignmentId, source, points, rules);
    }

    public void update(Task task) {
        TaskSource source = task.source();
        jdbc.sql(
                        "UPDATE task SET family = ?, revision = ?, level = ?, options = ?, prescribed = ?, template_id = ?, points = ?, rules = ? WHERE id = ?")
                .params(source.family(), source.revision(), source.level(), source.options(), source.prescribed())
                .param(source.template())
                .params(task.points(), task.rules(), task.id())
                .update();
    }

    public void arrange(List<Task> inOrder) {
        for (int i = 0; i < inOrder.size(); i++) {
            jdbc.sql("UPDATE task SET place = ? WHERE id = ?")
                    .params(i + 1, inOrder.get(i).id())
                    .update();
        }
    }

    /** Keeps it from every query but {@link #discardedOf}, until it is restored. */
    public void discard(long id) {
        jdbc.sql("UPDATE task SET discarded = TRUE WHERE id = ?").param(id).update();
    }

    /** It takes its old place, as far as the others have kept theirs. */
    public void restore(long id) {
        jdbc.sql("UPDATE task SET discarded = FALSE WHERE id = ?").param(id).update();
    }

    public List<Task> discardedOf(long assignmentId) {
        return jdbc.sql("SELECT * FROM task WHERE assignment_id = ? AND discarded ORDER BY place, id")
                .param(assignmentId)
                .query(Tasks::read)
                .list();
    }

    public List<Task> of(long assignmentId) {
        return jdbc.sql("SELECT * FROM task WHERE assignment_id = ? AND NOT discarded ORDER BY place, id")
                .param(assignmentId)
                .query(Tasks::read)
                .list();
    }

    public List<Task> ofCourse(long courseId) {
        return jdbc.sql("""
                SELECT t.* FROM task t JOIN assignment a ON a.id = t.assignment_id
                WHERE a.course_id = ? AND NOT a.discarded AND NOT t.discarded ORDER BY a.id, t.place, t.id""").param(courseId).query(Tasks::read).list();
    }

    public List<VoidedStep> voidedSteps(long assignmentId) {
        return jdbc.sql(
                        "SELECT v.* FROM voided_step v JOIN task t ON t.id = v.task_id WHERE t.assignment_id = ? AND NOT t.discarded ORDER BY t.place, v.step")
                .param(assignmentId)
                .query((row, number) -> new VoidedStep(
                        row.getLong("task_id"),
                        row.getString("step"),
                        row.getBoolean("full_points"),
                        row.getString("reason")))
                .list();
    }

    public void voidStep(VoidedStep voided) {
        restoreStep(voided.taskId(), voided.step());
        jdbc.sql("INSERT INTO voided_step (task_id, step, full_points, reason) VALUES (?, ?, ?, ?)")
                .params(voided.taskId(), voided.step(), voided.fullPoints(), voided.reason())
                .update();
    }

    public void restoreStep(long taskId, String step) {
        jdbc.sql("DELETE FROM voided_step WHERE task_id = ? AND step = ?")
                .params(taskId, step)
                .update();
    }

    private static Task read(ResultSet row, int number) throws SQLException {
        return new Task(
                row.getLong("id"),
                row.getLong("assignment_id"),
                new TaskSource(
                        row.getString("family"),
                        row.getInt("revision"),
                        row.getInt("level"),
                        row.getString("options"),
                        row.getBoolean("prescribed"),
                        row.getObject("template_id", Long.class)),
                row.getDouble("points"),
                row.getString("rules"));
    }
}
