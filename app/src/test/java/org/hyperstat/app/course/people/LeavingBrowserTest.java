package org.hyperstat.app.course.people;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hyperstat.app.testing.BrowserTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.exercise.Exercise;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;

class LeavingBrowserTest extends BrowserTest {
    @Autowired
    private Coursework coursework;

    @Test
    void anInstructorDetachesWithdrawsArchivesAndDeletes(@TempDir Path folder) throws IOException {
        TestCourse course = fixtures.course();
        coursework.handIn(coursework.homework(course), course.entry(), Exercise::keys);
        RosterEntry dropout = fixtures.entry(course.course());
        fixtures.entry(course.course());
        browser.signIn(course.instructor());
        browser.open(course.path("/people/" + course.entry().id()));
        browser.click("Detach the account…");
        browser.check("detach");
        browser.click("Detach the account");
        browser.check("detached");

        browser.open(course.path("/people/import"));
        String rows = "id,name,group,Status\n%s,Nora Neu,B,angemeldet\n%s,Sample Dropout,,abgemeldet"
                .formatted(course.entry().studentId(), dropout.studentId());
        browser.find("#file")
                .sendKeys(Files.writeString(folder.resolve("list.csv"), rows).toString());
        browser.click("Show the preview");
        browser.check("preview-dropouts");
        browser.click("Import one student");
        assertThat(browser.text()).contains("1 withdrawn");

        browser.open(course.path("/settings/archive"));
        browser.click("Archive this course");
        browser.check("archived");
        browser.click("Delete this course…");
        browser.check("delete-course");
        browser.type("title", course.course().title());
        browser.click("Delete for good");
        assertThat(browser.text()).contains("is deleted");
    }

    @Test
    void aTutorIsRemovedAndTheirAccountRenamedAndDeleted() {
        TestCourse course = fixtures.course();
        browser.signIn(course.instructor());
        browser.open(course.path("/people/staff"));
        browser.click("Remove…");
        browser.check("remove-staff");
        browser.click("Remove");
        browser.check("former-staff");

        browser.signIn(fixtures.administrator());
        browser.open("/admin/accounts/" + course.tutor().id());
        browser.click("Rename the account…");
        browser.type("name", "Nora Neu");
        browser.click("Save");
        browser.check("renamed");
        browser.click("Delete the account…");
        browser.check("delete-account");
        browser.type("login", course.tutor().login());
        browser.click("Delete for good");
        assertThat(browser.text()).contains("The account is deleted");
    }
}
