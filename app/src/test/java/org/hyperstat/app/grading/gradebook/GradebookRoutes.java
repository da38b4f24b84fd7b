package org.hyperstat.app.grading.gradebook;

import java.util.List;
import java.util.Map;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.SettableClock;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Who;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.exercise.Exercise;
import org.springframework.stereotype.Component;

@Component
class GradebookRoutes implements FeatureRoutes {
    private static final String BOOK = "/courses/{course}/gradebook";
    private static final String STUDENT = BOOK + "/students/{entry}";
    private static final String STEP = BOOK + "/attempts/{attempt}/tasks/{task}/steps/{step}";
    private static final String ASSIGNMENT = "/courses/{course}/assignments/{assignment}";

    private final Coursework coursework;
    private final GradeLog log;

    GradebookRoutes(Coursework coursework, GradeLog log) {
        this.coursework = coursework;
        this.log = log;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(BOOK, Who.STAFF),
                Route.get(BOOK + "/log", Who.STAFF),
                Route.get(BOOK + "/log/{id}", Who.STAFF).at(this::decision),
                Route.get(BOOK + "/export", Who.INSTRUCTORS),
                Route.get(BOOK + "/export/file", Who.INSTRUCTORS).sending("shape", "CSV"),
                Route.get(STUDENT, Who.STAFF).at(GradebookRoutes::student),
                Route.get(STUDENT + "/data", Who.INSTRUCTORS).at(GradebookRoutes::student),
                Route.get(STUDENT + "/erase", Who.INSTRUCTORS).at(GradebookRoutes::student),
                Route.post(STUDENT + "/erase", Who.INSTRUCTORS).at(GradebookRoutes::student),
                Route.get(STEP, Who.STAFF).at(this::handedIn),
                Route.post(STEP, Who.STAFF).at(this::handedIn).sending("points", 0, "reason", "A reason"),
                Route.get(ASSIGNMENT + "/regrade", Who.INSTRUCTORS).at(this::handedIn),
                Route.post(ASSIGNMENT + "/regrade", Who.INSTRUCTORS)
                        .at(this::handedIn)
                        .sending("marking.tries", 1, "tasks[0].marking.points", 5),
                Route.get(ASSIGNMENT + "/insight", Who.STAFF).at(this::handedIn),
                Route.get(ASSIGNMENT + "/insight/hints", Who.INSTRUCTORS).at(this::handedIn),
                Route.get("/courses/{course}/progress", Who.STUDENTS),
                Route.get("/courses/{course}/settings/copy", Who.INSTRUCTORS),
                Route.post("/courses/{course}/settings/copy", Who.INSTRUCTORS));
    }

    private static Map<String, ?> student(TestCourse course) {
        return Map.of("entry", course.entry().id());
    }

    private Map<String, ?> handedIn(TestCourse course) {
        AssignmentPlan plan = coursework.homework(course);
        Attempt attempt = coursework.handIn(plan, course.entry(), Exercise::keys);
        return Map.of(
                "assignment",
                plan.id(),
                "attempt",
                attempt.id(),
                "task",
                plan.tasks().get(0).id(),
                "step",
                "degree");
    }

    private Map<String, ?> decision(TestCourse course) {
        return Map.of(
                "id",
                log.add(
                        course.id(),
                        new GradeDecision(
                                GradeDecision.Kind.ERASURE,
                                null,
                                null,
                                course.instructor(),
                                SettableClock.START,
                                "",
                                List.of())));
    }
}
