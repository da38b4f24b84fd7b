package org.hyperstat.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.db.Database;
import org.hyperstat.db.H2Database;
import org.hyperstat.db.Schema;
import org.hyperstat.db.TestPostgres;
import org.hyperstat.db.accounts.Account;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.ActiveProfiles;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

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

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry properties) {
        Database database = "postgres".equals(System.getProperty("database"))
                ? TestPostgres.shared().emptyDatabase()
                : new Database(H2Database.inMemory("app"), "sa", "");
        Schema.migrate(database);
        properties.add("spring.datasource.url", database::url);
        properties.add("spring.datasource.username", database::user);
        properties.add("spring.datasource.password", database::password);
    }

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
