package org.hyperstat.app.course.joining;

import java.util.List;
import java.util.Map;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Who;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.Invitations;
import org.springframework.stereotype.Component;

@Component
record JoiningRoutes(Fixtures fixtures, Invitations invitations, Courses courses) implements FeatureRoutes {
    private static final String REQUESTS = "/courses/{course}/people/requests";

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/invitation/{token}", Who.EVERYONE).at(this::invitation),
                Route.post("/invitation/{token}", Who.EVERYONE)
                        .at(this::invitation)
                        .sending("username", ""),
                Route.get("/join", Who.EVERYONE),
                Route.get("/join/{code}", Who.EVERYONE).at(this::code),
                Route.post("/join/{code}", Who.EVERYONE).at(this::code),
                Route.get(REQUESTS, Who.STAFF),
                Route.post(REQUESTS, Who.STAFF),
                Route.post(REQUESTS + "/open", Who.INSTRUCTORS),
                Route.post(REQUESTS + "/close", Who.INSTRUCTORS));
    }

    private Map<String, ?> invitation(TestCourse course) {
        String token = Tokens.next();
        invitations.addForStudent(fixtures.entry(course.course()), token);
        return Map.of("token", token);
    }

    private Map<String, ?> code(TestCourse course) {
        String code = Tokens.legible(8);
        courses.setJoinCode(course.id(), code);
        return Map.of("code", code);
    }
}
