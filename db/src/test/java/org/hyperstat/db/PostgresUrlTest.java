package org.hyperstat.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

class PostgresUrlTest {
    private static final String ADDRESS = "jdbc:postgresql://db.example.edu:5432/hyperstat";

    @Test
    void requestsHaveTheirLimitsWithoutAParameterThatPgBouncerRefuses() {
        Database database = TestPostgres.shared().emptyDatabase();

        try (ConnectionPool pool = new ConnectionPool(database)) {
            assertThat(pool.getJdbcUrl()).doesNotContain("options");
            assertThat(setting(pool, "statement_timeout")).isEqualTo("15s");
            assertThat(setting(pool, "idle_in_transaction_session_timeout")).isEqualTo("5min");
        }
        try (ConnectionPool pool = new ConnectionPool(new Database(
                database.url() + "?options=-c%20statement_timeout=40s", database.user(), database.password()))) {
            assertThat(setting(pool, "statement_timeout")).isEqualTo("40s");
        }
    }

    @Test
    void aServerIsVerifiedWithJavasAuthoritiesUnlessTheOperatorHasOne() {
        boolean atHome = Files.exists(Path.of(System.getProperty("user.home"), ".postgresql", "root.crt"));

        assertThat(usesJavasAuthorities("?sslmode=verify-full")).isEqualTo(!atHome);
        assertThat(usesJavasAuthorities("?ssl=true")).isEqualTo(!atHome);
        assertThat(usesJavasAuthorities("?sslmode=verify-full&sslrootcert=/etc/ca.crt"))
                .isFalse();
        assertThat(usesJavasAuthorities("?ssl=true&sslmode=require")).isFalse();
        assertThat(usesJavasAuthorities("")).isFalse();
    }

    private static boolean usesJavasAuthorities(String settings) {
        return new PostgresUrl(ADDRESS + settings).forRequests().contains("DefaultJavaSSLFactory");
    }

    private static String setting(ConnectionPool pool, String name) {
        return new JdbcTemplate(pool).queryForObject("SHOW " + name, String.class);
    }
}
