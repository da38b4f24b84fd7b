package org.hyperstat.app.identity.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Locale;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** Every visitor here comes from the same address, as a lecture hall does. */
class ThrottleTest extends AppTest {
    private TestCourse course;
    private String victim;

    @Autowired
    private SignInThrottle throttle;

    @BeforeEach
    void makeCourse() {
        course = fixtures.course();
        victim = course.student().login();
    }

    private static void guess(Visitor guesser, String login, int times) {
        for (int i = 0; i < times; i++) {
            guesser.signIn(login, "wrong " + i);
        }
    }

    private void guessWithoutKeepingCookies(int times) {
        Visitor guesser = visitor();
        for (int i = 0; i < times; i++) {
            guesser.cookies().remove("browser");
            guess(guesser, victim, 1);
        }
    }

    private int signIn(Visitor visitor) {
        return visitor.signIn(victim, Fixtures.PASSWORD).status();
    }

    @Test
    void theBrowserThatGuessesIsPausedAndTheVictimIsNot() {
        Visitor classmate = visitor();
        guess(classmate, victim.toUpperCase(Locale.ROOT), 30);
        assertThat(classmate.signIn(victim, Fixtures.PASSWORD).text()).contains("Try again in 300 seconds");
        assertThat(signIn(visitor())).isEqualTo(302);
        assertThat(signIn(classmate)).isEqualTo(429);
        clock.advance(Duration.ofMinutes(5));
        assertThat(signIn(classmate)).isEqualTo(302);
    }

    @Test
    void aHallFullOfTypingErrorsHoldsUpNobody() {
        for (int seat = 0; seat < 30; seat++) {
            Visitor student = visitor();
            String login = fixtures.account().login();
            guess(student, login, 2);
            assertThat(student.signIn(login, Fixtures.PASSWORD).status()).isEqualTo(302);
        }
    }

    @Test
    void aGuesserWithoutCookiesIsSlowedButTheVictimsOwnBrowserIsNot() {
        Visitor own = visitor(course.student());
        guessWithoutKeepingCookies(40);
        assertThat(throttle.wrongGuesses(course.student())).isEqualTo(20);
        assertThat(signIn(visitor())).isEqualTo(429);
        assertThat(signIn(own)).isEqualTo(302);
        clock.advance(Duration.ofSeconds(30));
        assertThat(signIn(visitor())).isEqualTo(302);
    }

    @Test
    void guessesFromOneAddressDoNotHoldUpAnotherUntilThereAreVeryMany() {
        for (int i = 0; i < 200; i++) {
            assertThat(throttle.admit(victim, new SignInOrigin("browser " + i, "address " + i / 20)))
                    .isEmpty();
        }
        assertThat(throttle.admit(victim, new SignInOrigin("new browser", "new address")))
                .contains(Duration.ofSeconds(10));
    }

    @Test
    void aTutorUnlocks() {
        Visitor forgetful = visitor();
        guess(forgetful, victim, 5);
        assertThat(signIn(forgetful)).isEqualTo(429);
        visitor(course.tutor()).post(course.path("/people/" + course.entry().id() + "/unlock"));
        assertThat(signIn(forgetful)).isEqualTo(302);
    }

    @Test
    void anUnknownLoginIsAnsweredLikeAKnownOne() {
        Visitor guesser = visitor();
        String nobody = fixtures.freeLogin();
        assertThat(guesser.signIn(nobody, "x".repeat(100)).text())
                .isEqualTo(visitor().signIn(victim, "wrong").text());
        guess(guesser, nobody, 4);
        assertThat(guesser.signIn(nobody, "wrong").status()).isEqualTo(429);
    }
}
