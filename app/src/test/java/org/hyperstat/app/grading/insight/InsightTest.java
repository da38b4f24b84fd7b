package org.hyperstat.app.grading.insight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.app.work.attempts.AnswerRecorder;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class InsightTest extends AppTest {
    @Autowired
    Coursework coursework;

    @Autowired
    Assignments assignments;

    @Autowired
    AnswerRecorder recorder;

    @Test
    void aScoreOnABoundBelongsToTheBinAboveAndFullPointsToTheLast() {
        Histogram histogram = Histogram.of(List.of(0.0, 0.69, 0.7, 2.1, 6.3, 7.0), 7);
        assertThat(histogram.bins()).extracting(Histogram.Bin::count).containsExactly(2, 1, 0, 1, 0, 0, 0, 0, 0, 2);
        assertThat(histogram.median()).isCloseTo(1.4, within(1e-12));
        assertThat(histogram.mean()).isCloseTo(16.79 / 6, within(1e-12));
    }

    @Test
    void stepsAndDiagnosesAreCounted() {
        TestCourse course = fixtures.course();
        AssignmentPlan plan = coursework.homework(course);
        String page = course.path("/assignments/" + plan.id() + "/insight");
        Visitor tutor = visitor(course.tutor());
        assertThat(tutor.get(page).text()).contains("Nothing has been marked yet");

        coursework.handIn(plan, course.entry(), Exercise::keys);
        coursework.handIn(plan, fixtures.entry(course.course()), posed -> Answers.NONE);
        for (int i = 0; i < 2; i++) {
            coursework.handIn(
                    plan,
                    fixtures.entry(course.course()),
                    posed -> posed.keys().with("X_1", "1000*(" + posed.keys().text("X_1") + ")"));
        }

        Reply reply = tutor.get(page);
        assertThat(reply.html().select("[data-step=X_1] td").eachText())
                .containsExactly("25 %", "4", "1", "0", "2", "1");
        assertThat(reply.html().select("[data-diagnosis]").eachText())
                .singleElement()
                .asString()
                .contains("power of ten")
                .endsWith(" 2");
        assertThat(reply.text()).contains("Students: 4").doesNotContain("another variant");
    }

    @Test
    void progressHasNothingThatIsNotReleased() {
        TestCourse course = fixtures.course();
        AssignmentPlan exam = coursework.exam(course);
        coursework.handIn(exam, course.entry(), posed -> Answers.NONE);
        AssignmentPlan homework = coursework.homework(course);
        Attempt open = coursework.start(course, homework);
        Task task = homework.tasks().get(0);
        recorder.save(open.id(), task.id(), Answers.NONE.with("degree", "1"), clock.instant());
        recorder.check(open.id(), task.id(), clock.instant());
        Visitor student = visitor(course.student());
        String page = course.path("/progress");
        assertThat(student.get(page).text()).contains("There is nothing to show yet");

        coursework.handIn(homework, course.entry(), Exercise::keys);
        assertThat(student.get(page).html().select(".standing .share-bar").eachText())
                .containsExactly("100 %");

        assignments.release(exam.id(), clock.instant());
        assertThat(student.get(page).html().select(".standing .share-bar").eachText())
                .containsExactly("33 %");
    }
}
