package org.hyperstat.app.work.attempts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hyperstat.app.platform.server.Server;
import org.hyperstat.app.testing.Browser;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.work.scores.StoredAnswers;
import org.hyperstat.db.Database;
import org.hyperstat.db.FragileDisk;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.attempts.Submissions;
import org.hyperstat.grader.MarkingVersion;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The promise on the embedded database, with a server of its own on a disk that fails. */
class DiskBrowserTest {
    @TempDir
    Path folder;

    @AfterEach
    void freeTheDisk() {
        FragileDisk.mend();
    }

    @Test
    void aFullDiskLosesNothingAndAReceiptOutlastsAPowerCut() throws IOException {
        try (Server server = Server.start("127.0.0.1", 0, FragileDisk.in(folder))) {
            TestCourse course = server.bean(Fixtures.class).course();
            Coursework coursework = server.bean(Coursework.class);
            Attempt attempt = coursework.start(
                    course,
                    coursework.publish(
                            course,
                            AssignmentKind.EXAM,
                            Schedule.OPEN,
                            MarkingSettings.plain(MarkingVersion.newest().number()),
                            1));
            Browser browser = new Browser(server.address());
            browser.signIn(course.student());
            browser.open(course.path("/attempts/" + attempt.id() + "/tasks/1"));
            browser.type("degree", "1");
            awaitState(browser, "saved");

            FragileDisk.failAfter(0, 0.5);
            browser.type("A_Fy", "12,5");
            awaitState(browser, "offline");
            assertThat(browser.find(".save-state").getText()).containsIgnoringCase("not saved");
            FragileDisk.mend();
            awaitState(browser, "saved");

            browser.press(".work-bar [value=overview]");
            browser.press("#hand-in button");
            String receipt = browser.find("#receipt-code").getText();
            Submission stored = submissionsAfterAPowerCut(attempt).get(0);
            assertThat(stored.receipt()).isEqualTo(receipt);
            assertThat(stored.answers().values())
                    .extracting(json -> StoredAnswers.read(json).fields())
                    .containsExactly(Map.of("degree", "1", "A_Fy", "12,5"));
            browser.driver().get("about:blank");
        }
    }

    private List<Submission> submissionsAfterAPowerCut(Attempt attempt) throws IOException {
        Database survivor = FragileDisk.afterAPowerCut(folder.resolve("survivor"));
        return new Submissions(JdbcClient.create(survivor.connections())).of(attempt.id());
    }

    private static void awaitState(Browser browser, String state) {
        browser.await(() -> state.equals(browser.find(".save-state").getDomAttribute("data-state")));
    }
}
