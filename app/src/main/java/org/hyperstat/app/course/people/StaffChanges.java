package org.hyperstat.app.course.people;

import java.util.List;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.identity.access.MembershipLog;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.FormerMember;
import org.hyperstat.db.courses.FormerMembers;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.StaffMember;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Removes colleagues from a course's staff, and brings them back. */
@Component
class StaffChanges {
    private final Courses courses;
    private final Memberships memberships;
    private final FormerMembers formerMembers;
    private final JoinRequests requests;
    private final MembershipLog log;

    StaffChanges(
            Courses courses,
            Memberships memberships,
            FormerMembers formerMembers,
            JoinRequests requests,
            MembershipLog log) {
        this.courses = courses;
        this.memberships = memberships;
        this.formerMembers = formerMembers;
        this.requests = requests;
        this.log = log;
    }

    /** Anyone on the staff but the one who asks. */
    StaffMember colleague(CourseAccess access, long accountId) {
        return memberships.staff(access.courseId()).stream()
                .filter(member -> member.account().id() == accountId
                        && accountId != access.account().id())
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    List<FormerMember> former(long courseId) {
        return formerMembers.staff(courseId);
    }

    @Transactional
    Account remove(CourseAccess access, long accountId) {
        courses.lock(access.courseId());
        // Two instructors who remove each other at once must not leave the course without one.
        if (memberships.find(access.courseId(), access.account().id()).isEmpty()) {
            throw Refusal.notFound();
        }
        StaffMember member = colleague(access, accountId);
        memberships.remove(access.courseId(), accountId);
        formerMembers.addStaff(access.courseId(), member);
        log.aboutStaff(access.courseId(), member.account(), member.role(), null, access.account());
        return member.account();
    }

    @Transactional
    Account restore(CourseAccess access, long accountId) {
        courses.lock(access.courseId());
        FormerMember former = former(access.courseId()).stream()
                .filter(member -> member.account().id() == accountId)
                .findFirst()
                .orElseThrow(Refusal::notFound);
        if (!memberships.addStaff(access.courseId(), accountId, former.role())) {
            throw Refusal.outdated();
        }
        formerMembers.remove(former.id());
        requests.remove(access.courseId(), accountId);
        log.aboutStaff(access.courseId(), former.account(), null, former.role(), access.account());
        return former.account();
    }
}
