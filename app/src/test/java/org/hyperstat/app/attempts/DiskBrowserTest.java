package org.hyperstat.app.attempts;

import org.springframework.jdbc.core.simple.JdbcClient;

import org.junit.jupiter.api.AfterEach;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.app.testing.Browser;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.db.Database;
import java.nio.file.Files;
import org.hyperstat.app.testing.Fixtures;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.hyperstat.db.assignments.Marking;
import java.nio.file.Path;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.app.server.Server;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.attempts.Submissions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import org.hyperstat.app.testing.TestCourse;
import static org.assertj.core.api.Assertions.assertThat;

/** The promise on the embedded database, with a server of its own on a disk that fails. */
class DiskBrowserTest {
    @TempDir
    Path folder;

    @AfterEach
    void freeTheDisk() {
        FragileDisk.full = false;
    }

    @Test
    void aFullDiskLosesNothingAndAReceiptOutlastsAPowerCut() throws IOException {
        try (Server server = Server.start("127.0.0.1", 0, FragileDisk.in(folder))) {
            TestCourse course = server.bean(Fixtures.class).course();
            Coursework coursework = server.bean(Coursework.class);
            Attempt attempt = coursework.start(course, coursework.publish(course, AssignmentKind.EXAM, Schedule.OPEN, Marking.PLAIN, 1));
            Browser browser = new Browser(server.address());
            browser.signIn(course.student());
            browser.open(course.path("/attempts/" + attempt.id() + "/tasks/1"));
            browser.type("degree", "1");
            awaitState(browser, "saved");

            FragileDisk.full = true;
            browser.type("A_Fy", "12,5");
            awaitState(browser, "offline");
            assertThat(browser.find(".save-state").getText()).containsIgnoringCase("not saved");
            FragileDisk.full = false;
            awaitState(browser, "saved");

            browser.press(".work-bar [value=overview]");
            browser.press("#hand-in button");
            String receipt = browser.find("#receipt-code").getText();
            Submission stored = submissionsAfterAPowerCut(attempt).get(0);
            assertThat(stored.receipt()).isEqualTo(receipt);
            assertThat(stored.answers().values()).extracting(json -> AnswersJson.read(json).fields()).containsExactly(Map.of("degree", "1", "A_Fy", "12,5"));
            browser.driver().get("about:blank");
        }
    }

    private List<Submission> submissionsAfterAPowerCut(Attempt attempt) throws IOException {
        Path survivor = Files.createDirectory(folder.resolve("survivor"));
        Files.write(survivor.resolve("hyperstat.mv.db"), FragileDisk.synced);
        return new Submissions(JdbcClient.create(Database.inFolder(survivor).connections())).of(attempt.id());
    }

    private static void awaitState(Browser browser, String state) {
        browser.await(() -> state.equals(browser.find(".save-state").getDomAttribute("data-state")));
    }
}
