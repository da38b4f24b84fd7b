package org.hyperstat.app.identity.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.CourseRole;
import org.hyperstat.db.courses.JoinRequest;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Memberships;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;

class PasswordsTest extends AppTest {
    private static final String NEW = "another sample password";

    @Autowired
    private Memberships memberships;

    @Autowired
    private JoinRequests requests;

    @Autowired
    private ResetLinks links;

    private TestCourse course;

    @BeforeEach
    void makeCourse() {
        course = fixtures.course();
    }

    private String resetLinkFrom(Account issuer) {
        Visitor staff = visitor(issuer);
        return staff.follow(staff.post(course.path("/people/" + course.entry().id() + "/reset")))
                .html()
                .select("#reset-link input")
                .val();
    }

    @Test
    void aResetLinkWorksOnceAndEndsTheOldSessions() {
        Visitor before = visitor(course.student());
        String link = resetLinkFrom(course.tutor());
        Visitor student = visitor();
        assertThat(student.follow(student.post(link, "password", NEW, "repeated", NEW))
                        .text())
                .contains("Your password is set", "Structural Analysis II");
        assertThat(before.get("/account").location()).startsWith("/login");
        assertThat(visitor().get(link).status()).isEqualTo(404);
        assertThat(visitor().signIn(course.student().login(), Fixtures.PASSWORD).status())
                .isEqualTo(200);
        assertThat(visitor().signIn(course.student().login(), NEW).status()).isEqualTo(302);
    }

    @Test
    void aResetLinkExpiresAndIsVoidedByTheNext() {
        String first = resetLinkFrom(course.tutor());
        String second = resetLinkFrom(course.instructor());
        assertThat(visitor().get(first).status()).isEqualTo(404);
        assertThat(visitor().get(second).status()).isEqualTo(200);
        clock.advance(Duration.ofDays(7));
        assertThat(visitor().get(second).text()).contains("has expired");
    }

    @Test
    void staffCannotTakeOverAnAccountWithRightsElsewhere() {
        String issuedBefore = resetLinkFrom(course.instructor());
        memberships.addStaff(fixtures.course().id(), course.student().id(), CourseRole.TUTOR);
        assertThat(resetLinkFrom(course.instructor())).isEmpty();
        assertThat(visitor()
                        .post(issuedBefore, "password", NEW, "repeated", NEW)
                        .status())
                .isEqualTo(404);
    }

    @Test
    void theIssuerMustRankAboveTheAccountEverywhere() {
        Account administrator = fixtures.administrator();
        memberships.addStudent(fixtures.entry(course.course()), administrator.id());
        assertThat(links.mayIssue(course.instructor(), administrator)).isFalse();
        assertThat(links.mayIssue(course.instructor(), fixtures.account())).isFalse();
        assertThat(links.mayIssue(course.tutor(), course.tutor())).isFalse();
        assertThat(links.mayIssue(course.instructor(), course.tutor())).isTrue();

        TestCourse other = fixtures.course();
        requests.put(other.id(), new JoinRequest(course.student(), "1", clock.instant()));
        assertThat(links.mayIssue(course.instructor(), course.student())).isFalse();
        memberships.addStaff(other.id(), course.instructor().id(), CourseRole.TUTOR);
        assertThat(links.mayIssue(course.instructor(), course.student())).isTrue();
        assertThat(links.mayIssue(administrator, other.instructor())).isTrue();
    }

    @Test
    void changingAPasswordNeedsTheOldOneAndSignsOutOtherBrowsers() {
        Visitor other = visitor(course.student());
        Visitor student = visitor(course.student());
        assertThat(student.post("/account", "current", "wrong", "password", NEW, "repeated", NEW)
                        .text())
                .contains("is wrong");
        assertThat(other.get("/account").status()).isEqualTo(200);
        assertThat(student.follow(student.post(
                                "/account", "current", Fixtures.PASSWORD, "password", NEW, "repeated", NEW))
                        .text())
                .contains("Your password is set");
        assertThat(other.get("/account").status()).isEqualTo(302);
    }

    @ParameterizedTest
    @CsvSource({
        "short, short, at least 10 characters.",
        "Password123, Password123, too easy",
        "abababababab, abababababab, too easy",
        "sample words one, sample words two, differ",
        "äöüßäöüßäöüßäöüßäöüßäöüßäöüßäöüßäöüßä, x, at most 72"
    })
    void anUnfitPasswordIsExplainedAndNotSentBack(String password, String repeated, String reason) {
        Reply reply = visitor(course.student())
                .post("/account", "current", Fixtures.PASSWORD, "password", password, "repeated", repeated);
        assertThat(reply.html().select(".field-error").text()).contains(reason);
        assertThat(reply.body()).doesNotContain(password, Fixtures.PASSWORD);
    }
}
