package org.hyperstat.app.work.attempts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.testing.BrowserTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.work.scores.ScoringQueue;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Drafts;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.attempts.Submissions;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.text.Figures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.springframework.beans.factory.annotation.Autowired;

class CourseworkBrowserTest extends BrowserTest {
    @Autowired
    Coursework coursework;

    @Autowired
    AssignmentPlans plans;

    @Autowired
    Attempts attempts;

    @Autowired
    Drafts drafts;

    @Autowired
    Submissions submissions;

    @Autowired
    ScoringQueue scoringQueue;

    private TestCourse course;

    @BeforeEach
    void makeCourse() {
        course = fixtures.course();
    }

    @AfterEach
    void goOnline() {
        cutOff();
        browser.driver().get("about:blank");
    }

    /** Lets the requests to these addresses fail, as on a lost connection. */
    private void cutOff(String... addresses) {
        browser.driver().executeCdpCommand("Network.enable", Map.of());
        browser.driver().executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of(addresses)));
    }

    private void awaitState(String state) {
        browser.await(() -> state.equals(browser.find(".save-state").getDomAttribute("data-state")));
    }

    private String valueOf(String field) {
        return browser.driver().findElement(By.name(field)).getDomProperty("value");
    }

    private String verdictOf(String step) {
        return browser.find("[data-step=" + step + "]").getDomAttribute("data-verdict");
    }

    private void awaitSaved(Attempt attempt, String field, String text) {
        awaitSavedByAnyTab(attempt, field, text);
        awaitState("saved");
    }

    private Attempt attemptOfStudent() {
        return attempts.ofStudent(course.entry().id()).get(0);
    }

    /** For screenshots also in German, so the page must be one that can be fetched again. */
    private void check(String name) {
        browser.check(name);
        if (System.getProperty("screenshots") != null) {
            browser.press("a.language");
            browser.check(name + "-de");
            browser.press("a.language");
        }
    }

    @Test
    void anInstructorPublishesHomeworkAndSeesWhatAStudentHandsIn() {
        publishHomework();
        browser.forgetCookies();
        solveHomework();
        browser.forgetCookies();

        browser.signIn(course.instructor());
        browser.open(course.path("/assignments"));
        check("assignments-staff");
        browser.click("1 started, 1 handed in");
        check("submissions");
        browser.click(course.entry().name());
        assertThat(browser.find("#total").getText())
                .startsWith(Figures.of(Objects.requireNonNull(attemptOfStudent().points())) + " of 20");
        browser.press(".task-table a");
        browser.find(".history summary").click();
        assertThat(browser.find(".history").getText()).contains("9999", "12 +");
        check("attempt-staff");
        browser.click("Overview");
        browser.click("More time");
        check("extension");
        browser.click("Cancel");
        browser.click("Give lost minutes back");
        browser.type("minutes", "10");
        browser.click("Show who gets what");
        assertThat(browser.text()).contains("must lie in the past");
        browser.check("outage");
    }

    private void publishHomework() {
        browser.signIn(course.instructor());
        browser.open(course.path("/assignments/rules"));
        check("course-rules");
        browser.click("Cancel");
        browser.click("New homework");
        browser.type("title", "Beams");
        browser.choose("family", "force-beam");
        browser.choose("level", "1");
        browser.click("Add task");
        String first = browser.find("#preview").getText();
        browser.find("#another").click();
        browser.await(() -> !browser.find("#preview").getText().equals(first));
        browser.type("marking.points", "20");
        browser.findAll(".settings summary").forEach(WebElement::click);
        browser.choose("marking.steps[0].step", "X_1");
        browser.choose("marking.steps[0].rules.tolerance", "band");
        browser.type("marking.steps[0].rules.percent", "5");
        browser.find("h1").click();
        browser.await(() -> browser.findAll("#preview[data-waiting]").isEmpty());
        browser.check("task-editor");
        browser.click("Save task");
        browser.click("Publish");
        assertThat(browser.text()).contains("Published.", "20 pt");
        check("editor");
        browser.click("Try as a student");
        browser.click("Start a trial");
        assertThat(browser.text()).contains("Trial, not graded");
    }

    private void solveHomework() {
        browser.signIn(course.student());
        browser.open(course.path("/assignments"));
        check("assignments-student");
        browser.click("Beams");
        check("cover");
        browser.click("Start");
        Attempt attempt = attemptOfStudent();
        Exercise exercise = coursework.exercise(
                attempt, plans.of(attempt.assignmentId()).tasks().get(0));
        Answers keys = exercise.keys();
        browser.type("degree", "1");
        browser.type("redundants", keys.text("redundants") + "\n");
        browser.await(() -> browser.findAll(".parts [name=delta_2_2]").isEmpty()
                && browser.findAll(".parts[data-waiting]").isEmpty());
        browser.type("delta_1_1", "9999");
        browser.type("delta_1_0", "12 +");
        browser.type("X_1", "1.04*(" + keys.text("X_1") + ")");
        browser.click("Check answers");
        assertThat(Stream.of("degree", "redundants", "delta_1_1", "delta_1_0", "X_1")
                        .map(this::verdictOf))
                .containsExactly("correct", "correct", "wrong", "unreadable", "correct");
        assertThat(browser.find("[data-step=delta_1_1]").getText()).contains("2 attempts left");
        check("homework");

        browser.type("delta_1_1", keys.text("delta_1_1"));
        browser.press(".work-bar [value=overview]");
        assertThat(browser.text()).contains("1 cannot be read");
        check("review");
        browser.driver()
                .executeScript(
                        "const form = document.getElementById('hand-in'); form.requestSubmit(); form.requestSubmit()");
        browser.await(() -> !browser.findAll("#receipt-code").isEmpty());
        check("receipt");
        double right = Stream.of("degree", "redundants", "delta_1_1", "X_1")
                .mapToDouble(step -> exercise.step(step).orElseThrow().points())
                .sum();
        assertThat(attemptOfStudent().points()).isCloseTo(20 * right / exercise.points(), within(0.0051));
        assertThat(submissions.of(attempt.id()))
                .extracting(Submission::kind)
                .containsExactly(Submission.Kind.CHECK, Submission.Kind.HAND_IN);
        browser.press(".task-table a");
        check("handed-in");
    }

    @Test
    void aTimedExamRunsOut() {
        AssignmentPlan exam = coursework.exam(course);
        browser.signIn(course.student());
        browser.open(course.path("/assignments/" + exam.id()));
        check("exam-cover");
        browser.type("code", Coursework.ACCESS_CODE);
        browser.click("Start the exam");
        browser.await(() -> browser.find(".time-left").getText().matches("Time left: (1:00:00|5\\d:\\d\\d)"));
        Attempt attempt = attemptOfStudent();
        browser.type("degree", "1");
        awaitSaved(attempt, "degree", "1");
        check("exam");

        clock.set(Objects.requireNonNull(attempt.deadline()).minusSeconds(1));
        // The server's clock stands still, and each of its answers would give the second back.
        cutOff("*/drafts");
        browser.driver().navigate().refresh();
        browser.await(() -> browser.find(".exercise").getDomAttribute("inert") != null);
        clock.advance(Duration.ofMinutes(1));
        cutOff();
        browser.await(() -> !browser.findAll("#receipt-code").isEmpty());
        assertThat(browser.text()).contains("The time was up").doesNotContain("of 20 points");
        assertThat(browser.text()).contains("Task 1: one field filled in", "Task 2: no field filled in");
        scoringQueue.scoreAllOf(exam.id());
        assertThat(attemptOfStudent().points()).isPositive();
        check("exam-receipt");
    }

    @Test
    void nothingTypedIsLostToAReloadAnOutageAnExpiredLoginOrASecondTab() {
        Attempt attempt = coursework.start(course, coursework.homework(course));
        String page = course.path("/attempts/" + attempt.id() + "/tasks/1");
        browser.signIn(course.student());
        browser.open(page);
        browser.type("degree", "1");
        browser.driver().navigate().refresh();
        awaitSaved(attempt, "degree", "1");
        browser.await(() -> valueOf("degree").equals("1"));

        cutOff("*/drafts");
        browser.type("A_Fy", "12,5");
        awaitState("offline");
        browser.check("offline");
        browser.driver().navigate().refresh();
        awaitState("offline");
        assertThat(valueOf("A_Fy")).isEqualTo("12,5");
        cutOff();
        awaitSaved(attempt, "A_Fy", "12,5");

        browser.forgetCookies();
        browser.type("X_1", "7");
        awaitState("signedOut");
        String firstTab = browser.driver().getWindowHandle();
        browser.driver().switchTo().newWindow(WindowType.TAB);
        try {
            browser.signIn(course.student());
            awaitSavedByAnyTab(attempt, "X_1", "7");
            browser.open(page);
            browser.type("delta_1_1", "3");
            awaitSaved(attempt, "delta_1_1", "3");
        } finally {
            browser.driver().close();
            browser.driver().switchTo().window(firstTab);
        }
        assertThat(valueOf("delta_1_1")).isEqualTo("3");
        awaitState("saved");
        browser.click("Check answers");
        assertThat(drafts.of(attempt.id()).stream().map(draft -> draft.field() + "=" + draft.typed()))
                .containsExactlyInAnyOrder("degree=1", "A_Fy=12,5", "X_1=7", "delta_1_1=3");
    }

    private void awaitSavedByAnyTab(Attempt attempt, String field, String text) {
        browser.await(() -> drafts.of(attempt.id()).stream()
                .anyMatch(draft -> draft.field().equals(field) && draft.typed().equals(text)));
    }

    @Test
    void whatNeverReachedTheServerIsShownWithTheReceipt() {
        Attempt attempt = coursework.start(course, coursework.exam(course));
        browser.signIn(course.student());
        browser.open(course.path("/attempts/" + attempt.id() + "/tasks/1"));
        cutOff("*/drafts");
        browser.type("A_Fy", "12,5");
        awaitState("offline");
        clock.advance(Duration.ofHours(2));
        cutOff();
        browser.await(() -> browser.find("#unsaved").getText().contains("A_Fy: 12,5"));
        assertThat(browser.find("#unsaved li").getText()).startsWith("Task 1: ").contains("Vertical reaction at A");
        assertThat(drafts.of(attempt.id())).isEmpty();
        assertThat(browser.driver().executeAsyncScript("""
                const posts = () => performance.getEntriesByType('resource').filter((one) => one.name.endsWith('/drafts')).length;
                setTimeout(() => arguments[0](posts()), 1000);"""))
                .as("requests of the receipt, some time after a second one would have been due")
                .isEqualTo(1L);
    }
}
