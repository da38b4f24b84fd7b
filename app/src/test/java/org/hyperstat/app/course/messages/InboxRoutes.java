package org.hyperstat.app.course.messages;

import java.util.List;
import java.util.Map;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.Who;
import org.springframework.stereotype.Component;

@Component
class InboxRoutes implements FeatureRoutes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/messages", Who.SIGNED_IN).sending("attempt", 0),
                Route.post("/messages/{id}/dismiss", Who.SIGNED_IN).at(course -> Map.of("id", 0)));
    }
}
