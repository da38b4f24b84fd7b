package org.hyperstat.app.course.people;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.hyperstat.app.testing.BrowserTest;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.courses.RosterEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages about people, each looked at once, some in German. */
class PeopleBrowserTest extends BrowserTest {
    private String shownLink() {
        return browser.find(".copyable input").getDomProperty("value");
    }

    private void choosePassword() {
        browser.type("password", Fixtures.PASSWORD);
        browser.type("repeated", Fixtures.PASSWORD);
        browser.press("main form button");
    }

    @Test
    void anInstructorCorrectsAnImportAndAStudentFollowsTheInvitation(@TempDir Path folder) throws IOException {
        TestCourse course = fixtures.course();
        browser.signIn(course.instructor());
        browser.open(course.path("/people/import"));
        browser.check("import");
        Path file = Files.write(
                folder.resolve("list.csv"),
                "Kurs 7\nNummer;Rufname;Familie\n0012345;Erika;Mustermann\n0012346;Jürgen;Müller-Weiß\n;Max;Beispiel\n"
                        .getBytes(Charset.forName("windows-1252")));
        browser.find("#file").sendKeys(file.toString());
        browser.click("Show the preview");
        browser.click("Deutsch");
        assertThat(browser.text()).contains("Zeile 5");
        browser.check("preview-faulty-de");
        browser.click("English");
        browser.find("#column-2 [value=GIVEN_NAME]").click();
        browser.find("#column-3 [value=FAMILY_NAME]").click();
        browser.find("[name=skipWithoutId]").click();
        browser.click("Update the preview");
        browser.check("preview");
        browser.click("Import 2 students");
        browser.check("students");
        browser.click("Jürgen Müller-Weiß");
        browser.check("student-invited");
        String link = shownLink();

        browser.forgetCookies();
        browser.open(link + "?lang=de");
        browser.check("invitation-de");
        browser.type("username", fixtures.freeLogin());
        choosePassword();
        assertThat(browser.text()).contains("Willkommen im Kurs Structural Analysis II");
        browser.click("Konto");
        browser.check("account-de");
    }

    @Test
    void aStudentAsksWithTheCodeIsApprovedAndGetsAResetLink() {
        TestCourse course = fixtures.course();
        RosterEntry entry = fixtures.entry(course.course());
        Visitor instructor = visitor(course.instructor());
        String code = instructor
                .follow(instructor.post(course.path("/people/requests/open")))
                .html()
                .select(".join-code")
                .text();
        browser.open("/join?code=unknown");
        browser.check("join-code");
        browser.type("code", code.toLowerCase(Locale.ROOT));
        browser.click("Continue");
        browser.check("join-request");
        browser.type("studentId", entry.studentId());
        browser.type("name", entry.name());
        browser.type("username", fixtures.freeLogin());
        choosePassword();
        assertThat(browser.text()).contains("Waiting for approval");

        browser.signIn(course.instructor());
        browser.open(course.path("/people/requests?lang=de"));
        browser.check("requests-de");
        browser.click("Angehakte aufnehmen");
        browser.open(course.path("/people/" + entry.id()));
        browser.click("Passwort-Link erstellen");
        browser.check("student-de");
        browser.open(shownLink());
        browser.check("reset-de");
    }

    @Test
    void anInstructorEditsTheCourseItsRosterAndItsStaff() {
        TestCourse course = fixtures.course();
        browser.signIn(course.instructor());
        browser.open(course.path("/settings"));
        browser.choose("timeZone", "America/New_York");
        browser.click("Save");
        assertThat(browser.text()).contains("Existing deadlines stay at the same moment");
        browser.check("settings");
        browser.open(course.path("/people/new"));
        browser.type("name", "Sample Latecomer");
        browser.type("studentId", course.entry().studentId());
        browser.click("Add to the roster");
        assertThat(browser.text()).contains(course.entry().name() + " has this ID already");
        browser.check("new-student");
        browser.type("studentId", "late-1");
        browser.click("Add to the roster");
        browser.find("summary").click();
        browser.click("Remove from the roster");
        assertThat(browser.text()).contains("Sample Latecomer is no longer on the roster");
        browser.open(course.path("/people/staff?lang=de"));
        browser.type("name", "Sample Colleague");
        browser.click("Einladungslink erstellen");
        assertThat(browser.text()).contains("eingeladen bis Mo., 25.01.2027, 04:00");
        browser.check("staff-de");
    }
}
