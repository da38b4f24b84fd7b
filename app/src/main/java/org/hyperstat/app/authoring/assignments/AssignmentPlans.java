package org.hyperstat.app.authoring.assignments;

import java.time.ZoneId;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Outages;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.courses.Courses;
import org.springframework.stereotype.Component;

/** Loads assignments with their tasks. */
@Component
public class AssignmentPlans {
    private final Assignments assignments;
    private final Tasks tasks;
    private final Outages outages;
    private final Courses courses;

    AssignmentPlans(Assignments assignments, Tasks tasks, Outages outages, Courses courses) {
        this.assignments = assignments;
        this.tasks = tasks;
        this.outages = outages;
        this.courses = courses;
    }

    public AssignmentPlan of(long assignmentId) {
        Assignment assignment = assignments.find(assignmentId).orElseThrow(Refusal::notFound);
        return of(assignment, courses.find(assignment.courseId()).orElseThrow().timeZone());
    }

    /** Refuses one of another course, and a student one that is not published. */
    public AssignmentPlan visibleTo(CourseAccess access, long assignmentId) {
        return assignments
                .find(assignmentId)
                .filter(assignment -> assignment.courseId() == access.courseId())
                .filter(assignment -> access.isStaff() || assignment.isPublished())
                .map(assignment -> of(assignment, access.zone()))
                .orElseThrow(Refusal::notFound);
    }

    /** Nobody starts or changes the assignment until the caller's transaction ends. Lock it before any attempt. */
    public AssignmentPlan lock(long assignmentId) {
        assignments.lock(assignmentId);
        return of(assignmentId);
    }

    private AssignmentPlan of(Assignment assignment, ZoneId zone) {
        return new AssignmentPlan(
                assignment,
                tasks.of(assignment.id()),
                tasks.voidedSteps(assignment.id()),
                outages.of(assignment.id()),
                zone);
    }
}
