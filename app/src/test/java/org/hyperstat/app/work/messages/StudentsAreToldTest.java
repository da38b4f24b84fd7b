package org.hyperstat.app.work.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.app.work.timing.HandIns;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class StudentsAreToldTest extends AppTest {
    @Autowired
    private Coursework coursework;

    @Autowired
    private Courses courses;

    @Autowired
    private HandIns handIns;

    private TestCourse course;
    private Visitor instructor;
    private Visitor student;

    @BeforeEach
    void signIn() {
        course = fixtures.course();
        instructor = visitor(course.instructor());
        student = visitor(course.student());
    }

    @Test
    void aReopenedStudentIsToldUntilTheyDismissIt() {
        Attempt attempt = coursework.handIn(coursework.exam(course), course.entry(), Exercise::keys);
        instructor.post(course.path("/attempts/" + attempt.id() + "/reopen"));

        assertThat(told(student, "/")).contains("is open again");
        assertThat(told(student, course.path("/attempts/" + attempt.id() + "/tasks/1")))
                .contains("is open again");
        assertThat(told(instructor, "/messages?attempt=" + attempt.id())).isEmpty();

        student.submit(student.get(course.path("/assignments")).form("/dismiss"));
        assertThat(told(student, "/")).isEmpty();
    }

    @Test
    void aStudentWhoseTimeHadRunOutIsToldOfExtraMinutesUntilTheyGoOn() {
        Attempt attempt = timedOut();

        instructor.post(
                course.path("/assignments/" + attempt.assignmentId() + "/extensions/"
                        + course.entry().id()),
                "extraMinutes",
                30);

        assertThat(told(student, "/")).contains("were given more time");
        student.post(course.path("/attempts/" + attempt.id() + "/resume"));
        assertThat(told(student, "/")).isEmpty();
    }

    @Test
    void aStudentWhomAnOutageReopensIsTold() {
        String outage = course.path("/assignments/" + timedOut().assignmentId() + "/outage");

        instructor.post(outage, "began", "2027-01-11T10:30", "minutes", 20);

        assertThat(told(student, "/")).contains("is open again");
    }

    @Test
    void onlyTheLatestNoteIsShownAndOnlyDuringTheWork() {
        AssignmentPlan exam = coursework.exam(course);
        String attempt =
                course.path("/attempts/" + coursework.start(course, exam).id());
        String editor = course.path("/assignments/" + exam.id() + "/edit");
        instructor.submit(instructor.get(editor).form("/edit"), "title", "Another title");
        assertThat(told(student, attempt + "/tasks/1")).isEmpty();

        instructor.submit(instructor.get(editor).form("/edit"), "instructions", "First note");
        instructor.submit(instructor.get(editor).form("/edit"), "instructions", "Second note");
        assertThat(told(student, attempt + "/tasks/2"))
                .containsOnlyOnce("Second note")
                .doesNotContain("First note");

        student.post(attempt + "/hand-in");
        assertThat(told(student, "/")).isEmpty();
    }

    @Test
    void aDeclinedStudentIsTold() {
        String code = "TOLD" + course.id();
        courses.setJoinCode(course.id(), code);
        Visitor stranger = visitor(fixtures.account());
        stranger.post("/join/" + code, "studentId", "0000099");
        Reply requests = instructor.get(course.path("/people/requests"));

        instructor.submit(
                requests.form("/requests"),
                "ticket",
                requests.html().select("[name=ticket]").val(),
                "decline",
                true);

        assertThat(told(stranger, "/"))
                .contains("Your request to join “" + course.course().title() + "” was declined");
    }

    @Test
    void aRegradeIsToldToThoseWhosePointsItChanged() {
        AssignmentPlan homework = coursework.homework(course);
        coursework.handIn(homework, course.entry(), Exercise::keys);
        RosterEntry other = fixtures.entry(course.course());
        Visitor classmate = visitor(fixtures.enrol(other));
        coursework.handIn(homework, other, posed -> Answers.NONE);

        regrade(homework, 12.5);

        assertThat(told(student, course.path("/assignments"))).contains("have changed from 10 to 12.5");
        assertThat(told(student, "/?lang=de")).contains("von 10 auf 12,5");
        assertThat(told(classmate, "/")).isEmpty();
    }

    @Test
    void theChangedPointsOfAnExamAreToldOnlyAfterTheRelease() {
        AssignmentPlan exam = coursework.exam(course);
        Attempt attempt = coursework.handIn(exam, course.entry(), Exercise::keys);
        regrade(exam, 12);
        instructor.post(course.path("/assignments/" + exam.id() + "/release"));
        assertThat(told(student, "/")).isEmpty();

        String step = "/gradebook/attempts/" + attempt.id() + "/tasks/"
                + exam.tasks().get(0).id() + "/steps/X_1";
        instructor.post(course.path(step), "points", 0, "reason", "A reason");
        assertThat(told(student, "/")).contains("have changed from 22 to");
    }

    private Attempt timedOut() {
        Attempt attempt = coursework.start(course, coursework.exam(course));
        clock.set(clock.instant().plus(Duration.ofMinutes(Coursework.EXAM_MINUTES + 5)));
        handIns.collectOverdue(clock.instant());
        return attempt;
    }

    private void regrade(AssignmentPlan plan, double pointsOfFirstTask) {
        FormElement form = instructor
                .get(course.path("/assignments/" + plan.id() + "/regrade"))
                .form("/regrade");
        Reply preview = instructor.submit(form, "tasks[0].marking.points", pointsOfFirstTask, "progress", false);
        String seal = preview.html().select("[name=seal]").val();
        assertThat(instructor
                        .submit(preview.form("/regrade"), "reason", "A reason", "seal", seal, "progress", false)
                        .status())
                .isEqualTo(302);
    }

    private static String told(Visitor reader, String page) {
        return reader.get(page).html().select("#inbox").text();
    }
}
