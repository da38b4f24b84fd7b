package org.hyperstat.app.paper.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.testing.BrowserTest;
import org.hyperstat.app.testing.TestCourse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.springframework.beans.factory.annotation.Autowired;

class PaperBrowserTest extends BrowserTest {
    @Autowired
    private PaperExams exams;

    @Test
    void anExamIsPrintedAndASheetIsMarkedByKeyboardAlone(@TempDir Path folder) throws IOException {
        TestCourse course = fixtures.course();
        AssignmentPlan plan = exams.create(course, "kinematic-degree", "force-beam");
        String paper = PaperExams.path(course, plan);
        browser.signIn(course.instructor());
        browser.open(paper + "/variants/" + plan.tasks().get(0).id());
        browser.choose("degree", "2");
        browser.click("Use this degree");
        assertThat(browser.find("#degree").getDomProperty("value")).isEqualTo("2");
        browser.press("[name=strike]");
        assertThat(browser.text()).contains("is struck out", "the same on every sheet");
        browser.check("paper-variants");

        browser.open(paper);
        browser.type("anonymous", "2");
        browser.click("Make the PDFs");
        exams.await(plan);
        browser.await(() -> !browser.findAll("#files").isEmpty());
        browser.check("paper-print");

        browser.open(paper + "/sheets");
        browser.find("#sheet").sendKeys(site() + paper + "/sheets/2", Keys.ENTER);
        browser.await(() -> "student".equals(focused().getDomAttribute("id")));
        Map<String, String> keys = new HashMap<>(exams.keys(plan, 2));
        // Each keystroke is a call of the driver, and nobody writes sixteen figures.
        keys.replaceAll((field, key) -> key.replaceFirst("^(-?\\d+\\.\\d{5})\\d+$", "$1"));
        keys.put("student", course.entry().studentId());
        keys.put("2.degree", "one?");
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
                && "2.degree".equals(focused().getDomAttribute("id")));
        browser.check("paper-marking");
        browser.find("[name='2.degree']").clear();
        browser.find("[name='2.degree']")
                .sendKeys(exams.keys(plan, 2).get("2.degree"), Keys.chord(Keys.CONTROL, Keys.ENTER));

        browser.await(() -> !browser.findAll("#sheet").isEmpty());
        assertThat(browser.text()).contains("Sheet 2, " + course.entry().name() + ": 20 of 20 points");
        assertThat(browser.find("#sheet").getDomProperty("value")).isEqualTo("3");

        Map<String, String> right = exams.keys(plan, 3);
        Path table = Files.write(
                folder.resolve("answers.csv"),
                List.of(
                        "sheet;student;2.degree",
                        "3;" + fixtures.entry(course.course()).studentId() + ";" + right.get("2.degree"),
                        "9;;1"));
        browser.find("#file").sendKeys(table.toString());
        browser.find("#upload button").click();
        browser.await(() -> !browser.findAll("#outcome").isEmpty());
        assertThat(browser.text()).contains("Nothing is entered yet", "no sheet '9'", "1 of 3 marked");
        assertThat(browser.path()).contains("/paper/sheets");
        browser.check("paper-desk");
        browser.click("Enter these changes");
        browser.await(() -> !browser.findAll("#undo").isEmpty());
        browser.check("paper-upload");

        browser.open(paper + "/sheets/2/swap?other=3");
        browser.check("paper-swap");
        browser.click("Swap the students");
        assertThat(browser.text()).contains("Sheets 2 and 3 have swapped");
        browser.open(paper + "/sheets");
        assertThat(browser.text()).contains("2 of 3 marked");
    }

    private WebElement focused() {
        return browser.driver().switchTo().activeElement();
    }
}
