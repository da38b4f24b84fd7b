package org.hyperstat.app.course.rosters;

import java.util.List;
import java.util.Map;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.SettableClock;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Who;
import org.hyperstat.db.courses.RosterUpload;
import org.hyperstat.db.courses.RosterUploads;
import org.springframework.stereotype.Component;

@Component
record RosterRoutes(RosterUploads uploads) implements FeatureRoutes {
    private static final String IMPORT = "/courses/{course}/people/import";

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(IMPORT, Who.INSTRUCTORS),
                Route.post(IMPORT, Who.INSTRUCTORS),
                Route.get(IMPORT + "/{token}", Who.INSTRUCTORS).at(this::upload),
                Route.post(IMPORT + "/{token}", Who.INSTRUCTORS).at(this::upload));
    }

    private Map<String, ?> upload(TestCourse course) {
        RosterUpload upload = new RosterUpload(Tokens.next(), "plain.csv", SampleRosters.bytes("plain.csv"));
        uploads.replace(course.id(), course.instructor().id(), upload, SettableClock.START);
        return Map.of("token", upload.token());
    }
}
