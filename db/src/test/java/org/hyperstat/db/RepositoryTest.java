package org.hyperstat.db;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.Map;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.accounts.Privilege;
import org.hyperstat.db.courses.Course;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Runs each test on H2 and on PostgreSQL, on a migrated, empty database, in a transaction that is rolled back. */
@ParameterizedClass
@EnumSource(Engine.class)
public abstract class RepositoryTest {
    protected static final Instant NOW = Instant.parse("2027-01-11T09:00:00Z");

    private static final Map<Engine, Database> DATABASES = new EnumMap<>(Engine.class);

    /** Static, because subclasses make their rows as their fields are initialised. */
    private static Database database;

    /** JUnit passes the engine to {@link #choose} only if the class takes it too. */
    @Parameter
    Engine engine;

    protected final SingleConnectionDataSource connection = connect();
    protected final JdbcClient jdbc = JdbcClient.create(connection);

    @BeforeParameterizedClassInvocation
    static void choose(Engine engine) {
        database = DATABASES.computeIfAbsent(engine, Engine::migratedDatabase);
    }

    private static SingleConnectionDataSource connect() {
        try {
            Connection opened = database.connect();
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
