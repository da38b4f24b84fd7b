package org.hyperstat.app.identity.accounts;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Who;
import org.springframework.stereotype.Component;

@Component
record AccountRoutes(ResetLinks links) implements FeatureRoutes {
    @Override
    public List<Route> routes() {
        Function<TestCourse, Map<String, ?>> reset = course -> Map.of(
                "token",
                links.issueForOperator(course.student().login()).orElseThrow().replace("/reset/", ""));
        Function<TestCourse, Map<String, ?>> setup = course -> Map.of("token", "void-once-there-is-an-administrator");
        return List.of(
                Route.get("/login", Who.EVERYONE),
                Route.post("/login", Who.EVERYONE),
                Route.get("/account", Who.SIGNED_IN),
                Route.post("/account", Who.SIGNED_IN),
                Route.get("/reset/{token}", Who.EVERYONE).at(reset),
                Route.post("/reset/{token}", Who.EVERYONE).at(reset),
                Route.get("/setup/{token}", Set.of()).at(setup),
                Route.post("/setup/{token}", Set.of()).at(setup));
    }
}
