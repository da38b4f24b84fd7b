package org.hyperstat.app.work.attempts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.testing.BrowserTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.MarkingVersion;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class TimingBrowserTest extends BrowserTest {
    @Autowired
    Coursework coursework;

    @Autowired
    Attempts attempts;

    @Test
    void aSlipInTheTimeLimitIsShownAndTakenBack() {
        TestCourse course = fixtures.course();
        AssignmentPlan exam = coursework.exam(course);
        Attempt attempt = coursework.start(course, exam);
        clock.advance(Duration.ofMinutes(30));
        browser.signIn(course.instructor());
        browser.open(course.path("/assignments/" + exam.id() + "/edit"));
        browser.type("minutes", "1");
        browser.click("Save");
        browser.check("timing-question");
        browser.click("Make this change");
        clock.advance(Duration.ofMinutes(1));
        browser.open(course.path("/attempts/" + attempt.id()));
        browser.click("More time");
        browser.type("extraMinutes", "10");
        browser.click("Show the new end");
        browser.check("timing-extension");
        browser.click("Save");
        browser.check("timing-submissions");
        browser.click("Time changes");
        browser.check("timing-changes");
        browser.press(".grade-log > li:last-child .take-back");
        browser.check("timing-take-back");
        browser.click("Take it back");
        assertThat(attempts.find(attempt.id()).orElseThrow().deadline())
                .isEqualTo(attempt.startedAt().plus(Duration.ofMinutes(Coursework.EXAM_MINUTES + 10)));
    }

    @Test
    void aStudentChoosesToSeeTheSolution() {
        TestCourse course = fixtures.course();
        coursework.handIn(coursework.homework(course), course.entry(), Exercise::keys);
        coursework.exam(course);
        coursework.publish(
                course,
                AssignmentKind.HOMEWORK,
                new Schedule(null, Coursework.DUE, Coursework.DUE.plus(Duration.ofDays(3)), null, ""),
                MarkingSettings.plain(MarkingVersion.newest().number()),
                1);
        clock.set(Coursework.DUE.plusSeconds(3600));
        browser.signIn(course.student());
        browser.open(course.path("/assignments"));
        browser.check("timing-list");
        browser.press("[data-stage=RELEASED] a");
        browser.press(".task-table a");
        browser.check("timing-solution-offer");
        browser.click("Show the solutions");
        assertThat(browser.findAll("#solution")).isNotEmpty();
    }
}
