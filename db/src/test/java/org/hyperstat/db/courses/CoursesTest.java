package org.hyperstat.db.courses;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.Map;
import java.util.Random;
import org.hyperstat.db.RepositoryTest;
import org.hyperstat.db.accounts.Account;
import org.junit.jupiter.api.Test;

class CoursesTest extends RepositoryTest {
    private final Course course = course();
    private final Account anna = account("anna");
    private final RosterEntry entry = entry(course, "007");

    @Test
    void aCourseIsFoundByItsCodeWhileItHasOne() {
        Courses courses = new Courses(jdbc);
        Course later = course();
        courses.lock(course.id());
        courses.update(course.id(), "Statik", "Winter", ZoneId.of("UTC"));
        courses.setJoinCode(course.id(), "CODE");
        Course changed = new Course(course.id(), "Statik", "Winter", ZoneId.of("UTC"), "CODE");
        assertThat(courses.findByJoinCode("CODE")).contains(changed);
        assertThat(courses.all()).containsExactly(later, changed);
        courses.setJoinCode(course.id(), null);
        assertThat(courses.find(course.id()).orElseThrow().joinCode()).isNull();
    }

    @Test
    void aStudentKeepsTheFirstInvitationAndStaffsWorksOnce() {
        Invitations invitations = new Invitations(jdbc);
        invitations.addForStudent(entry, "first");
        invitations.addForStudent(entry, "second");
        long id = invitations.addForStaff(course.id(), CourseRole.TUTOR, "Sample Tutor", "staff", NOW);
        assertThat(invitations.studentTokens(course.id())).isEqualTo(Map.of(entry.id(), "first"));
        assertThat(invitations.forStaff(course.id()))
                .containsExactly(
                        new Invitation.ForStaff(id, "staff", course.id(), CourseRole.TUTOR, "Sample Tutor", NOW));
        assertThat(invitations.remove(course.id(), id)).isTrue();
        assertThat(invitations.find("staff")).isEmpty();
        invitations.removeFor(entry);
        assertThat(invitations.tokenOf(entry)).isEmpty();
    }

    @Test
    void aRequestToJoinReplacesTheEarlierOne() {
        JoinRequests requests = new JoinRequests(jdbc);
        requests.put(course.id(), new JoinRequest(anna, "008", NOW));
        requests.put(course.id(), new JoinRequest(anna, "007", NOW));
        assertThat(requests.to(course.id())).containsExactly(new JoinRequest(anna, "007", NOW));
        assertThat(requests.coursesAskedBy(anna.id())).containsExactly(course);
        assertThat(requests.remove(course.id(), anna.id())).isTrue();
        assertThat(requests.count(course.id())).isZero();
    }

    @Test
    void staffChangeTheirRoleAndLeave() {
        Memberships memberships = new Memberships(jdbc);
        memberships.addStaff(course.id(), anna.id(), CourseRole.TUTOR);
        assertThat(memberships.setStaffRole(course.id(), anna.id(), CourseRole.INSTRUCTOR))
                .isTrue();
        assertThat(memberships.staff(course.id())).containsExactly(new StaffMember(anna, CourseRole.INSTRUCTOR));
        memberships.remove(course.id(), anna.id());
        assertThat(memberships.find(course.id(), anna.id())).isEmpty();
    }

    @Test
    void theRosterKnowsWhoHasAnAccount() {
        Roster roster = new Roster(jdbc);
        RosterEntry without = entry(course, "008");
        new Memberships(jdbc).addStudent(entry, anna.id());
        assertThat(roster.withoutAccount(course.id())).containsExactly(without);
        assertThat(roster.countWithAccount(course.id())).isOne();
        roster.remove(without.id());
        roster.update(entry.id(), Student.of("009", "Anna Abel", ""));
        assertThat(roster.byIdKey(course.id())).containsOnlyKeys("9");
        assertThat(roster.all(course.id()))
                .containsExactly(roster.findByStudentId(course.id(), "009").orElseThrow());
    }

    @Test
    void anUploadKeepsEveryByteUntilItIsOld() {
        RosterUploads uploads = new RosterUploads(jdbc);
        byte[] content = new byte[200_000];
        new Random(1).nextBytes(content);
        uploads.replace(course.id(), anna.id(), new RosterUpload("token", "a.csv", content), NOW);
        uploads.remove(course().id(), anna.id());
        uploads.removeOlderThan(NOW);
        assertThat(uploads.find(course.id(), anna.id(), "token").orElseThrow().content())
                .isEqualTo(content);
        uploads.removeOlderThan(NOW.plusMillis(1));
        assertThat(uploads.find(course.id(), anna.id(), "token")).isEmpty();
    }
}
