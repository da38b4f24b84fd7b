package org.hyperstat.db.courses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hyperstat.db.CourseworkTest;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.paper.SeriesDegrees;
import org.hyperstat.db.templates.Templates;
import org.junit.jupiter.api.Test;

/** The ways in which people and courses go, and come back. */
class LeavingTest extends CourseworkTest {
    private final Roster roster = new Roster(jdbc);
    private final Courses courses = new Courses(jdbc);
    private final Accounts accounts = new Accounts(jdbc);
    private final Memberships memberships = new Memberships(jdbc);
    private final FormerMembers former = new FormerMembers(jdbc);
    private final CourseContents contents = new CourseContents(jdbc);

    @Test
    void formerStaffAreListedOnceAndOnlyWhileTheyAreOut() {
        Account colleague = account("colleague");
        former.addStaff(course.id(), new StaffMember(colleague, CourseRole.TUTOR));
        former.addStaff(course.id(), new StaffMember(colleague, CourseRole.INSTRUCTOR));
        assertThat(former.staff(course.id())).extracting(FormerMember::role).containsExactly(CourseRole.INSTRUCTOR);
        memberships.addStaff(course.id(), colleague.id(), CourseRole.TUTOR);
        assertThat(former.staff(course.id())).isEmpty();
    }

    @Test
    void withdrawnAndDetachedAccountsAreToldApart() {
        Account right = account("right");
        Account wrong = account("wrong");
        former.addWithdrawn(student, right.id());
        former.addDetached(student, wrong.id(), null, "freed");
        assertThat(former.detachedFrom(student))
                .extracting(FormerMember::freedLogin)
                .containsExactly("freed");
        assertThat(former.detachments(course.id()))
                .containsExactly(new FormerMembers.Detachment(wrong.id(), student.id()));
        FormerMember withdrawn = former.withdrawnFrom(student).orElseThrow();
        assertThat(withdrawn.account()).isEqualTo(right);
        former.remove(withdrawn.id());
        assertThat(former.withdrawnFrom(student)).isEmpty();
    }

    @Test
    void aMergedEntryLeavesItsAttemptsToItsHeir() {
        long attempt = start();
        RosterEntry heir = entry(course, "2");
        roster.mergeInto(student.id(), heir.id());
        assertThat(attempts.ofStudent(heir.id())).extracting(Attempt::id).containsExactly(attempt);
        assertThat(roster.all(course.id())).containsExactly(heir);
    }

    @Test
    void anAccountIsRenamedAndDeletedWithoutItsWork() {
        Account account = account("before");
        memberships.addStudent(student, account.id());
        long attempt = start();
        accounts.rename(account.id(), "After", "Nora\r\nNeu");
        assertThat(accounts.findByLogin("after")).map(Account::name).contains("Nora Neu");
        accounts.delete(account.id());
        assertThat(memberships.accountOf(student)).isEmpty();
        assertThat(attempts.find(attempt)).isPresent();
    }

    @Test
    void anArchivedCourseIsNotFoundByItsCode() {
        courses.setJoinCode(course.id(), "CODE");
        courses.setArchived(course.id(), true);
        assertThat(courses.findByJoinCode("CODE")).isEmpty();
        courses.setArchived(course.id(), false);
        assertThat(courses.findByJoinCode("CODE")).isPresent();
    }

    @Test
    void aCourseIsDeletedWithAllThatItHoldsAndNoOtherIsTouched() {
        Account account = account("member");
        memberships.addStudent(student, account.id());
        long attempt = start();
        long template = new Templates(jdbc).add(course.id(), "Sample", "source");
        tasks.add(assignment, new TaskSource("template", 1, false, template), 1, MarkingSettings.NO_RULES);
        assignments.setCourseRules(course.id(), "{}");
        new SeriesDegrees(jdbc).set(first.id(), 2);
        new Invitations(jdbc).addForStaff(course.id(), CourseRole.TUTOR, "Sample", "token", NOW);
        new JoinRequests(jdbc).put(course.id(), new JoinRequest(account("waiting"), "9", NOW));
        new RosterUploads(jdbc).replace(course.id(), account.id(), new RosterUpload("t", "f", new byte[100_000]), NOW);
        former.addDetached(student, account("wrong").id(), entry(course, "2").id(), null);
        GradeLog log = new GradeLog(jdbc);
        log.addChange(
                log.add(
                        course.id(),
                        new GradeDecision(GradeDecision.Kind.REGRADE, assignment, null, account, NOW, "", List.of())),
                attempt,
                1.0,
                2.0);
        jdbc.sql("INSERT INTO paper_sheet (assignment_id, sheet_number, group_name, attempt_id) VALUES (?, 1, 'A', ?)")
                .params(assignment, attempt)
                .update();
        jdbc.sql("INSERT INTO paper_problem VALUES (?, 1, ?, 1, 'code', '{}', FALSE)")
                .params(assignment, first.id())
                .update();
        jdbc.sql("UPDATE task SET discarded = TRUE WHERE id = ?")
                .param(second.id())
                .update();
        jdbc.sql("UPDATE assignment SET discarded = TRUE WHERE id = ?")
                .param(assignment)
                .update();
        RosterEntry elsewhere = entry(course(), "1");

        assertThat(contents.count(course.id())).isEqualTo(new CourseContents.Counts(2, 1, 1, 1, 1));
        contents.delete(course.id());

        assertThat(courses.find(course.id())).isEmpty();
        assertThat(attempts.find(attempt)).isEmpty();
        assertThat(accounts.find(account.id())).isPresent();
        assertThat(roster.all(elsewhere.courseId())).containsExactly(elsewhere);
    }
}
