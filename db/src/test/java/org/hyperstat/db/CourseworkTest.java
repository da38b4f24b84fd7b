package org.hyperstat.db;

import java.util.List;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.IssuedProblem;
import org.hyperstat.db.courses.Course;
import org.hyperstat.db.courses.RosterEntry;

/** A course with one student, and an assignment of two tasks. */
public abstract class CourseworkTest extends RepositoryTest {
    protected final Assignments assignments = new Assignments(jdbc);
    protected final Tasks tasks = new Tasks(jdbc);
    protected final Attempts attempts = new Attempts(jdbc);

    protected final Course course = course();
    protected final RosterEntry student = entry(course, "1");
    protected final long assignment =
            assignments.create(course.id(), AssignmentKind.HOMEWORK, "Sample", Schedule.OPEN, MarkingSettings.plain(1));
    protected final Task first =
            tasks.add(assignment, new TaskSource("force-beam", 1, false), 10, MarkingSettings.NO_RULES);
    protected final Task second =
            tasks.add(assignment, new TaskSource("force-frame", 2, true), 5, MarkingSettings.NO_RULES);
    protected final List<IssuedProblem> problems =
            List.of(new IssuedProblem(first.id(), "a", "{}", false), new IssuedProblem(second.id(), "b", "[]", true));

    protected long start() {
        return attempts.start(assignment, student.id(), NOW, problems);
    }
}
