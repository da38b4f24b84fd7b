package org.hyperstat.app.course.people;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.hyperstat.app.course.joining.InvitationLinks;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.identity.access.MembershipLog;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.app.identity.accounts.ResetLinks;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.Enrolment;
import org.hyperstat.db.courses.FormerMember;
import org.hyperstat.db.courses.FormerMembers;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.hyperstat.db.gradebook.GradeDecision;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Takes the wrong person's account off a roster entry, and takes that back. Attempts that are set aside move to an entry
 * of their own, so they stay whole and the real student can begin those assignments afresh.
 */
@Component
class Detachments {
    private static final int MARK_LENGTH = 8;

    private final Courses courses;
    private final Roster roster;
    private final Memberships memberships;
    private final FormerMembers formerMembers;
    private final JoinRequests requests;
    private final Accounts accounts;
    private final Attempts attempts;
    private final StudentWork work;
    private final InvitationLinks invitations;
    private final ResetLinks resetLinks;
    private final MembershipLog log;

    Detachments(
            Courses courses,
            Roster roster,
            Memberships memberships,
            FormerMembers formerMembers,
            JoinRequests requests,
            Accounts accounts,
            Attempts attempts,
            StudentWork work,
            InvitationLinks invitations,
            ResetLinks resetLinks,
            MembershipLog log) {
        this.courses = courses;
        this.roster = roster;
        this.memberships = memberships;
        this.formerMembers = formerMembers;
        this.requests = requests;
        this.accounts = accounts;
        this.attempts = attempts;
        this.work = work;
        this.invitations = invitations;
        this.resetLinks = resetLinks;
        this.log = log;
    }

    /** Staff may take the login only from an account that they could take over with a reset link anyway. */
    boolean mayFreeLogin(CourseAccess access, Account account) {
        return resetLinks.mayIssue(access.account(), account);
    }

    /** Returns the login that the detached account has afterwards. */
    @Transactional
    String detach(CourseAccess access, RosterEntry entry, Set<Long> attemptsToSetAside, boolean freeLogin) {
        courses.lock(access.courseId());
        Account account = memberships.accountOf(entry).orElseThrow(Refusal::outdated);
        if (freeLogin && !mayFreeLogin(access, account)) {
            throw Refusal.forbidden("detach.login.elsewhere");
        }
        String mark = "detached-" + Tokens.legible(MARK_LENGTH).toLowerCase(Locale.ROOT);
        invitations.revoke(entry);
        memberships.remove(access.courseId(), account.id());
        if (freeLogin) {
            accounts.rename(account.id(), mark, account.name());
        }
        formerMembers.addDetached(
                entry, account.id(), setAside(entry, attemptsToSetAside, mark), freeLogin ? account.login() : null);
        log.aboutStudent(access.courseId(), entry.id(), GradeDecision.Kind.DETACHMENT, access.account());
        return freeLogin ? mark : account.login();
    }

    /** Gives the account its place, its work and, if nobody has taken it since, its login back. Returns its login. */
    @Transactional
    String takeBack(CourseAccess access, RosterEntry entry, long formerId) {
        courses.lock(access.courseId());
        FormerMember former = formerMembers.detachedFrom(entry).stream()
                .filter(member -> member.id() == formerId)
                .findFirst()
                .orElseThrow(Refusal::notFound);
        readmit(entry, former.account());
        Optional.ofNullable(former.asideEntryId())
                .flatMap(aside -> roster.find(access.courseId(), aside))
                .ifPresent(aside -> returnWork(aside, entry));
        formerMembers.remove(formerId);
        log.aboutStudent(access.courseId(), entry.id(), GradeDecision.Kind.REATTACHMENT, access.account());
        return returnLogin(access, former);
    }

    /** Returns the id of the entry that holds them, or null if there are none. */
    private @Nullable Long setAside(RosterEntry entry, Set<Long> attemptIds, String studentId) {
        List<Long> chosen = work.online(entry).stream()
                .map(line -> line.attempt().id())
                .filter(attemptIds::contains)
                .sorted()
                .toList();
        if (chosen.isEmpty()) {
            return null;
        }
        RosterEntry aside = roster.add(
                entry.courseId(),
                new Student(studentId, entry.name(), entry.student().sortName(), "", "", ""));
        roster.setEnrolment(aside.id(), Enrolment.SET_ASIDE);
        chosen.forEach(attempt -> attempts.giveTo(attempt, aside.id()));
        return aside.id();
    }

    private void readmit(RosterEntry entry, Account account) {
        if (!entry.isEnrolled()) {
            throw Refusal.conflict("detach.back.withdrawn", entry.name());
        }
        boolean approvedAgain =
                memberships.accountOf(entry).filter(account::equals).isPresent();
        if (!approvedAgain && !memberships.addStudent(entry, account.id())) {
            throw Refusal.conflict("detach.back.taken", entry.name());
        }
        invitations.revoke(entry);
        requests.remove(entry.courseId(), account.id());
    }

    private void returnWork(RosterEntry aside, RosterEntry entry) {
        for (StudentWork.Line line : work.of(aside)) {
            if (attempts.findOfStudent(line.assignment().id(), entry.id()).isPresent()) {
                throw Refusal.conflict("detach.back.begun", line.assignment().title());
            }
        }
        roster.mergeInto(aside.id(), entry.id());
    }

    private String returnLogin(CourseAccess access, FormerMember former) {
        Account account = former.account();
        String freed = former.freedLogin();
        if (freed == null || accounts.findByLogin(freed).isPresent() || !mayFreeLogin(access, account)) {
            return account.login();
        }
        accounts.rename(account.id(), freed, account.name());
        return freed;
    }
}
