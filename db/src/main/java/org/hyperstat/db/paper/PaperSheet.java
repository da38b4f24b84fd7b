package org.hyperstat.db.paper;

import java.util.List;
import org.hyperstat.db.courses.Student;
import org.jspecify.annotations.Nullable;

/**
 * One numbered copy of an exam.
 *
 * @param group the letter of its group, or empty
 * @param student whose name is printed on it
 * @param problems in the order of the tasks
 */
public record PaperSheet(int number, String group, @Nullable Student student, List<SheetProblem> problems) {
    public PaperSheet {
        problems = List.copyOf(problems);
    }

    public String name() {
        return student == null ? "" : student.name();
    }

    public String studentId() {
        return student == null ? "" : student.studentId();
    }
}
