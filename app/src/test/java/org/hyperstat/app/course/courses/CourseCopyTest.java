package org.hyperstat.app.course.courses;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Optional;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.accounts.Privilege;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.assignments.VoidedStep;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.paper.SeriesDegrees;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.Rules;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class CourseCopyTest extends AppTest {
    @Autowired
    Coursework coursework;

    @Autowired
    Assignments assignments;

    @Autowired
    Tasks tasks;

    @Autowired
    AssignmentPlans plans;

    @Autowired
    Roster roster;

    @Autowired
    Memberships memberships;

    @Autowired
    Accounts accounts;

    @Autowired
    SeriesDegrees degrees;

    private Reply copy(TestCourse course, String weeks) {
        return visitor(course.instructor())
                .post(
                        course.path("/settings/copy"),
                        "title",
                        "Again",
                        "term",
                        "Next",
                        "timeZone",
                        "Europe/Berlin",
                        "weeks",
                        weeks);
    }

    @Test
    void theCopyHasAssignmentsAndRulesAndNobodyInIt() {
        TestCourse course = fixtures.course();
        String rules = Rules.DEFAULT.withFollowThroughShare(0.5).toJson();
        assignments.setCourseRules(course.id(), rules);
        AssignmentPlan exam = coursework.exam(course);
        tasks.update(exam.tasks().get(1).withMarking(4, rules));
        degrees.set(exam.tasks().get(1).id(), 2);
        tasks.voidStep(new VoidedStep(exam.tasks().get(0).id(), "X_1", true, "Misprint"));
        coursework.handIn(exam, course.entry(), Exercise::keys);
        assignments.release(exam.id(), clock.instant());

        long id = Long.parseLong(copy(course, "26").location().split("/", -1)[2]);

        assertThat(roster.all(id)).isEmpty();
        assertThat(memberships.staff(id)).hasSize(1);
        assertThat(assignments.ofCourse(id)).singleElement().satisfies(copied -> {
            assertThat(copied.isPublished()).isFalse();
            assertThat(copied.releasedAt()).isNull();
            assertThat(copied.marking().courseRules()).isEqualTo(rules);
            // 10:00 in Berlin, as in January.
            assertThat(copied.schedule().dueAt()).isEqualTo(Instant.parse("2027-07-19T08:00:00Z"));
            assertThat(copied.schedule().accessCode()).isNotBlank().isNotEqualTo(Coursework.ACCESS_CODE);
            AssignmentPlan plan = plans.of(copied.id());
            assertThat(plan.tasks()).extracting(Task::points).containsExactly(10.0, 4.0);
            assertThat(plan.tasks().get(1).rules()).isEqualTo(rules);
            assertThat(plan.tasks().stream().map(task -> degrees.of(task.id())))
                    .containsExactly(Optional.empty(), Optional.of(2));
            assertThat(plan.voided()).isEmpty();
        });
    }

    @Test
    void aFaultyFormIsKeptAndThePrivilegeIsNeeded() {
        TestCourse course = fixtures.course();
        Reply faulty = copy(course, "soon");
        assertThat(faulty.html().select("[aria-invalid]").val()).isEqualTo("soon");
        assertThat(faulty.html().select("#term").val()).isEqualTo("Next");
        accounts.setPrivilege(course.instructor().id(), Privilege.NONE);
        assertThat(copy(course, "26").status()).isEqualTo(403);
        assertThat(memberships.of(course.instructor().id())).hasSize(1);
    }
}
