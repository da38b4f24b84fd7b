package org.hyperstat.app.grading.studentdata;

import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.app.identity.access.MembershipLog;
import org.hyperstat.app.identity.access.Sessions;
import org.hyperstat.app.identity.accounts.SignInThrottle;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.FormerMembers;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.StudentRecords;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Erases a student from a course, and their accounts too if nothing else uses them. */
@Component
class StudentEraser {
    private final StudentRecords records;
    private final StudentAccounts accounts;
    private final Roster roster;
    private final FormerMembers formerMembers;
    private final JoinRequests requests;
    private final Sessions sessions;
    private final SignInThrottle throttle;
    private final MembershipLog log;

    StudentEraser(
            StudentRecords records,
            StudentAccounts accounts,
            Roster roster,
            FormerMembers formerMembers,
            JoinRequests requests,
            Sessions sessions,
            SignInThrottle throttle,
            MembershipLog log) {
        this.records = records;
        this.accounts = accounts;
        this.roster = roster;
        this.formerMembers = formerMembers;
        this.requests = requests;
        this.sessions = sessions;
        this.throttle = throttle;
        this.log = log;
    }

    /** Returns whether an account of the student's remains. The log says that someone was erased, and not who. */
    @Transactional
    boolean erase(RosterEntry entry, Account author) {
        List<Account> theirs = accounts.all(entry);
        Account likeliest = accounts.likeliest(entry).orElse(null);
        accounts.requests(entry)
                .forEach(request ->
                        requests.remove(entry.courseId(), request.account().id()));
        eraseWorkSetAside(entry);
        records.erase(entry, likeliest);
        log.aboutCourse(entry.courseId(), GradeDecision.Kind.ERASURE, author);
        boolean remains = false;
        for (Account account : theirs) {
            remains |= !eraseIfUnused(account);
        }
        return remains;
    }

    /** It is filed under the student's name. */
    private void eraseWorkSetAside(RosterEntry entry) {
        formerMembers.detachedFrom(entry).stream()
                .flatMap(former -> Stream.ofNullable(former.asideEntryId()))
                .flatMap(id -> roster.find(entry.courseId(), id).stream())
                .forEach(aside -> records.erase(aside, null));
    }

    private boolean eraseIfUnused(Account account) {
        if (!records.eraseIfUnused(account)) {
            return false;
        }
        throttle.unlock(account);
        sessions.endAll(account.id());
        return true;
    }
}
