package org.hyperstat.db.attempts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.ZoneId;
import org.hyperstat.db.Database;
import org.hyperstat.db.Engine;
import org.hyperstat.db.Sql;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.Student;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class StartLockTest {
    @ParameterizedTest
    @EnumSource(Engine.class)
    void aStartHoldsOffChangesAndASecondStartOfTheSameStudent(Engine engine) throws SQLException {
        Database database = engine.migratedDatabase();
        try (Connection starting = database.connect();
                Connection other = database.connect()) {
            JdbcClient jdbc = Sql.on(other);
            long course = new Courses(jdbc)
                    .create("Sample course", "", ZoneId.of("UTC"))
                    .id();
            long exam = new Assignments(jdbc)
                    .create(course, AssignmentKind.EXAM, "Sample exam", Schedule.OPEN, MarkingSettings.plain(1));
            long first = new Roster(jdbc)
                    .add(course, Student.of("1", "Sample Student 1", ""))
                    .id();
            long second = new Roster(jdbc)
                    .add(course, Student.of("2", "Sample Student 2", ""))
                    .id();
            jdbc.sql("SET LOCK_TIMEOUT = 50").update();

            starting.setAutoCommit(false);
            lockOn(starting).take(exam, first);

            assertThatThrownBy(() -> new Assignments(jdbc).lock(exam)).isInstanceOf(DataAccessException.class);
            assertThatThrownBy(() -> lockOn(other).take(exam, first)).isInstanceOf(DataAccessException.class);
            assertThat(catchThrowable(() -> lockOn(other).take(exam, second)) == null)
                    .as("another student starts meanwhile")
                    .isEqualTo(database.isPostgres());
        }
    }

    private static StartLock lockOn(Connection connection) {
        return new StartLock(new JdbcTemplate(new SingleConnectionDataSource(connection, true)));
    }
}
