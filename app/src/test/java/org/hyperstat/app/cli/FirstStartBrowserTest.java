package org.hyperstat.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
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

/** From an empty folder to an instructor's first course, through the real {@code serve} command. */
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
    void thePrintedLinkLeadsToACourse() {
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

        browser.signIn("admin", Fixtures.PASSWORD);
        browser.open("/admin/accounts?lang=de");
        browser.check("admin-accounts-de");
        browser.click("Kurse");
        browser.check("admin-courses-de");
        browser.click("Baustatik II");
        assertThat(browser.text()).contains("Sample Instructor");
        browser.check("admin-course-de");
    }

    private static void choosePassword(Browser browser) {
        browser.type("password", Fixtures.PASSWORD);
        browser.type("repeated", Fixtures.PASSWORD);
        browser.press("main form button");
    }
}
