package org.hyperstat.app.identity.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.accounts.Account;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecurityRulesTest extends AppTest {
    @Test
    void publicPagesMakeNoSessionAndCarryTheContentPolicy() {
        Visitor visitor = visitor();
        assertThat(visitor.get("/login").header("Content-Security-Policy"))
                .contains("default-src 'self'")
                .doesNotContain("unsafe");
        assertThat(visitor.get("/actuator/health").body()).contains("UP");
        assertThat(visitor.cookies()).doesNotContainKey("SESSION");
    }

    @Test
    void signingInLeadsBackToThePageThatWasAskedFor() {
        TestCourse course = fixtures.course();
        Visitor visitor = visitor();
        String next = visitor.follow(visitor.get(course.path("?q=a%20b")))
                .html()
                .select("[name=next]")
                .val();
        assertThat(visitor.post(
                                "/login",
                                "username",
                                course.student().login(),
                                "password",
                                Fixtures.PASSWORD,
                                "next",
                                next)
                        .location())
                .isEqualTo(course.path("?q=a%20b"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"//example.org", "https://example.org", "/\\example.org", "/\t/example.org", "/{x}"})
    void signingInNeverLeadsToAnotherSite(String next) {
        assertThat(visitor()
                        .post(
                                "/login",
                                "username",
                                fixtures.account().login(),
                                "password",
                                Fixtures.PASSWORD,
                                "next",
                                next)
                        .location())
                .isEqualTo("/");
    }

    @Test
    void aFormNeedsItsTokenAndMustComeFromThisSite() {
        Account account = fixtures.account();
        Reply withoutToken = visitor().postRaw("/login", "application/x-www-form-urlencoded", new byte[0]);
        assertThat(withoutToken.status()).isEqualTo(403);
        assertThat(withoutToken.text()).contains("cookies");
        assertThat(visitor()
                        .with("Sec-Fetch-Site", "same-site")
                        .signIn(account.login(), Fixtures.PASSWORD)
                        .status())
                .isEqualTo(403);
    }

    @Test
    void aFormSentAfterTheSessionEndedIsToldSoAndNotRedirected() {
        TestCourse course = fixtures.course();
        Visitor instructor = visitor(course.instructor());
        instructor.cookies().remove("SESSION");
        Reply reply = instructor.post(course.path("/settings"));
        assertThat(reply.status()).isEqualTo(401);
        assertThat(reply.text()).contains("new tab");
    }

    @Test
    void theBrowsersLanguageIsUsedUntilAnotherIsChosen() {
        Visitor visitor = visitor().with("Accept-Language", "fr, de-CH;q=0.8");
        assertThat(visitor.get("/").html().select("html").attr("lang")).isEqualTo("de");
        visitor.get("/?lang=en");
        assertThat(visitor.get("/?lang=xx").html().select("html").attr("lang")).isEqualTo("en");
    }
}
