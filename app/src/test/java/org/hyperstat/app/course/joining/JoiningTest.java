package org.hyperstat.app.course.joining;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.accounts.Privilege;
import org.hyperstat.db.courses.CourseRole;
import org.hyperstat.db.courses.Membership;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class JoiningTest extends AppTest {
    @Autowired
    private Memberships memberships;

    @Autowired
    private Accounts accounts;

    private TestCourse course;
    private RosterEntry entry;
    private Visitor instructor;

    @BeforeEach
    void makeCourse() {
        course = fixtures.course();
        entry = fixtures.entry(course.course());
        instructor = visitor(course.instructor());
    }

    private String link(String page) {
        return instructor
                .get(course.path(page))
                .html()
                .select(".copyable input")
                .val();
    }

    private String invitation() {
        return link("/people/" + entry.id());
    }

    private static Reply register(Visitor visitor, String link, String login) {
        return visitor.post(
                link,
                "name",
                "Sample Newcomer",
                "username",
                login,
                "password",
                Fixtures.PASSWORD,
                "repeated",
                Fixtures.PASSWORD);
    }

    private Account askToJoin(String name, String studentId) {
        if (link("/people/requests").isEmpty()) {
            instructor.post(course.path("/people/requests/open"));
        }
        Account account = fixtures.account(name, Privilege.NONE);
        visitor(account).post(link("/people/requests"), "studentId", studentId);
        return account;
    }

    private String approve(Visitor staff, String... tickets) {
        Object[] fields = Stream.of(tickets)
                .flatMap(ticket -> Stream.of("ticket", ticket))
                .toArray();
        return staff.follow(staff.post(course.path("/people/requests"), fields)).text();
    }

    @Test
    void ofSeveralWhoUseOneInvitationAtOnceOnlyOneGetsAnAccount() {
        String link = invitation();
        List<String> logins = Stream.generate(fixtures::freeLogin).limit(4).toList();
        ExecutorService threads = Executors.newFixedThreadPool(logins.size());
        List<CompletableFuture<Integer>> tries = logins.stream()
                .map(login -> CompletableFuture.supplyAsync(
                        () -> register(visitor(), link, login).status(), threads))
                .toList();
        assertThat(tries.stream().map(CompletableFuture::join)).containsExactlyInAnyOrder(302, 404, 404, 404);
        threads.shutdown();
        assertThat(logins.stream().flatMap(login -> accounts.findByLogin(login).stream()))
                .containsExactly(memberships.accountOf(entry).orElseThrow());
    }

    @Test
    void aTakenLoginOrAMembersClickLeavesTheInvitationUsable() {
        String link = invitation();
        Reply taken = register(visitor(), link, course.student().login().toUpperCase(Locale.ROOT));
        assertThat(taken.text()).contains("There is an account with this name already");
        assertThat(taken.html().select("#name").val()).isEqualTo("Sample Newcomer");
        assertThat(visitor(course.student()).post(link).status()).isEqualTo(409);
        Account existing = fixtures.account();
        visitor(existing).post(link);
        assertThat(memberships.accountOf(entry)).contains(existing);
    }

    @Test
    void aReplacedLinkAndADetachedAccountReachNothing() {
        String old = invitation();
        instructor.post(course.path("/people/" + entry.id() + "/renew"));
        assertThat(visitor().get(old).status()).isEqualTo(404);
        String used = invitation();
        Visitor intruder = visitor(fixtures.account());
        intruder.post(used);
        assertThat(intruder.get(course.path("")).status()).isEqualTo(302);
        instructor.post(course.path("/people/" + entry.id() + "/detach"));
        assertThat(intruder.get(course.path("")).status()).isEqualTo(404);
        assertThat(intruder.post(used).status()).isEqualTo(404);
        assertThat(visitor().get(invitation()).status()).isEqualTo(200);
    }

    @Test
    void aStaffInvitationGivesItsRoleOnceAndExpires() {
        instructor.post(course.path("/people/staff"), "name", "Sample Colleague", "role", "TUTOR");
        String link = link("/people/staff");
        Account colleague = fixtures.account();
        visitor(colleague).post(link);
        assertThat(memberships.find(course.id(), colleague.id()))
                .map(Membership::role)
                .contains(CourseRole.TUTOR);
        assertThat(visitor().get(link).status()).isEqualTo(404);

        instructor.post(course.path("/people/staff"), "name", "Sample Colleague", "role", "INSTRUCTOR");
        String late = link("/people/staff");
        clock.advance(Duration.ofDays(14));
        assertThat(visitor().get(late).status()).isEqualTo(404);
        assertThat(instructor
                        .post(course.path("/people/staff/" + course.instructor().id() + "/remove"))
                        .status())
                .isEqualTo(404);
    }

    @Test
    void theCodeOpensNothingUntilApprovalWhichVoidsTheInvitation() {
        String link = invitation();
        Account account = askToJoin(entry.name(), Student.idKey(entry.studentId()));
        Visitor student = visitor(account);
        assertThat(student.get(course.path("")).status()).isEqualTo(404);
        assertThat(student.get("/").text()).contains("Waiting for approval");
        approve(
                visitor(course.tutor()),
                instructor
                        .get(course.path("/people/requests"))
                        .html()
                        .select("[name=ticket][checked]")
                        .val());
        assertThat(memberships.accountOf(entry)).contains(account);
        assertThat(visitor().get(link).status()).isEqualTo(404);
    }

    @Test
    void twoWhoClaimOneIdAreNeverBothLetIn() {
        String first = askToJoin(entry.name(), entry.studentId()).id() + " " + entry.studentId();
        String second = askToJoin(entry.name(), entry.studentId()).id() + " " + entry.studentId();
        assertThat(instructor.get(course.path("/people/requests")).html().select("[checked]"))
                .isEmpty();
        assertThat(approve(instructor, first, second)).contains("0 of 2", "Several ask for this ID");
        assertThat(approve(instructor, first)).contains("approved: 1", "has an account already");
        assertThat(approve(instructor, second)).contains("0 of 1");
    }

    @Test
    void aRequestThatWasChangedAfterTheStaffSawItIsNotApproved() {
        Account account = askToJoin("Sample Newcomer", "new,1");
        visitor(account).post(link("/people/requests"), "studentId", entry.studentId());
        assertThat(approve(instructor, account.id() + " new,1")).contains("0 of 1");
    }

    @Test
    void onlyAnInstructorsApprovalAddsToTheRoster() {
        String ticket = askToJoin("Sample Newcomer", "new,1").id() + " new,1";
        assertThat(approve(visitor(course.tutor()), ticket)).contains("0 of 1");
        approve(instructor, ticket);
        assertThat(instructor.get(course.path("/people?q=new,1")).text()).contains("Sample Newcomer new,1", "joined");
    }

    @Test
    void aDeclinedRequestIsGoneAndAClosedCodeIsUnknown() {
        Account account = askToJoin("Sample Newcomer", "1");
        String link = link("/people/requests");
        instructor.post(course.path("/people/requests"), "ticket", account.id() + " 1", "decline", "");
        assertThat(visitor(account).get("/").text()).contains("no course yet");
        instructor.post(course.path("/people/requests/close"));
        assertThat(visitor().get(link).text()).contains("No course has this code");
    }
}
