package org.hyperstat.app.platform.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.hyperstat.app.testing.BrowserTest;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.templates.Templates;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WindowType;
import org.springframework.beans.factory.annotation.Autowired;

/** What was typed survives the end of the session, a colleague's change, and leaving the template editor. */
class KeptInputBrowserTest extends BrowserTest {
    @Autowired
    private Courses courses;

    @Autowired
    private Templates templates;

    private TestCourse course;

    @BeforeEach
    void signIn() {
        course = fixtures.course();
        browser.signIn(course.instructor());
    }

    @Test
    void aFormIsSentAfterSigningInAgainAndAfterAColleaguesChange() {
        browser.open(course.path("/settings"));
        browser.type("title", "Typed");
        browser.forgetCookies();
        browser.click("Save");
        browser.find("details summary").click();
        assertThat(browser.text()).contains("You are no longer signed in", "Typed");
        browser.check("kept-form");

        String tab = browser.driver().getWindowHandle();
        browser.driver().switchTo().newWindow(WindowType.TAB);
        browser.signIn(course.instructor().login(), Fixtures.PASSWORD);
        browser.driver().close();
        browser.driver().switchTo().window(tab);
        courses.update(
                course.id(), "Theirs", course.course().term(), course.course().timeZone());
        browser.click("Send it again");
        assertThat(browser.text()).contains("Meanwhile this was changed to “Theirs”");
        browser.check("stale-form");

        browser.click("Save");
        assertThat(courses.find(course.id()).orElseThrow().title()).isEqualTo("Typed");

        browser.open("/reset/used");
        browser.check("used-link");
    }

    @Test
    void aTemplateOutlivesLeavingItsEditorAndGoingBack() {
        long id = templates.add(course.id(), "Sample", "stored");
        String editor = course.path("/templates/" + id);
        browser.open(editor);
        browser.type("source", "tried");
        browser.click("Try without saving");
        browser.type("source", "typed");

        browser.click("Assignments");
        browser.driver().navigate().back();
        browser.await(() -> source().equals("typed"));
        browser.driver().navigate().back();
        browser.await(() -> source().equals("typed"));

        templates.update(id, "Sample", "a colleague’s");
        browser.click("Assignments");
        browser.open(editor);
        assertThat(source()).isEqualTo("typed");
        browser.check("template-restored");
        browser.click("Save");
        assertThat(browser.text()).contains("has been changed since you opened the page");

        browser.open(editor);
        browser.click("Discard it");
        assertThat(source()).isEqualTo("a colleague’s");
    }

    private String source() {
        return Objects.requireNonNull(browser.find("#source").getDomProperty("value"));
    }
}
