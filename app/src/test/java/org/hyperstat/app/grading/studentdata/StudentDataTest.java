package org.hyperstat.app.grading.studentdata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Extensions;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.JoinRequest;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Membership;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.hyperstat.db.gradebook.StudentRecords;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;

class StudentDataTest extends AppTest {
    private static final String TYPED = "4711,0815";
    private static final String REASON = "Showed a sample certificate";

    @Autowired
    Coursework coursework;

    @Autowired
    StudentRecords records;

    @Autowired
    Extensions extensions;

    @Autowired
    Attempts attempts;

    @Autowired
    Accounts accounts;

    @Autowired
    Memberships memberships;

    @Autowired
    JdbcClient jdbc;

    @Autowired
    JoinRequests requests;

    private TestCourse course;
    private AssignmentPlan plan;
    private Attempt attempt;
    private Visitor instructor;
    private String page;

    @BeforeEach
    void leaveTraces() {
        course = fixtures.course();
        plan = coursework.homework(course);
        extensions.grant(new Extension(plan.id(), course.entry().id(), null, 30));
        attempt = coursework.handIn(plan, course.entry(), posed -> posed.keys().with("X_1", TYPED));
        instructor = visitor(course.instructor());
        instructor.post(
                course.path("/gradebook/attempts/" + attempt.id() + "/tasks/"
                        + plan.tasks().get(0).id() + "/steps/X_1"),
                "points",
                "0.1",
                "reason",
                REASON);
        page = course.path("/gradebook/students/" + course.entry().id());
    }

    @Test
    void everyTableThatRefersToAStudentIsExported() {
        List<String> referring =
                jdbc.sql("""
                SELECT DISTINCT table_name FROM information_schema.columns
                WHERE column_name IN ('roster_entry_id', 'attempt_id', 'submission_id', 'account_id', 'student_id')
                AND table_name NOT IN ('roster_upload', 'roster_upload_piece')""").query((row, number) -> row.getString(1)).list();
        assertThat(records.of(course.entry(), null))
                .extracting(StudentRecords.Extract::table)
                .containsAll(referring);
        assertThat(referring).contains("attempt", "draft");
    }

    @Test
    void theFileHasTheirDataAndNoSecretOrClassmate() {
        RosterEntry classmate = fixtures.entry(course.course());
        coursework.handIn(plan, classmate, posed -> Answers.NONE.with("X_1", "9876,54321"));
        assertThat(instructor.get(page + "/data").body())
                .contains(course.entry().name(), course.student().login(), TYPED, REASON, "\"extra_minutes\" : \"30\"")
                .doesNotContain(
                        Fixtures.PASSWORD,
                        attempts.problems(attempt.id()).get(0).code(),
                        classmate.student().email(),
                        "9876,54321");
    }

    @Test
    void erasureLeavesNoTraceInAnyTableAndTheClassmatesAlone() {
        Visitor student = visitor(course.student());
        Attempt classmates = coursework.handIn(plan, fixtures.entry(course.course()), Exercise::keys);
        assertThat(instructor.post(page + "/erase", "studentId", "someone else").text())
                .contains("Nothing was erased");
        assertThat(attempts.find(attempt.id())).isPresent();

        Reply done = instructor.follow(
                instructor.post(page + "/erase", "studentId", course.entry().studentId()));

        assertThat(done.text()).contains("data have been erased");
        assertThat(records.of(course.entry(), course.student()))
                .filteredOn(extract -> !extract.rows().isEmpty())
                .extracting(StudentRecords.Extract::table)
                .containsExactly("course");
        assertThat(attempts.find(attempt.id())).isEmpty();
        assertThat(attempts.find(classmates.id())).contains(classmates);
        assertThat(instructor.get(course.path("/gradebook/log")).text())
                .contains("data erased")
                .doesNotContain(REASON, course.entry().name());
        assertThat(student.get("/account").status()).isNotEqualTo(200);
    }

    @Test
    void anAccountThatIsInAnotherCourseStays() {
        TestCourse other = fixtures.course();
        memberships.addStudent(fixtures.entry(other.course()), course.student().id());
        assertThat(instructor
                        .follow(instructor.post(
                                page + "/erase", "studentId", course.entry().studentId()))
                        .text())
                .contains("The account stays");
        assertThat(accounts.find(course.student().id())).isPresent();
        assertThat(memberships.of(course.student().id()))
                .extracting(Membership::course)
                .containsExactly(other.course());
    }

    @Test
    void aStudentWhoWaitsForApprovalLosesAccountAndRequest() {
        RosterEntry entry = fixtures.entry(course.course());
        Account waiting = fixtures.account();
        requests.put(course.id(), new JoinRequest(waiting, Student.idKey(entry.studentId()), clock.instant()));
        String theirs = course.path("/gradebook/students/" + entry.id());
        assertThat(instructor.get(theirs + "/data").body()).contains(waiting.login());
        Reply question = instructor.get(theirs + "/erase");
        assertThat(question.text()).contains(waiting.login());
        instructor.submit(question.form("/erase"), "studentId", entry.studentId());
        assertThat(accounts.find(waiting.id())).isEmpty();
        assertThat(requests.to(course.id())).isEmpty();
    }

    @Test
    void aWithdrawnStudentLosesTheirAccountToo() {
        instructor.post(course.path("/people/" + course.entry().id() + "/withdraw"));
        instructor.post(page + "/erase", "studentId", course.entry().studentId());
        assertThat(accounts.find(course.student().id())).isEmpty();
    }

    @Test
    void workThatWasSetAsideGoesWithTheStudentAndTheWrongPersonsAccountStays() {
        instructor.post(course.path("/people/" + course.entry().id() + "/detach"), "setAside", attempt.id());
        instructor.post(page + "/erase", "studentId", course.entry().studentId());
        assertThat(attempts.find(attempt.id())).isEmpty();
        assertThat(accounts.find(course.student().id())).isPresent();
    }
}
