package org.hyperstat.app.authoring.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.hyperstat.app.testing.BrowserTest;
import org.hyperstat.app.testing.TestCourse;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

class TemplateBrowserTest extends BrowserTest {
    @Test
    void anInstructorGoesFromAnExampleToATask() {
        TestCourse course = fixtures.course();
        browser.signIn(course.instructor());
        browser.open(course.path("/assignments"));
        browser.click("Templates");
        browser.check("templates");

        browser.click("Force method");
        assertThat(browser.text()).contains("Trial of 200 draws", "Unstable: 0");
        assertThat(browser.findAll("#preview > .drawing svg, .template-gallery svg"))
                .hasSize(TemplateSamples.COUNT);
        browser.findAll(".cause summary, #draft + details summary").forEach(summary -> summary.click());
        browser.check("template-editor");
        assertThat(source()).isEqualTo(ExampleTemplates.source("frame"));

        String faulty = "\n" + source().replace("qy: -q", "qy: -2q");
        write(faulty);
        browser.click("Save");
        assertThat(browser.find("#fault").getText()).contains("Line 23:", "expected an operator");
        assertThat(source()).isEqualTo(faulty);
        assertThat(browser.driver().switchTo().activeElement())
                .isEqualTo(browser.driver().findElement(By.id("source")));
        browser.check("template-fault");

        write(faulty.replace("-2q", "-2 * q"));
        browser.click("Try without saving");
        String first = browser.find("#preview").getText();
        browser.click("Other variants");
        assertThat(browser.find("#preview").getText()).isNotEqualTo(first);
        browser.click("Save");
        assertThat(browser.text()).contains("The template is saved.");
        browser.click("Export to Moodle");
        String choice = Objects.requireNonNull(browser.find("#family").getDomProperty("value"));
        assertThat(browser.find("#level").isDisplayed()).isFalse();
        browser.check("moodle-export");

        browser.click("Assignments");
        browser.press("button[value=EXAM]");
        browser.choose("family", choice);
        browser.press("button[value=add]");
        assertThat(browser.find("#preview").getText()).contains("largest value");
        browser.press(".settings .actions button");
        assertThat(browser.find(".task-list").getText()).contains("Frame with a cantilever", "Template · 10 pt");
    }

    private String source() {
        return Objects.requireNonNull(browser.find("#source").getDomProperty("value"));
    }

    /** As pasting does. */
    private void write(String text) {
        browser.driver().executeScript("arguments[0].value = arguments[1]", browser.find("#source"), text);
    }
}
