package org.hyperstat.db.courses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hyperstat.db.RepositoryTest;
import org.hyperstat.db.accounts.Account;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DataIntegrityViolationException;

class MembershipsTest extends RepositoryTest {
    private final Memberships memberships = new Memberships(jdbc);
    private final Course course = course();
    private final RosterEntry entry = entry(course, "007");
    private final Account first = account("first");

    @Test
    void aRosterEntryTakesOneAccount() {
        assertThat(memberships.addStudent(entry, first.id())).isTrue();
        assertThat(memberships.addStudent(entry, account("second").id())).isFalse();
        assertThat(memberships.accountOf(entry)).contains(first);
    }

    @Test
    void anAccountHasOnePlaceInACourse() {
        memberships.addStudent(entry, first.id());
        assertThat(memberships.addStudent(entry(course, "008"), first.id())).isFalse();
        assertThat(memberships.addStaff(course.id(), first.id(), CourseRole.TUTOR))
                .isFalse();
        assertThat(memberships.of(first.id()))
                .containsExactly(new Membership(course, first.id(), CourseRole.STUDENT, entry.id()));
    }

    @Test
    void aStudentNeedsARosterEntry() {
        assertThatThrownBy(() -> memberships.addStaff(course.id(), first.id(), CourseRole.STUDENT))
                .isInstanceOf(DataIntegrityViolationException.class);
    }

    @Test
    void theEntryMustBelongToTheCourse() {
        RosterEntry misplaced = new RosterEntry(entry.id(), course().id(), entry.student(), Enrolment.ENROLLED);
        assertThatThrownBy(() -> memberships.addStudent(misplaced, first.id()))
                .isInstanceOf(DataIntegrityViolationException.class);
    }
}
