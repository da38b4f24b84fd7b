package org.hyperstat.app.work.attempts;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Who;
import org.springframework.stereotype.Component;

@Component
class AttemptRoutes implements FeatureRoutes {
    private static final String LIST = "/courses/{course}/assignments";
    private static final String ASSIGNMENT = LIST + "/{assignment}";
    private static final String ATTEMPT = "/courses/{course}/attempts/{attempt}";
    private static final Set<Who> OWNER_AND_STAFF = Set.of(Who.STUDENT, Who.TUTOR, Who.INSTRUCTOR);

    private final Coursework coursework;

    AttemptRoutes(Coursework coursework) {
        this.coursework = coursework;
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

    private Map<String, ?> attempt(TestCourse course) {
        return Map.of(
                "attempt", coursework.start(course, coursework.homework(course)).id(), "number", 1);
    }
}
