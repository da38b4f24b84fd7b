package org.hyperstat.app.course.people;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.SettableClock;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Who;
import org.hyperstat.db.courses.CourseRole;
import org.hyperstat.db.courses.Invitations;
import org.springframework.stereotype.Component;

@Component
record PeopleRoutes(Invitations invitations) implements FeatureRoutes {
    private static final String PEOPLE = "/courses/{course}/people";

    @Override
    public List<Route> routes() {
        Function<TestCourse, Map<String, ?>> entry =
                course -> Map.of("id", course.entry().id());
        Function<TestCourse, Map<String, ?>> tutor =
                course -> Map.of("id", course.tutor().id());
        Function<TestCourse, Map<String, ?>> invitation = course -> Map.of(
                "id",
                invitations.addForStaff(
                        course.id(), CourseRole.TUTOR, "Sample Tutor", Tokens.next(), SettableClock.START));
        return List.of(
                Route.get(PEOPLE, Who.STAFF),
                Route.get(PEOPLE + "/invitations", Who.INSTRUCTORS),
                Route.get(PEOPLE + "/new", Who.INSTRUCTORS),
                Route.post(PEOPLE + "/new", Who.INSTRUCTORS),
                Route.get(PEOPLE + "/{id}", Who.STAFF).at(entry),
                Route.post(PEOPLE + "/{id}", Who.INSTRUCTORS).at(entry),
                Route.post(PEOPLE + "/{id}/remove", Who.INSTRUCTORS).at(entry),
                Route.post(PEOPLE + "/{id}/detach", Who.INSTRUCTORS).at(entry),
                Route.post(PEOPLE + "/{id}/reset", Who.STAFF).at(entry),
                Route.post(PEOPLE + "/{id}/unlock", Who.STAFF).at(entry),
                Route.post(PEOPLE + "/{id}/renew", Who.STAFF).at(entry),
                Route.get(PEOPLE + "/staff", Who.INSTRUCTORS),
                Route.post(PEOPLE + "/staff", Who.INSTRUCTORS),
                Route.post(PEOPLE + "/staff/invitations/{id}/revoke", Who.INSTRUCTORS)
                        .at(invitation),
                Route.post(PEOPLE + "/staff/{id}/remove", Who.INSTRUCTORS).at(tutor),
                Route.post(PEOPLE + "/staff/{id}/reset", Who.INSTRUCTORS).at(tutor),
                Route.post(PEOPLE + "/staff/{id}/unlock", Who.INSTRUCTORS).at(tutor));
    }
}
