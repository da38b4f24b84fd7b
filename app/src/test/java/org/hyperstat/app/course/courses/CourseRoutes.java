package org.hyperstat.app.course.courses;

import java.util.List;
import java.util.Set;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.Who;
import org.springframework.stereotype.Component;

@Component
class CourseRoutes implements FeatureRoutes {
    private static final Set<Who> CREATORS = Set.of(Who.INSTRUCTOR, Who.OTHER_INSTRUCTOR, Who.ADMINISTRATOR);

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/", Who.EVERYONE),
                Route.get("/site.css", Who.EVERYONE),
                Route.get("/courses/new", CREATORS),
                Route.post("/courses/new", CREATORS),
                Route.get("/courses/{course}", Who.MEMBERS),
                Route.get("/courses/{course}/settings/archive", Who.INSTRUCTORS),
                Route.post("/courses/{course}/settings/archive", Who.INSTRUCTORS),
                Route.post("/courses/{course}/settings/restore", Who.INSTRUCTORS),
                Route.get("/courses/{course}/settings/delete", Who.INSTRUCTORS),
                Route.post("/courses/{course}/settings/delete", Who.INSTRUCTORS),
                Route.get("/courses/{course}/settings", Who.INSTRUCTORS),
                Route.post("/courses/{course}/settings", Who.INSTRUCTORS));
    }
}
