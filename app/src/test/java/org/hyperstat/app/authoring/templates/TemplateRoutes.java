package org.hyperstat.app.authoring.templates;

import java.util.List;
import java.util.Map;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Who;
import org.hyperstat.db.templates.Templates;
import org.springframework.stereotype.Component;

@Component
class TemplateRoutes implements FeatureRoutes {
    private static final String LIST = "/courses/{course}/templates";

    private final Templates templates;

    TemplateRoutes(Templates templates) {
        this.templates = templates;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(LIST, Who.INSTRUCTORS),
                Route.get(LIST + "/new", Who.INSTRUCTORS),
                Route.post(LIST + "/new", Who.INSTRUCTORS),
                Route.get(LIST + "/{template}", Who.INSTRUCTORS).at(this::template),
                Route.post(LIST + "/{template}", Who.INSTRUCTORS).at(this::template),
                Route.get(LIST + "/{template}/file", Who.INSTRUCTORS).at(this::template),
                Route.post(LIST + "/{template}/delete", Who.INSTRUCTORS).at(this::template),
                Route.get("/courses/{course}/moodle", Who.INSTRUCTORS),
                Route.post("/courses/{course}/moodle", Who.INSTRUCTORS)
                        .sending("family", "force-beam", "level", 1, "count", 1));
    }

    private Map<String, ?> template(TestCourse course) {
        return Map.of("template", templates.add(course.id(), "Sample frame", ExampleTemplates.source("frame")));
    }
}
