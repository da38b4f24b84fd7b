package org.hyperstat.app.work.attempts;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.Timings;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Who;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.gradebook.GradeLog;
import org.springframework.stereotype.Component;

@Component
class AttemptRoutes implements FeatureRoutes {
    private static final String LIST = "/courses/{course}/assignments";
    private static final String ASSIGNMENT = LIST + "/{assignment}";
    private static final String ATTEMPT = "/courses/{course}/attempts/{attempt}";
    private static final Set<Who> OWNER_AND_STAFF = Set.of(Who.STUDENT, Who.TUTOR, Who.INSTRUCTOR);

    private final Coursework coursework;
    private final Timings timings;
    private final GradeLog log;

    AttemptRoutes(Coursework coursework, Timings timings, GradeLog log) {
        this.coursework = coursework;
        this.timings = timings;
        this.log = log;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(LIST, Who.MEMBERS),
                Route.post(LIST, Who.INSTRUCTORS).sending("kind", "EXAM"),
                Route.get(LIST + "/rules", Who.INSTRUCTORS),
                Route.post(LIST + "/rules", Who.INSTRUCTORS),
                Route.get(ASSIGNMENT, Who.MEMBERS).at(this::assignment),
                Route.post(ASSIGNMENT, Who.MEMBERS).at(this::assignment),
                Route.get(ASSIGNMENT + "/edit", Who.INSTRUCTORS).at(this::assignment),
                Route.post(ASSIGNMENT + "/edit", Who.INSTRUCTORS).at(this::assignment),
                Route.post(ASSIGNMENT + "/delete", Who.INSTRUCTORS).at(this::assignment),
                Route.post(ASSIGNMENT + "/restore", Who.INSTRUCTORS).at(this::assignment),
                Route.get(ASSIGNMENT + "/changes", Who.INSTRUCTORS).at(this::change),
                Route.get(ASSIGNMENT + "/changes/{decision}", Who.INSTRUCTORS).at(this::change),
                Route.post(ASSIGNMENT + "/changes/{decision}", Who.INSTRUCTORS).at(this::change),
                Route.get(ASSIGNMENT + "/tasks/{task}", Who.INSTRUCTORS).at(this::assignment),
                Route.post(ASSIGNMENT + "/tasks/{task}", Who.INSTRUCTORS)
                        .at(this::assignment)
                        .sending("family", "force-beam", "level", 1),
                Route.get(ASSIGNMENT + "/extensions/{entry}", Who.INSTRUCTORS).at(this::assignment),
                Route.post(ASSIGNMENT + "/extensions/{entry}", Who.INSTRUCTORS).at(this::assignment),
                Route.get(ASSIGNMENT + "/submissions", Who.STAFF).at(this::assignment),
                Route.post(ASSIGNMENT + "/release", Who.INSTRUCTORS).at(this::assignment),
                Route.get(ASSIGNMENT + "/outage", Who.INSTRUCTORS).at(this::assignment),
                Route.post(ASSIGNMENT + "/outage", Who.INSTRUCTORS).at(this::assignment),
                Route.get(ATTEMPT, OWNER_AND_STAFF).at(this::attempt),
                Route.get(ATTEMPT + "/tasks/{number}", OWNER_AND_STAFF).at(this::attempt),
                Route.post(ATTEMPT + "/tasks/{number}", Who.OWNER).at(this::attempt),
                Route.post(ATTEMPT + "/drafts", Who.OWNER).at(this::attempt),
                Route.post(ATTEMPT + "/hand-in", Who.OWNER).at(this::attempt),
                Route.post(ATTEMPT + "/resume", Who.OWNER).at(this::attempt),
                Route.post(ATTEMPT + "/solution", Who.OWNER).at(this::attempt),
                Route.post(ATTEMPT + "/reopen", Who.INSTRUCTORS).at(this::attempt));
    }

    private Map<String, ?> assignment(TestCourse course) {
        AssignmentPlan plan = coursework.homework(course);
        return Map.of(
                "assignment",
                plan.id(),
                "task",
                plan.tasks().get(0).id(),
                "entry",
                course.entry().id());
    }

    private Map<String, ?> change(TestCourse course) {
        long id = coursework.homework(course).id();
        Schedule later = Schedule.dueAt(Coursework.DUE.plusSeconds(60));
        timings.change(id, timing -> timing.with(later), course.instructor().id());
        return Map.of(
                "assignment", id, "decision", log.page(course.id(), 0, 1).get(0).id());
    }

    private Map<String, ?> attempt(TestCourse course) {
        return Map.of(
                "attempt", coursework.start(course, coursework.homework(course)).id(), "number", 1);
    }
}
