package org.hyperstat.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.hyperstat.app.cli.CommandRun;
import org.hyperstat.app.platform.server.Server;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.db.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.json.JsonMapper;

/** A course that 1.0.0 scored has the same points after it is restored, and after every attempt is scored again. */
class ReleasedScoresTest {
    private static final String STEPS = """
            SELECT attempt_id, task_id, step, verdict, diagnosis, tries, points, max_points
            FROM step_result ORDER BY attempt_id, task_id, place""";

    @Test
    void scoringAgainChangesNoPoints(@TempDir Path data) throws IOException {
        CommandRun restore = CommandRun.of("restore", FirstRelease.file("course/course.backup"), "--data", data);
        assertThat(restore.status()).as(restore.err()).isZero();
        try (Server server = Server.start("127.0.0.1", 0, data)) {
            JdbcClient jdbc = JdbcClient.create(server.bean(Database.class).connections());
            Visitor instructor = new Visitor(server.address());
            instructor.signIn("sample1@example.edu", Fixtures.PASSWORD);
            assertPoints(jdbc, instructor);

            jdbc.sql("DELETE FROM step_result").update();
            jdbc.sql("DELETE FROM task_result").update();
            jdbc.sql("UPDATE attempt SET points = NULL").update();
            jdbc.sql("SELECT id FROM attempt")
                    .query(Long.class)
                    .list()
                    .forEach(server.bean(ScoreKeeper.class)::scoreAgain);
            assertPoints(jdbc, instructor);
        }
    }

    private static void assertPoints(JdbcClient jdbc, Visitor instructor) throws IOException {
        FirstRelease.assertJsonLinesKept(
                "course/steps.jsonl",
                jdbc.sql(STEPS).query().listOfRows().stream()
                        .map(row -> JsonMapper.shared().writeValueAsString(row.values()))
                        .collect(Collectors.joining("\n")));
        for (String shape : List.of("CSV", "MOODLE", "CANVAS")) {
            FirstRelease.assertTableKept(
                    "course/grades-" + shape + ".csv",
                    instructor
                            .get("/courses/1/gradebook/export/file?shape=" + shape)
                            .body());
        }
    }
}
