package org.hyperstat.app.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.testing.BrowserTest;
import org.hyperstat.app.testing.TestCourse;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.springframework.beans.factory.annotation.Autowired;

class PaperBrowserTest extends BrowserTest {
    @Autowired
    private PaperExams exams;

    @Test
    void anExamIsPrintedAndASheetIsMarkedByKeyboardAlone() {
        TestCourse course = fixtures.course();
        Scheme scheme = exams.create(course, "force-beam", "unit-load");
        String paper = PaperExams.path(course, scheme);
        browser.signIn(course.instructor());
        browser.open(paper + "/variants/" + scheme.tasks().get(0).id());
        browser.press("[name=strike]");
        assertThat(browser.text()).contains("is struck out", "the same on every sheet");
        browser.check("paper-variants");

        browser.open(paper);
        browser.type("anonymous", "2");
        browser.click("Make the PDFs");
        exams.await(scheme);
        browser.await(() -> !browser.findAll("#files").isEmpty());
        browser.check("paper-print");

        browser.open(paper + "/sheets");
        browser.find("#sheet").sendKeys(site() + paper + "/sheets/2", Keys.ENTER);
        browser.await(() -> "student".equals(focused().getDomAttribute("id")));
        Map<String, String> keys = new HashMap<>(exams.keys(scheme, 2));
        keys.put("student", course.entry().studentId());
        keys.put("1.degree", "one?");
        List<?> names = (List<?>)
                Objects.requireNonNull(
                        browser.driver()
                                .executeScript(
                                        "return [...document.querySelectorAll('#transcript input:not([type=hidden])')].map(field => field.name)"));
        new Actions(browser.driver())
                .sendKeys(names.stream()
                        .map(name -> keys.getOrDefault(name.toString(), "") + Keys.ENTER)
                        .collect(Collectors.joining()))
                .perform();

        browser.await(() -> !browser.findAll("#total").isEmpty()
                && "1.degree".equals(focused().getDomAttribute("id")));
        browser.check("paper-marking");
        browser.find("[name='1.degree']").clear();
        browser.find("[name='1.degree']")
                .sendKeys(exams.keys(scheme, 2).get("1.degree"), Keys.chord(Keys.CONTROL, Keys.ENTER));

        browser.await(() -> !browser.findAll("#sheet").isEmpty());
        assertThat(browser.text()).contains("Sheet 2, " + course.entry().name() + ": 20 of 20 points");
        assertThat(browser.find("#sheet").getDomProperty("value")).isEqualTo("3");
        browser.check("paper-desk");
    }

    private WebElement focused() {
        return browser.driver().switchTo().activeElement();
    }
}
