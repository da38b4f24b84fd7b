package org.hyperstat.app.grading.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.gradebook.GradeTable;
import org.hyperstat.grader.points.Points;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Students by assignments, from the stored points. The number of its queries does not depend on either. */
@Component
public class Gradebook {
    private final Assignments assignments;
    private final Tasks tasks;
    private final Roster roster;
    private final GradeTable table;

    Gradebook(Assignments assignments, Tasks tasks, Roster roster, GradeTable table) {
        this.assignments = assignments;
        this.tasks = tasks;
        this.roster = roster;
        this.table = table;
    }

    /** An assignment, on which {@code open} students are still working. */
    public record Column(
            Assignment assignment,
            double max,
            int open,
            @Nullable Double mean) {}

    /** One student in one assignment. It has no grade if the student has not started. */
    public record Box(Column column, GradeTable.@Nullable Grade grade) {
        public @Nullable Double points() {
            return grade == null ? null : grade.attempt().points();
        }
    }

    public record Row(RosterEntry entry, List<Box> boxes) {
        /** Null if there are no points at all. */
        public @Nullable Double total() {
            List<Double> points = boxes.stream()
                    .flatMap(box -> Stream.ofNullable(box.points()))
                    .toList();
            return points.isEmpty() ? null : Points.sum(points.stream().mapToDouble(Double::doubleValue));
        }
    }

    /** The assignments that are published or have attempts, by due date. */
    public List<Column> columns(long courseId) {
        Map<Long, List<Task>> tasksOf =
                tasks.ofCourse(courseId).stream().collect(Collectors.groupingBy(Task::assignmentId));
        Map<Long, GradeTable.Summary> summaries = table.summaries(courseId).stream()
                .collect(Collectors.toMap(GradeTable.Summary::assignmentId, summary -> summary));
        List<Column> columns = new ArrayList<>();
        for (Assignment assignment : assignments.ofCourse(courseId)) {
            double max = Points.sum(
                    tasksOf.getOrDefault(assignment.id(), List.of()).stream().mapToDouble(Task::points));
            GradeTable.Summary summary = summaries.get(assignment.id());
            if (summary != null) {
                columns.add(new Column(assignment, max, summary.open(), summary.mean()));
            } else if (assignment.isPublished()) {
                columns.add(new Column(assignment, max, 0, null));
            }
        }
        return columns;
    }

    /** The whole roster, by family name. */
    public List<Row> allRows(long courseId, List<Column> columns) {
        return rows(roster.all(courseId), columns, table.ofCourse(courseId));
    }

    public static double max(List<Column> columns) {
        return Points.sum(columns.stream().mapToDouble(Column::max));
    }

    List<Row> rows(List<RosterEntry> students, List<Column> columns) {
        return rows(
                students,
                columns,
                table.ofStudents(students.stream().map(RosterEntry::id).toList()));
    }

    private static List<Row> rows(List<RosterEntry> students, List<Column> columns, List<GradeTable.Grade> grades) {
        record Place(@Nullable Long entryId, long assignmentId) {}
        Map<Place, GradeTable.Grade> placed = grades.stream()
                .collect(Collectors.toMap(
                        grade -> new Place(
                                grade.attempt().rosterEntryId(), grade.attempt().assignmentId()),
                        grade -> grade));
        return students.stream()
                .map(entry -> new Row(
                        entry,
                        columns.stream()
                                .map(column -> new Box(
                                        column,
                                        placed.get(new Place(
                                                entry.id(), column.assignment().id()))))
                                .toList()))
                .toList();
    }
}
