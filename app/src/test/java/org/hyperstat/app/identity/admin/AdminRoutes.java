package org.hyperstat.app.identity.admin;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Who;
import org.springframework.stereotype.Component;

@Component
class AdminRoutes implements FeatureRoutes {
    @Override
    public List<Route> routes() {
        Function<TestCourse, Map<String, ?>> account =
                course -> Map.of("id", course.student().id());
        Function<TestCourse, Map<String, ?>> itself = course -> Map.of("id", course.id());
        return List.of(
                Route.get("/admin", Who.ADMINISTRATORS),
                Route.get("/admin/accounts", Who.ADMINISTRATORS),
                Route.get("/admin/accounts/new", Who.ADMINISTRATORS),
                Route.post("/admin/accounts/new", Who.ADMINISTRATORS),
                Route.get("/admin/accounts/{id}", Who.ADMINISTRATORS).at(account),
                Route.post("/admin/accounts/{id}/privilege", Who.ADMINISTRATORS)
                        .at(account)
                        .sending("privilege", "ADMINISTER"),
                Route.post("/admin/accounts/{id}/reset", Who.ADMINISTRATORS).at(account),
                Route.post("/admin/accounts/{id}/unlock", Who.ADMINISTRATORS).at(account),
                Route.get("/admin/accounts/{id}/rename", Who.ADMINISTRATORS).at(account),
                Route.post("/admin/accounts/{id}/rename", Who.ADMINISTRATORS).at(account),
                Route.get("/admin/accounts/{id}/delete", Who.ADMINISTRATORS).at(account),
                Route.post("/admin/accounts/{id}/delete", Who.ADMINISTRATORS).at(account),
                Route.get("/admin/status", Who.ADMINISTRATORS),
                Route.get("/admin/courses", Who.ADMINISTRATORS),
                Route.get("/admin/courses/{id}", Who.ADMINISTRATORS).at(itself),
                Route.post("/admin/courses/{id}", Who.ADMINISTRATORS).at(itself));
    }
}
