package org.hyperstat.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.assignments.Tasks;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class SchemaTest {
    @Test
    void nodesThatStartAtOnceOnAnEmptyDatabaseAgree() {
        Database database = TestPostgres.shared().emptyDatabase();
        List<CompletableFuture<String>> secrets = IntStream.range(0, 4)
                .mapToObj(node -> CompletableFuture.supplyAsync(
                        () -> {
                            Schema.migrate(database);
                            return new Installation(JdbcClient.create(database.connections()))
                                    .setOnce(Installation.Setting.SECRET, "of node " + node);
                        },
                        start -> new Thread(start).start()))
                .toList();
        assertThat(secrets.stream().map(CompletableFuture::join).distinct()).hasSize(1);
    }

    @Test
    void aWrongPasswordGetsOneLineWithoutIt() {
        Database right = TestPostgres.shared().emptyDatabase();
        assertThatThrownBy(() -> Schema.migrate(new Database(right.url() + "?password=sesame", right.user(), "sesame")))
                .isInstanceOf(DatabaseException.class)
                .message()
                .hasLineCount(1)
                .contains("127.0.0.1", "password authentication failed")
                .doesNotContain("sesame");
    }

    @Test
    void anAddressOfAnotherFormIsRefusedWithoutBeingQuoted() {
        assertThat(Database.fromEnvironment(Map.of())).isEmpty();
        for (String url : List.of("postgres://me:sesame@127.0.0.1/x", "jdbc:postgresql://me:sesame@127.0.0.1/x", "")) {
            assertThatThrownBy(() -> Database.fromEnvironment(Map.of(Database.URL, url, Database.USER, "me")))
                    .hasMessageContaining("must look like")
                    .hasMessageNotContaining("sesame");
        }
    }

    @Test
    void anUpgradeFromTheFirstReleaseKeepsItsMarkingVersionItsTasksAndItsSessions() {
        Database database = TestPostgres.shared().emptyDatabase();
        Schema.migrate(database, 8);
        JdbcClient jdbc = JdbcClient.create(database.connections());
        jdbc.sql("""
                INSERT INTO course (id, title, term, time_zone) VALUES (1, 'Sample course', '', 'UTC');
                INSERT INTO assignment (course_id, kind, title, instructions, access_code, course_rules, rules, penalty,
                    late_deduction, late_per_day) VALUES (1, 'EXAM', '', '', '', '{}', '{}', 0, 0, FALSE);
                INSERT INTO task (assignment_id, place, family, level, prescribed, points, rules)
                    SELECT id, 1, 'stability', 2, FALSE, 10, '{}' FROM assignment;
                INSERT INTO spring_session VALUES ('a', 'b', 0, 0, 1, 1, '1');
                INSERT INTO spring_session_attributes VALUES ('a', 'PRINCIPAL_NAME_INDEX_NAME', ''),
                    ('a', 'org.springframework.web.servlet.support.SessionFlashMapManager.FLASH_MAPS', '')""").update();

        Schema.migrate(database);

        assertThat(jdbc.sql("SELECT marking_version FROM assignment")
                        .query(Integer.class)
                        .single())
                .isOne();
        assertThat(new Tasks(jdbc).ofCourse(1))
                .extracting(Task::source)
                .containsExactly(new TaskSource("stability", 1, 2, "", false, null));
        assertThat(jdbc.sql("SELECT attribute_name FROM spring_session_attributes")
                        .query(String.class)
                        .list())
                .containsExactly("PRINCIPAL_NAME_INDEX_NAME");
    }
}
