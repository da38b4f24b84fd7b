package org.hyperstat.app.grading.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.app.demo.SampleCourse;
import org.hyperstat.app.demo.SampleData;
import org.hyperstat.app.platform.jobs.Workers;
import org.hyperstat.app.testing.BrowserTest;
import org.hyperstat.app.testing.BusyWorker;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.db.courses.RosterEntry;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;
import org.springframework.beans.factory.annotation.Autowired;

/** Goes through the pages about grades in a course that is filled as the demo's is. */
class GradebookBrowserTest extends BrowserTest {
    private static final String HOMEWORK = "Past homework: first steps";

    @Autowired
    List<SampleData> sampleData;

    @Autowired
    Workers workers;

    private TestCourse course;

    @Test
    void everyPageHasSomethingToShowAndGradesCanBeChanged() {
        course = fixtures.course();
        List<RosterEntry> students = Stream.concat(
                        Stream.of(course.entry()),
                        Stream.generate(() -> fixtures.entry(course.course())).limit(39))
                .toList();
        sampleData.forEach(
                data -> data.addTo(new SampleCourse(course.course(), course.instructor(), course.tutor(), students)));

        browser.signIn(course.instructor());
        lookAtInsight(students.get(16));
        regrade();
        override();
        lookAtTheLogAndTheExports();

        browser.signIn(course.student());
        browser.open(course.path("/progress"));
        assertThat(browser.findAll(".standing")).hasSize(3);
        browser.check("progress");
    }

    private void lookAtInsight(RosterEntry copier) {
        browser.open(course.path("/gradebook"));
        assertThat(browser.findAll("a.grade")).hasSize(58);
        browser.check("gradebook");
        browser.click(HOMEWORK);
        assertThat(browser.findAll("[data-diagnosis]")).hasSizeGreaterThan(2);
        browser.check("insight");
        browser.click("Compare the answers");
        assertThat(browser.findAll(".finding h3"))
                .extracting(WebElement::getText)
                .contains(copier.name() + " · Task 3");
        browser.check("hints");
    }

    private void regrade() {
        browser.click("Regrade");
        browser.type("marking.lateDeduction", "0");
        browser.findAll("details:has([name='tasks[2].voids[0].step']) summary").forEach(WebElement::click);
        browser.choose("tasks[2].voids[0].step", "X_1");
        try (BusyWorker unused = new BusyWorker(workers, Workers.Queue.REGRADES)) {
            browser.click("Preview the regrade");
            browser.check("regrade-progress");
        }
        browser.await(() -> !browser.findAll("#forecast").isEmpty());
        List<String> previewed = changes();
        assertThat(previewed).isNotEmpty();
        browser.check("regrade");
        browser.type("reason", "The server was down on the last evening.");
        browser.click("Apply the regrade");
        assertThat(browser.text())
                .contains("The regrade has been applied", "Sample Instructor", "everyone gets its points");
        assertThat(changes()).containsExactlyInAnyOrderElementsOf(previewed);
        browser.check("decision");
    }

    private List<String> changes() {
        return browser.findAll(".changes tbody tr").stream()
                .map(WebElement::getText)
                .toList();
    }

    private void override() {
        browser.open(course.path("/gradebook/students/" + course.entry().id()));
        browser.press("a.grade");
        browser.press(".task-table tr:last-child a");
        browser.press("[data-step=delta_1_1] .by-staff a");
        browser.type("points", "0.15");
        browser.type("reason", "Half of the integral is right.");
        browser.click("Preview the new points");
        browser.check("override");
        browser.click("Set points");
        assertThat(browser.find("[data-step=delta_1_1]").getText()).contains("Half of the integral is right.", "0.15/");
        browser.check("overridden");

        browser.open(course.path("/gradebook"));
        browser.click(HOMEWORK);
        browser.click("Regrade");
        browser.findAll("details:has([name='marking.rules.tolerance']) summary").forEach(WebElement::click);
        browser.choose("marking.rules.tolerance", "band");
        browser.type("marking.rules.percent", "1.5");
        browser.findAll("details:has([name='tasks[2].voids[1].step']) summary").forEach(WebElement::click);
        browser.choose("tasks[2].voids[1].step", "delta_1_1");
        browser.choose("tasks[2].voids[1].fullPoints", "false");
        browser.click("Preview the regrade");
        assertThat(browser.text()).contains("0.15 points would no longer count");
        browser.check("regrade-of-an-override");
    }

    private void lookAtTheLogAndTheExports() {
        browser.open(course.path("/gradebook/log"));
        assertThat(browser.findAll(".grade-log > li")).hasSize(4);
        browser.check("log");
        browser.open(course.path("/gradebook/students/" + course.entry().id() + "?lang=de"));
        browser.check("grades-of-student-de");
        browser.click("Diese Person löschen");
        browser.check("erase-de");
        browser.open(course.path("/gradebook/export"));
        browser.check("export-de");
        browser.open(course.path("/settings?lang=en"));
        browser.click("Copy this course");
        browser.check("copy");
    }
}
