package org.hyperstat.app.course.courses;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.exercise.Exercise;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class ArchiveTest extends AppTest {
    @Autowired
    private Coursework coursework;

    @Autowired
    private Courses courses;

    @Autowired
    private Accounts accounts;

    @Autowired
    private Attempts attempts;

    private TestCourse course;
    private Visitor instructor;

    @BeforeEach
    void makeCourse() {
        course = fixtures.course();
        instructor = visitor(course.instructor());
    }

    private Reply send(String page, String action) {
        return instructor.follow(instructor.submit(instructor.get(page).form(action)));
    }

    private String log() {
        return instructor.get(course.path("/gradebook/log")).text();
    }

    @Test
    void anArchivedCourseIsReadButNotChangedUntilItIsRestored() {
        coursework.start(course, coursework.homework(course));
        String invitation = instructor
                .get(course.path("/people/" + fixtures.entry(course.course()).id()))
                .html()
                .select(".copyable input")
                .val();
        assertThat(instructor.get(course.path("/settings/archive")).text()).contains("One attempt is still open");
        send(course.path("/settings/archive"), "/archive");

        Visitor student = visitor(course.student());
        assertThat(student.get("/").html().select("#archived").text())
                .contains(course.course().title());
        assertThat(student.get(course.path("/assignments")).status()).isEqualTo(200);
        assertThat(instructor.post(course.path("/people/requests/open")).text()).contains("This course is archived");
        assertThat(visitor().get(invitation).text()).contains("This course is archived");

        send(course.path("/settings"), "/restore");
        assertThat(visitor().get(invitation).status()).isEqualTo(200);
        assertThat(log()).contains("Course archived", "Course restored");
    }

    @Test
    void onlyAnArchivedCourseWhoseTitleIsTypedIsDeleted() {
        Attempt attempt = coursework.handIn(coursework.homework(course), course.entry(), Exercise::keys);
        String delete = course.path("/settings/delete");
        assertThat(instructor.post(delete, "title", course.course().title()).status())
                .isEqualTo(409);
        send(course.path("/settings/archive"), "/archive");
        assertThat(instructor.post(delete, "title", "Another").text()).contains("Nothing was deleted", "Attempts: 1");

        Reply done = instructor.submit(
                instructor.get(delete).form("/delete"), "title", course.course().title());
        assertThat(instructor.follow(done).text()).contains("is deleted");
        assertThat(courses.find(course.id())).isEmpty();
        assertThat(attempts.find(attempt.id())).isEmpty();
        assertThat(accounts.find(course.student().id())).isPresent();
    }
}
