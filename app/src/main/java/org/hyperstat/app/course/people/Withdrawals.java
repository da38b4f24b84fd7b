package org.hyperstat.app.course.people;

import org.hyperstat.app.course.joining.InvitationLinks;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.identity.access.MembershipLog;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.Enrolment;
import org.hyperstat.db.courses.FormerMembers;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.gradebook.GradeDecision;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Withdraws students from a course with their work kept, and reinstates them. */
@Component
public class Withdrawals {
    private final Courses courses;
    private final Roster roster;
    private final Memberships memberships;
    private final FormerMembers formerMembers;
    private final JoinRequests requests;
    private final InvitationLinks links;
    private final MembershipLog log;

    Withdrawals(
            Courses courses,
            Roster roster,
            Memberships memberships,
            FormerMembers formerMembers,
            JoinRequests requests,
            InvitationLinks links,
            MembershipLog log) {
        this.courses = courses;
        this.roster = roster;
        this.memberships = memberships;
        this.formerMembers = formerMembers;
        this.requests = requests;
        this.links = links;
        this.log = log;
    }

    /** Ends the student's access, and takes them off lists and exports. */
    @Transactional
    public void withdraw(CourseAccess access, long entryId) {
        RosterEntry entry = lock(access, entryId, Enrolment.ENROLLED);
        roster.setEnrolment(entryId, Enrolment.WITHDRAWN);
        links.revoke(entry);
        memberships.accountOf(entry).ifPresent(account -> {
            memberships.remove(access.courseId(), account.id());
            formerMembers.addWithdrawn(entry, account.id());
        });
        log.aboutStudent(access.courseId(), entryId, GradeDecision.Kind.WITHDRAWAL, access.account());
    }

    /** The student's account gets its access back, unless it has taken another place in the course meanwhile. */
    @Transactional
    public void reinstate(CourseAccess access, long entryId) {
        RosterEntry entry = lock(access, entryId, Enrolment.WITHDRAWN);
        roster.setEnrolment(entryId, Enrolment.ENROLLED);
        formerMembers.withdrawnFrom(entry).ifPresent(former -> {
            memberships.addStudent(entry, former.account().id());
            requests.remove(access.courseId(), former.account().id());
            formerMembers.remove(former.id());
        });
        log.aboutStudent(access.courseId(), entryId, GradeDecision.Kind.REINSTATEMENT, access.account());
    }

    private RosterEntry lock(CourseAccess access, long entryId, Enrolment expected) {
        courses.lock(access.courseId());
        RosterEntry entry = roster.find(access.courseId(), entryId).orElseThrow(Refusal::notFound);
        if (entry.enrolment() != expected) {
            throw Refusal.outdated();
        }
        return entry;
    }
}
