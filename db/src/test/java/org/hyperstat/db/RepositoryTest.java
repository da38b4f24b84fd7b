package org.hyperstat.db;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.accounts.Privilege;
import org.hyperstat.db.courses.Course;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.junit.jupiter.api.AfterEach;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * Gives each test the migrated, empty database, in a transaction that is rolled back. The system property
 * {@code hyperstat.test.database} takes the JDBC address of a database other than H2 in memory.
 */
public abstract class RepositoryTest {
    protected static final Instant NOW = Instant.parse("2027-01-11T09:00:00Z");

    private static final DataSource DATABASE = migrated();

    protected final SingleConnectionDataSource connection = connect();
    protected final JdbcClient jdbc = JdbcClient.create(connection);

    private static DataSource migrated() {
        DataSource database = new DriverManagerDataSource(
                System.getProperty("hyperstat.test.database", H2Database.inMemory("repositories")));
        Flyway.configure().dataSource(database).load().migrate();
        return database;
    }

    private static SingleConnectionDataSource connect() {
        try {
            Connection opened = DATABASE.getConnection();
            opened.setAutoCommit(false);
            return new SingleConnectionDataSource(opened, true);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @AfterEach
    void rollBack() throws SQLException {
        connection.getConnection().rollback();
        connection.destroy();
    }

    protected Account account(String login) {
        return new Accounts(jdbc).create(login, "Sample " + login, Privilege.NONE, null);
    }

    protected Course course() {
        return new Courses(jdbc).create("Sample course", "Summer 2027", ZoneId.of("Europe/Berlin"));
    }

    protected RosterEntry entry(Course course, String studentId) {
        return new Roster(jdbc).add(course.id(), Student.of(studentId, "Sample Student " + studentId, ""));
    }
}
