package org.hyperstat.app.work.messages;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.testing.BrowserTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.messages.StudentMessages;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class NoteBrowserTest extends BrowserTest {
    private static final String NOTE = "In task 1, <b>q</b> acts downwards.";

    @Autowired
    private Coursework coursework;

    @Autowired
    private StudentMessages messages;

    @Test
    void aNoteAndAReopeningReachAnOpenPage() {
        TestCourse course = fixtures.course();
        AssignmentPlan exam = coursework.exam(course);
        String attempt =
                course.path("/attempts/" + coursework.start(course, exam).id());
        Visitor instructor = visitor(course.instructor());
        browser.signIn(course.student());
        browser.open(attempt + "/tasks/1");
        browser.type("X_1", "12,5");

        String editor = course.path("/assignments/" + exam.id() + "/edit");
        instructor.submit(instructor.get(editor).form("/edit"), "instructions", NOTE);
        askNow();
        browser.await(() -> browser.find("#inbox").getText().contains(NOTE));
        assertThat(
                        browser.driver()
                                .executeScript(
                                        "scrollTo(0, 600); return document.getElementById('inbox').getBoundingClientRect().top"))
                .as("the note stays in view")
                .isEqualTo(0L);
        browser.driver().executeScript("scrollTo(0, 0)");
        browser.check("exam-note");

        browser.find("#inbox button").click();
        browser.await(() -> messages.of(course.student().id()).isEmpty());
        assertThat(browser.find("#inbox").getText()).isEmpty();
        assertThat(browser.find("[name=X_1]").getDomProperty("value")).isEqualTo("12,5");

        visitor(course.student()).post(attempt + "/hand-in");
        browser.open(attempt);
        instructor.post(attempt + "/reopen");
        askNow();
        browser.await(() -> browser.text().contains("is open again")
                && !browser.findAll("#hand-in").isEmpty());
        browser.open("/");
        browser.check("home-message");
    }

    /** The page also asks when its tab comes to the front, which saves waiting for the next round. */
    private void askNow() {
        browser.driver().executeScript("document.dispatchEvent(new Event('visibilitychange'))");
    }
}
