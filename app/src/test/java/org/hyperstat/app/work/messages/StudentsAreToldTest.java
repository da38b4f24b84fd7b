package org.hyperstat.app.work.messages;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.exercise.Exercise;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class StudentsAreToldTest extends AppTest {
    @Autowired
    private Coursework coursework;

    @Autowired
    private Courses courses;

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

    private static String told(Visitor reader, String page) {
        return reader.get(page).html().select("#inbox").text();
    }
}
