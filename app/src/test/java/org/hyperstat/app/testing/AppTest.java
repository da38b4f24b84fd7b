package org.hyperstat.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.db.accounts.Account;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.ActiveProfiles;

/**
 * The running app. All tests share it and its database, so each makes its own course and accounts. A subclass that
 * adds properties or mocks would start a second app.
 */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT, properties = "server.address=127.0.0.1")
@ActiveProfiles("test")
public abstract class AppTest {
    @Autowired
    protected Fixtures fixtures;

    @Autowired
    protected SettableClock clock;

    @Value("${local.server.port}")
    private int port;

    @BeforeEach
    void resetClock() {
        clock.set(SettableClock.START);
    }

    protected String site() {
        return "http://127.0.0.1:" + port;
    }

    /** Someone who has not signed in. */
    protected Visitor visitor() {
        return new Visitor(site());
    }

    protected Visitor visitor(Account account) {
        Visitor visitor = visitor();
        assertThat(visitor.signIn(account.login(), Fixtures.PASSWORD).status())
                .as("signing in")
                .isEqualTo(302);
        return visitor;
    }
}
