package org.hyperstat.app.grading.studentdata;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.FormerMember;
import org.hyperstat.db.courses.FormerMembers;
import org.hyperstat.db.courses.JoinRequest;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.springframework.stereotype.Component;

/** Finds the accounts that belong to a roster entry, whether or not they are in the course at present. */
@Component
class StudentAccounts {
    private final Memberships memberships;
    private final FormerMembers formerMembers;
    private final JoinRequests requests;

    StudentAccounts(Memberships memberships, FormerMembers formerMembers, JoinRequests requests) {
        this.memberships = memberships;
        this.formerMembers = formerMembers;
        this.requests = requests;
    }

    /** The student's own account, and those that wait for approval under the student's id, unless they were detached. */
    List<Account> all(RosterEntry entry) {
        List<Account> detached = formerMembers.detachedFrom(entry).stream()
                .map(FormerMember::account)
                .toList();
        Stream<Account> waiting =
                requests(entry).stream().map(JoinRequest::account).filter(account -> !detached.contains(account));
        return Stream.concat(own(entry).stream(), waiting).distinct().toList();
    }

    /** The student's own account, or else the only one that waits for approval. */
    Optional<Account> likeliest(RosterEntry entry) {
        List<Account> all = all(entry);
        return all.size() == 1 ? Optional.of(all.get(0)) : own(entry);
    }

    /** The requests to join under the student's id, in any spelling. */
    List<JoinRequest> requests(RosterEntry entry) {
        String key = Student.idKey(entry.studentId());
        return requests.to(entry.courseId()).stream()
                .filter(request -> Student.idKey(request.studentId()).equals(key))
                .toList();
    }

    private Optional<Account> own(RosterEntry entry) {
        return memberships
                .accountOf(entry)
                .or(() -> formerMembers.withdrawnFrom(entry).map(FormerMember::account));
    }
}
