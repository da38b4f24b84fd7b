package org.hyperstat.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;
import org.hyperstat.app.testing.Browser;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an empty folder to exported grades, through the real {@code serve} command. */
class FirstStartBrowserTest {
    private static final Pattern LINK = Pattern.compile("(http://\\S+)/setup/\\w+");

    private final StringWriter printed = new StringWriter();
    private Thread server;

    @TempDir
    Path data;

    @BeforeEach
    void serve() {
        PrintWriter out = new PrintWriter(printed, true);
        server = new Thread(() ->
                Hyperstat.run(out, out, "serve", "--host", "127.0.0.1", "--port", "0", "--data", data.toString()));
        server.start();
        Awaitility.await()
                .atMost(Duration.ofMinutes(3))
                .until(() -> !server.isAlive() || printed.toString().contains("Ctrl+C"));
    }

    @AfterEach
    void stop() throws InterruptedException {
        server.interrupt();
        server.join();
    }

    @Test
    void thePrintedLinkLeadsToExportedGrades(@TempDir Path desktop) throws IOException {
        Matcher link = LINK.matcher(printed.toString());
        assertThat(link.find()).as(printed.toString()).isTrue();
        Browser browser = new Browser(link.group(1));
        assertThat(new Visitor(link.group(1)).get("/setup/guessed").status()).isEqualTo(404);
        browser.open(link.group());
        browser.check("setup");
        browser.type("name", "Sample Administrator");
        browser.type("username", "admin");
        choosePassword(browser);
        assertThat(new Visitor(link.group(1)).get(link.group()).status()).isEqualTo(404);

        browser.click("Administration");
        browser.click("New account");
        browser.check("admin-new-account");
        browser.type("name", "Sample Instructor");
        browser.type("username", "instructor@example.edu");
        browser.click("Create the account");
        browser.check("admin-account");
        browser.open(browser.find("#reset-link input").getDomProperty("value"));
        choosePassword(browser);

        browser.click("New course");
        browser.check("new-course");
        browser.type("title", "Baustatik II");
        browser.click("Create the course");
        assertThat(browser.text()).contains("The course is ready", "The roster is empty");
        browser.check("students-empty");

        String course = browser.path().replace("/people", "");
        String invitation = importRoster(browser, desktop);
        publishHomework(browser);
        Visitor instructor = new Visitor(link.group(1));
        instructor.signIn("instructor@example.edu", Fixtures.PASSWORD);
        String score = joinAndSolve(browser, invitation, course, instructor);
        browser.signIn("instructor@example.edu", Fixtures.PASSWORD);
        browser.open(course + "/gradebook");
        browser.click(score);
        assertThat(browser.text()).contains("Erika Mustermann (0012345)", score + " of 10 points");
        assertThat(exportGrades(browser, desktop))
                .hasSize(5)
                .filteredOn(line -> line.endsWith("," + score + "," + score))
                .singleElement()
                .asString()
                .startsWith("0012345,");

        browser.signIn("admin", Fixtures.PASSWORD);
        browser.open("/admin/accounts?lang=de");
        browser.check("admin-accounts-de");
        browser.click("Kurse");
        browser.check("admin-courses-de");
        browser.click("Baustatik II");
        assertThat(browser.text()).contains("Sample Instructor");
        browser.check("admin-course-de");
    }

    /** Gives one student's invitation link. */
    private static String importRoster(Browser browser, Path desktop) throws IOException {
        Path roster = desktop.resolve("participants.csv");
        try (InputStream saved =
                Objects.requireNonNull(FirstStartBrowserTest.class.getResourceAsStream("/rosters/canvas.csv"))) {
            Files.copy(saved, roster);
        }
        browser.click("Import a roster");
        browser.find("#file").sendKeys(roster.toString());
        browser.click("Show the preview");
        browser.click("Import 4 students");
        browser.click("Erika Mustermann");
        return Objects.requireNonNull(browser.find(".copyable input").getDomProperty("value"));
    }

    private static void publishHomework(Browser browser) {
        browser.click("Assignments");
        browser.click("New homework");
        browser.choose("family", "force-beam");
        browser.choose("level", "1");
        browser.click("Add task");
        browser.find("[type=checkbox][name=prescribed]").click();
        browser.click("Save task");
        browser.click("Publish");
    }

    /** Gives the score on the receipt. The numbers come from the instructor's view of the attempt, which has the keys. */
    private static String joinAndSolve(Browser browser, String invitation, String course, Visitor instructor) {
        browser.forgetCookies();
        browser.open(invitation);
        browser.type("username", "erika@example.edu");
        choosePassword(browser);
        browser.open(course + "/assignments");
        browser.click("Homework 1");
        browser.click("Start");
        Map<String, String> keys = new LinkedHashMap<>();
        instructor
                .get(browser.path())
                .html()
                .select("[data-kind=number], [data-kind=integer]")
                .forEach(step ->
                        keys.put(step.attr("data-step"), step.select(".key").text()));
        assertThat(keys).containsKeys("delta_1_1", "X_1");
        keys.forEach(browser::type);
        browser.click("Check answers");
        assertThat(browser.findAll(".step[data-verdict=correct]")).hasSize(keys.size());
        browser.press(".work-bar [value=overview]");
        browser.click("Hand in");
        String total = browser.find("#total").getText();
        assertThat(total).endsWith(" of 10 points").doesNotStartWith("0 ");
        return total.substring(0, total.indexOf(' '));
    }

    private static List<String> exportGrades(Browser browser, Path desktop) throws IOException {
        browser.driver()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", desktop.toString()));
        browser.click("Gradebook");
        browser.click("Export");
        browser.find("button[value=CSV]").click();
        Path file = desktop.resolve("Baustatik-II-grades.csv");
        browser.await(() -> file.toFile().length() > 0);
        return Files.readAllLines(file);
    }

    private static void choosePassword(Browser browser) {
        browser.type("password", Fixtures.PASSWORD);
        browser.type("repeated", Fixtures.PASSWORD);
        browser.press("main form button");
    }
}
