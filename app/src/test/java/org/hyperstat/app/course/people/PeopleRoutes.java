package org.hyperstat.app.course.people;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.SettableClock;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Who;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.CourseRole;
import org.hyperstat.db.courses.Enrolment;
import org.hyperstat.db.courses.FormerMembers;
import org.hyperstat.db.courses.Invitations;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.StaffMember;
import org.springframework.stereotype.Component;

@Component
record PeopleRoutes(Invitations invitations, Roster roster, FormerMembers formerMembers, Fixtures fixtures)
        implements FeatureRoutes {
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
        Function<TestCourse, Map<String, ?>> withdrawn = course -> {
            RosterEntry student = fixtures.entry(course.course());
            roster.setEnrolment(student.id(), Enrolment.WITHDRAWN);
            return Map.of("id", student.id());
        };
        Function<TestCourse, Map<String, ?>> detached = course -> {
            RosterEntry student = fixtures.entry(course.course());
            formerMembers.addDetached(student, fixtures.account().id(), null, null);
            return Map.of(
                    "id",
                    student.id(),
                    "former",
                    formerMembers.detachedFrom(student).get(0).id());
        };
        Function<TestCourse, Map<String, ?>> removed = course -> {
            Account account = fixtures.account();
            formerMembers.addStaff(course.id(), new StaffMember(account, CourseRole.TUTOR));
            return Map.of("id", account.id());
        };
        return List.of(
                Route.get(PEOPLE, Who.STAFF),
                Route.get(PEOPLE + "/invitations", Who.INSTRUCTORS),
                Route.get(PEOPLE + "/new", Who.INSTRUCTORS),
                Route.post(PEOPLE + "/new", Who.INSTRUCTORS),
                Route.get(PEOPLE + "/{id}", Who.STAFF).at(entry),
                Route.post(PEOPLE + "/{id}", Who.INSTRUCTORS).at(entry),
                Route.post(PEOPLE + "/{id}/remove", Who.INSTRUCTORS).at(entry),
                Route.post(PEOPLE + "/{id}/detach", Who.INSTRUCTORS).at(entry),
                Route.get(PEOPLE + "/{id}/detach", Who.INSTRUCTORS).at(entry),
                Route.post(PEOPLE + "/{id}/detached/{former}/take-back", Who.INSTRUCTORS)
                        .at(detached),
                Route.get(PEOPLE + "/withdrawn", Who.STAFF),
                Route.get(PEOPLE + "/{id}/withdraw", Who.INSTRUCTORS).at(entry),
                Route.post(PEOPLE + "/{id}/withdraw", Who.INSTRUCTORS).at(entry),
                Route.post(PEOPLE + "/{id}/reinstate", Who.INSTRUCTORS).at(withdrawn),
                Route.post(PEOPLE + "/{id}/reset", Who.STAFF).at(entry),
                Route.post(PEOPLE + "/{id}/unlock", Who.STAFF).at(entry),
                Route.post(PEOPLE + "/{id}/renew", Who.STAFF).at(entry),
                Route.get(PEOPLE + "/staff", Who.INSTRUCTORS),
                Route.post(PEOPLE + "/staff", Who.INSTRUCTORS),
                Route.post(PEOPLE + "/staff/invitations/{id}/revoke", Who.INSTRUCTORS)
                        .at(invitation),
                Route.post(PEOPLE + "/staff/{id}/remove", Who.INSTRUCTORS).at(tutor),
                Route.get(PEOPLE + "/staff/{id}/remove", Who.INSTRUCTORS).at(tutor),
                Route.post(PEOPLE + "/staff/{id}/restore", Who.INSTRUCTORS).at(removed),
                Route.post(PEOPLE + "/staff/{id}/reset", Who.INSTRUCTORS).at(tutor),
                Route.post(PEOPLE + "/staff/{id}/unlock", Who.INSTRUCTORS).at(tutor));
    }
}
