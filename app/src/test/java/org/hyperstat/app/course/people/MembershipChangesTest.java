package org.hyperstat.app.course.people;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.accounts.Privilege;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.JoinRequest;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.hyperstat.exercise.Exercise;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** What ends someone's part in a course is asked about, logged, and can be taken back. */
class MembershipChangesTest extends AppTest {
    @Autowired
    private Coursework coursework;

    @Autowired
    private Attempts attempts;

    @Autowired
    private Accounts accounts;

    @Autowired
    private Memberships memberships;

    @Autowired
    private Roster roster;

    @Autowired
    private JoinRequests requests;

    private TestCourse course;
    private Visitor instructor;

    @BeforeEach
    void makeCourse() {
        course = fixtures.course();
        instructor = visitor(course.instructor());
    }

    private Reply send(String page, String action) {
        return instructor.follow(instructor.submit(instructor.get(page).form(action)));
    }

    private String log() {
        return instructor.get(course.path("/gradebook/log")).text();
    }

    private String studentPage() {
        return course.path("/people/" + course.entry().id());
    }

    @Test
    void aColleagueIsRemovedAfterAQuestionAndBroughtBack() {
        Visitor tutor = visitor(course.tutor());
        String staff = course.path("/people/staff");
        assertThat(instructor.get(staff).html().select("form[action$=/remove]")).isEmpty();
        send(staff + "/" + course.tutor().id() + "/remove", "/remove");
        assertThat(tutor.get(course.path("/people")).status()).isEqualTo(404);
        send(staff, "/restore");
        assertThat(tutor.get(course.path("/people")).status()).isEqualTo(200);
        assertThat(tutor.get(staff).status()).isEqualTo(403);
        assertThat(log())
                .contains(
                        "Removed from the staff", "Brought back", course.tutor().name());
    }

    @Test
    void afterDetachingTheRealStudentStartsAfreshUnderTheirOwnEmail() {
        String email = course.entry().student().email();
        accounts.rename(course.student().id(), email, course.student().name());
        AssignmentPlan plan = coursework.homework(course);
        Attempt wrong = coursework.handIn(plan, course.entry(), Exercise::keys);
        assertThat(send(studentPage() + "/detach", "/detach").text()).contains("It now signs in as detached-");

        String link =
                instructor.get(studentPage()).html().select(".copyable input").val();
        visitor()
                .post(
                        link,
                        "name",
                        "Real Student",
                        "username",
                        email,
                        "password",
                        Fixtures.PASSWORD,
                        "repeated",
                        Fixtures.PASSWORD);
        assertThat(memberships.accountOf(course.entry())).map(Account::login).contains(email);
        assertThat(coursework.start(course, plan).id()).isNotEqualTo(wrong.id());
        assertThat(attempts.find(wrong.id())).map(Attempt::points).contains(wrong.points());
        assertThat(instructor.get(course.path("/attempts/" + wrong.id())).status())
                .isEqualTo(200);
        assertThat(visitor(memberships.accountOf(course.entry()).orElseThrow())
                        .get(course.path("/attempts/" + wrong.id()))
                        .status())
                .isEqualTo(404);
        assertThat(roster.all(course.id())).containsExactly(course.entry());
        assertThat(instructor
                        .submit(instructor.get(studentPage()).form("/take-back"))
                        .text())
                .contains("Another account has joined");
    }

    @Test
    void detachingIsTakenBackWithWorkAndLogin() {
        Attempt attempt = coursework.handIn(coursework.homework(course), course.entry(), Exercise::keys);
        instructor.submit(instructor.get(studentPage() + "/detach").form("/detach"), "freeLogin", true);
        assertThat(attempts.ofStudent(course.entry().id())).isEmpty();
        send(studentPage(), "/take-back");
        assertThat(memberships.accountOf(course.entry())).contains(course.student());
        assertThat(attempts.ofStudent(course.entry().id())).containsExactly(attempt);
        assertThat(roster.notEnrolled(course.id())).isEmpty();
        assertThat(log()).contains("Account detached", "Detaching taken back");
    }

    @Test
    void theLoginOfAnAccountThatIsUsedElsewhereIsNotTheInstructorsToTake() {
        memberships.addStudent(
                fixtures.entry(fixtures.course().course()), course.student().id());
        assertThat(instructor.get(studentPage() + "/detach").html().select("[name=freeLogin]"))
                .isEmpty();
        assertThat(instructor.post(studentPage() + "/detach", "freeLogin", true).status())
                .isEqualTo(403);
        assertThat(memberships.accountOf(course.entry())).contains(course.student());
    }

    @Test
    void aDetachedAccountThatAsksAgainIsNotTickedAndTheRealStudentIs() {
        send(studentPage() + "/detach", "/detach");
        Account real = fixtures.account(course.entry().name(), Privilege.NONE);
        for (Account account : List.of(course.student(), real)) {
            requests.put(course.id(), new JoinRequest(account, course.entry().studentId(), clock.instant()));
        }
        Reply page = instructor.get(course.path("/people/requests"));
        assertThat(page.text()).contains("was detached from " + course.entry().name());
        assertThat(page.html().select("[name=ticket][checked]").eachAttr("value"))
                .containsExactly(real.id() + " " + course.entry().studentId());
    }

    @Test
    void aWithdrawnStudentKeepsTheirWorkAndComesBackToIt() {
        AssignmentPlan plan = coursework.homework(course);
        Attempt attempt = coursework.handIn(plan, course.entry(), Exercise::keys);
        Visitor student = visitor(course.student());
        assertThat(instructor.get(studentPage() + "/withdraw").text())
                .contains(plan.assignment().title());
        send(studentPage() + "/withdraw", "/withdraw");
        assertThat(student.get(course.path("/assignments")).status()).isEqualTo(404);
        assertThat(instructor.get(course.path("/gradebook")).text())
                .doesNotContain(course.entry().studentId());
        assertThat(instructor.get(course.path("/people/withdrawn")).text())
                .contains(course.entry().name());

        requests.put(
                course.id(), new JoinRequest(course.student(), course.entry().studentId(), clock.instant()));
        instructor.post(
                course.path("/people/requests"),
                "ticket",
                course.student().id() + " " + course.entry().studentId());
        assertThat(memberships.accountOf(course.entry())).isEmpty();

        send(studentPage(), "/reinstate");
        assertThat(student.get(course.path("/attempts/" + attempt.id())).status())
                .isEqualTo(200);
        assertThat(requests.to(course.id())).isEmpty();
        assertThat(log()).contains("Student withdrawn", "Student reinstated");
    }

    @Test
    void aNameAddedByHandIsOneLineAndMayStartWithTheFamilyName() {
        instructor.post(
                course.path("/people/new"), "name", "Neu,\r\nNora", "studentId", "n1", "email", "", "group", "A\nB");
        assertThat(roster.findByStudentId(course.id(), "n1"))
                .map(RosterEntry::student)
                .contains(new Student("n1", "Nora Neu", "Neu, Nora", "", "A B", ""));
    }

    @Test
    void anAttemptBegunAfterTheQuestionIsNotLeftToTheRealStudentUnseen() {
        FormElement question = instructor.get(studentPage() + "/detach").form("/detach");
        coursework.start(course, coursework.homework(course));
        assertThat(instructor.submit(question).status()).isEqualTo(409);
        assertThat(memberships.accountOf(course.entry())).contains(course.student());
    }
}
