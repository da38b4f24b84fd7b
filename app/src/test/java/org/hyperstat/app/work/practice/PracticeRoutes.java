package org.hyperstat.app.work.practice;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.Who;
import org.springframework.stereotype.Component;

@Component
class PracticeRoutes implements FeatureRoutes {
    @Override
    public List<Route> routes() {
        Map<String, String> variables = Map.of("id", "force-beam", "level", "1", "code", "force-beam-1a-1");
        return Stream.of(
                        Route.get("/practice", Who.EVERYONE),
                        Route.get("/practice/", Who.EVERYONE),
                        Route.get("/practice/families/{id}", Who.EVERYONE),
                        Route.get("/practice/families/{id}/{level}", Who.EVERYONE),
                        Route.get("/practice/open", Who.EVERYONE).sending("code", "force-beam-1a-1"),
                        Route.get("/practice/reading", Who.EVERYONE),
                        Route.get("/practice/{code}", Who.EVERYONE),
                        Route.post("/practice/{code}", Who.EVERYONE),
                        Route.get("/practice/{code}/solution", Who.EVERYONE),
                        Route.post("/practice/{code}/solution", Who.EVERYONE))
                .map(route -> route.at(course -> variables).inAnyCourse())
                .toList();
    }
}
