package org.hyperstat.app.course.people;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.RosterEntry;
import org.springframework.stereotype.Component;

/** Lists a student's attempts, for the pages that ask before a change. */
@Component
class StudentWork {
    private final Attempts attempts;
    private final Assignments assignments;

    StudentWork(Attempts attempts, Assignments assignments) {
        this.attempts = attempts;
        this.assignments = assignments;
    }

    record Line(Attempt attempt, Assignment assignment) {}

    /** By due date. */
    List<Line> of(RosterEntry entry) {
        Map<Long, Attempt> byAssignment = attempts.ofStudent(entry.id()).stream()
                .collect(Collectors.toMap(Attempt::assignmentId, attempt -> attempt));
        return assignments.ofCourse(entry.courseId()).stream()
                .flatMap(assignment -> Stream.ofNullable(byAssignment.get(assignment.id()))
                        .map(attempt -> new Line(attempt, assignment)))
                .toList();
    }

    /** What an account has done. Answers on paper were entered by staff. */
    List<Line> online(RosterEntry entry) {
        return of(entry).stream().filter(line -> !line.assignment().isOnPaper()).toList();
    }
}
