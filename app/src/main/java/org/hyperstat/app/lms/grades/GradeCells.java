package org.hyperstat.app.lms.grades;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hyperstat.app.grading.gradebook.Gradebook;
import org.hyperstat.app.platform.tables.Cell;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.db.courses.Student;
import org.jspecify.annotations.Nullable;

/** Lays the gradebook out for each {@link GradeFile}. */
record GradeCells(List<Gradebook.Column> columns, List<Gradebook.Row> rows) {
    /** Moodle's sign for "no grade", which it also takes in a column that is new to it. */
    private static final Cell MOODLE_NO_GRADE = Cell.text("-");

    List<List<Cell>> as(GradeFile file, Messages messages, Locale language) {
        return switch (file) {
            case XLSX, CSV -> forPeople(messages, language);
            case MOODLE -> forMoodle();
            case CANVAS -> forCanvas();
        };
    }

    private List<List<Cell>> forPeople(Messages messages, Locale language) {
        List<Cell> headings = new ArrayList<>();
        Stream.of("people.studentId", "people.name", "people.email", "people.group")
                .forEach(key -> headings.add(Cell.text(messages.text(language, key))));
        columns.forEach(column -> headings.add(Cell.text(
                messages.text(language, "export.heading", column.assignment().title(), column.max()))));
        headings.add(Cell.text(messages.text(
                language, "export.heading", messages.text(language, "gradebook.total"), Gradebook.max(columns))));
        return table(List.of(headings), row -> {
            Student student = row.entry().student();
            return line(
                    Cell.texts(student.studentId(), student.sortName(), student.email(), student.group()),
                    Stream.concat(points(row, Cell.BLANK), Stream.of(cell(row.total(), Cell.BLANK))));
        });
    }

    private List<List<Cell>> forMoodle() {
        return table(List.of(line(Cell.texts("ID number", "Email address", "Full name"), titles())), row -> {
            Student student = row.entry().student();
            return line(Cell.texts(student.studentId(), student.email(), student.name()), points(row, MOODLE_NO_GRADE));
        });
    }

    /** Canvas looks for a student by its own ID, then by the two SIS columns, and last by name. */
    private List<List<Cell>> forCanvas() {
        List<List<Cell>> head = List.of(
                line(Cell.texts("Student", "ID", "SIS User ID", "SIS Login ID", "Section"), titles()),
                line(
                        Cell.texts("Points Possible", "", "", "", ""),
                        columns.stream().map(column -> Cell.number(column.max()))));
        return table(head, row -> {
            Student student = row.entry().student();
            return line(
                    Cell.texts(
                            student.sortName(),
                            student.platformId(),
                            student.studentId(),
                            student.email(),
                            student.group()),
                    points(row, Cell.BLANK));
        });
    }

    /** The platforms know a column by its heading, so no two are alike. Canvas would read "(2)" as the id of an assignment. */
    private Stream<Cell> titles() {
        Set<String> taken = new LinkedHashSet<>();
        for (Gradebook.Column column : columns) {
            String title = column.assignment().title().replaceFirst("\\((\\d+)\\)$", "[$1]");
            String free = title;
            for (int number = 2; !taken.add(free); number++) {
                free = title + " #" + number;
            }
        }
        return taken.stream().map(Cell::text);
    }

    private List<List<Cell>> table(List<List<Cell>> head, Function<Gradebook.Row, List<Cell>> line) {
        return Stream.concat(head.stream(), rows.stream().map(line)).toList();
    }

    private static List<Cell> line(List<Cell> first, Stream<Cell> rest) {
        return Stream.concat(first.stream(), rest).toList();
    }

    private static Stream<Cell> points(Gradebook.Row row, Cell none) {
        return row.boxes().stream().map(box -> cell(box.points(), none));
    }

    private static Cell cell(@Nullable Double points, Cell none) {
        return points == null ? none : Cell.number(points.doubleValue());
    }
}
