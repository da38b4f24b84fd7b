package org.hyperstat.app.identity.admin;

import java.util.List;
import org.hyperstat.app.identity.access.MembershipLog;
import org.hyperstat.app.identity.access.Sessions;
import org.hyperstat.app.identity.accounts.SignInThrottle;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.courses.Course;
import org.hyperstat.db.courses.CourseRole;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.Membership;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.gradebook.GradeDecision;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Deletes an account. No graded work goes with it, since that belongs to roster entries. */
@Component
class AccountDeletion {
    private static final Logger LOG = LoggerFactory.getLogger(AccountDeletion.class);

    private final Accounts accounts;
    private final Courses courses;
    private final Memberships memberships;
    private final Sessions sessions;
    private final SignInThrottle throttle;
    private final MembershipLog log;

    AccountDeletion(
            Accounts accounts,
            Courses courses,
            Memberships memberships,
            Sessions sessions,
            SignInThrottle throttle,
            MembershipLog log) {
        this.accounts = accounts;
        this.courses = courses;
        this.memberships = memberships;
        this.sessions = sessions;
        this.throttle = throttle;
        this.log = log;
    }

    /** The courses that have no other instructor. They keep the account from being deleted. */
    List<Course> coursesLedAloneBy(Account account) {
        return memberships.of(account.id()).stream()
                .filter(membership -> membership.role() == CourseRole.INSTRUCTOR)
                .map(Membership::course)
                .filter(course -> memberships.staff(course.id()).stream()
                                .filter(member -> member.role() == CourseRole.INSTRUCTOR)
                                .count()
                        == 1)
                .toList();
    }

    /** Nobody deletes their own, so an administrator always remains. */
    @Transactional
    void delete(Account account, Account administrator) {
        List<Membership> places = memberships.of(account.id());
        places.forEach(place -> courses.lock(place.course().id()));
        if (account.id() == administrator.id()) {
            throw Refusal.conflict("admin.delete.own");
        }
        if (!coursesLedAloneBy(account).isEmpty()) {
            throw Refusal.conflict("admin.delete.onlyInstructor");
        }
        places.forEach(place -> logInCourse(place, account, administrator));
        accounts.delete(account.id());
        throttle.unlock(account);
        sessions.endAll(account.id());
        LOG.info("Account {} deleted account {}", administrator.id(), account.id());
    }

    private void logInCourse(Membership place, Account account, Account administrator) {
        Long entryId = place.rosterEntryId();
        if (entryId == null) {
            log.aboutStaff(place.course().id(), account, place.role(), null, administrator);
        } else {
            log.aboutStudent(place.course().id(), entryId, GradeDecision.Kind.ACCOUNT_DELETION, administrator);
        }
    }
}
