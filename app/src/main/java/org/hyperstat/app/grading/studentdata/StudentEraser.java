package org.hyperstat.app.grading.studentdata;

import java.time.Clock;
import java.util.List;
import org.hyperstat.app.identity.access.Sessions;
import org.hyperstat.app.identity.accounts.SignInThrottle;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.gradebook.StudentRecords;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Erases a student from a course, and their account too if nothing else uses it. */
@Component
class StudentEraser {
    private final StudentRecords records;
    private final Memberships memberships;
    private final Sessions sessions;
    private final SignInThrottle throttle;
    private final GradeLog log;
    private final Clock clock;

    StudentEraser(
            StudentRecords records,
            Memberships memberships,
            Sessions sessions,
            SignInThrottle throttle,
            GradeLog log,
            Clock clock) {
        this.records = records;
        this.memberships = memberships;
        this.sessions = sessions;
        this.throttle = throttle;
        this.log = log;
        this.clock = clock;
    }

    /** Returns whether an account of the student's remains. The log says that someone was erased, and not who. */
    @Transactional
    boolean erase(RosterEntry entry, Account author) {
        Account account = memberships.accountOf(entry).orElse(null);
        records.erase(entry, account);
        log.add(
                entry.courseId(),
                new GradeDecision(GradeDecision.Kind.ERASURE, null, null, author, clock.instant(), "", List.of()));
        if (account == null || !records.eraseIfUnused(account)) {
            return account != null;
        }
        throttle.unlock(account);
        sessions.endAll(account.id());
        return false;
    }
}
