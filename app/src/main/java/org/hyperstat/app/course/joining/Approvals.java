package org.hyperstat.app.course.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.app.course.messages.Messenger;
import org.hyperstat.db.Names;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.FormerMembers;
import org.hyperstat.db.courses.JoinRequest;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.hyperstat.db.messages.StudentMessage;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Compares requests to join with the roster, and approves or declines them. */
@Component
class Approvals {
    enum Fit {
        /** The id is on the roster under the same name, and nobody else asks for it. */
        MATCHES,
        OTHER_NAME,
        CONTESTED,
        NOT_ON_ROSTER,
        /** The account was detached from this entry, as the wrong person's. */
        DETACHED,
        WITHDRAWN,
        /** The roster entry has an account. */
        TAKEN
    }

    record Claim(JoinRequest request, @Nullable RosterEntry entry, Fit fit) {
        /** Names the request in the staff's form, together with the id that it asked for when they saw it. */
        public String ticket() {
            return request.account().id() + " " + request.studentId();
        }
    }

    private final JoinRequests requests;
    private final Roster roster;
    private final Memberships memberships;
    private final Courses courses;
    private final InvitationLinks links;
    private final Messenger messenger;
    private final FormerMembers formerMembers;

    Approvals(
            JoinRequests requests,
            Roster roster,
            Memberships memberships,
            Courses courses,
            InvitationLinks links,
            Messenger messenger,
            FormerMembers formerMembers) {
        this.requests = requests;
        this.roster = roster;
        this.memberships = memberships;
        this.courses = courses;
        this.links = links;
        this.messenger = messenger;
        this.formerMembers = formerMembers;
    }

    List<Claim> claims(long courseId) {
        List<JoinRequest> asked = requests.to(courseId);
        Map<String, RosterEntry> entries = roster.byIdKey(courseId);
        Set<RosterEntry> free = new HashSet<>(roster.withoutAccount(courseId));
        Set<FormerMembers.Detachment> detachments = formerMembers.detachments(courseId);
        Predicate<JoinRequest> detached = request -> Stream.ofNullable(entries.get(key(request)))
                .anyMatch(entry -> detachments.contains(
                        new FormerMembers.Detachment(request.account().id(), entry.id())));
        Map<String, Long> claimants = asked.stream()
                .filter(detached.negate())
                .collect(Collectors.groupingBy(Approvals::key, Collectors.counting()));
        return asked.stream()
                .map(request -> {
                    RosterEntry entry = entries.get(key(request));
                    if (entry != null && !free.contains(entry)) {
                        return new Claim(request, entry, entry.isWithdrawn() ? Fit.WITHDRAWN : Fit.TAKEN);
                    }
                    return new Claim(
                            request,
                            entry,
                            detached.test(request)
                                    ? Fit.DETACHED
                                    : fit(request, entry, claimants.getOrDefault(key(request), 0L)));
                })
                .toList();
    }

    /**
     * Approves the requests with those tickets. An id that is not on the roster is added to it, if that is allowed.
     * Of two who ask for the same id, neither is let in.
     *
     * @return how many were let in
     */
    @Transactional
    int approve(long courseId, Set<String> seen, boolean mayExtendRoster) {
        courses.lock(courseId);
        Map<String, List<Claim>> chosen =
                chosen(courseId, seen).collect(Collectors.groupingBy(claim -> key(claim.request())));
        int admitted = 0;
        for (List<Claim> rivals : chosen.values()) {
            Claim claim = rivals.get(0);
            if (rivals.size() == 1 && (claim.entry() != null || mayExtendRoster) && admit(courseId, claim)) {
                admitted++;
            }
        }
        return admitted;
    }

    @Transactional
    int decline(long courseId, Set<String> seen) {
        List<Claim> declined = chosen(courseId, seen).toList();
        for (Claim claim : declined) {
            long accountId = claim.request().account().id();
            requests.remove(courseId, accountId);
            messenger.tellAccount(accountId, StudentMessage.about(StudentMessage.Kind.DECLINED, courseId, null));
        }
        return declined.size();
    }

    private Stream<Claim> chosen(long courseId, Set<String> seen) {
        return claims(courseId).stream().filter(claim -> seen.contains(claim.ticket()));
    }

    private boolean admit(long courseId, Claim claim) {
        Account account = claim.request().account();
        RosterEntry entry = claim.entry() != null
                ? claim.entry()
                : roster.add(
                        courseId,
                        Student.typed(
                                Names.oneLine(claim.request().studentId()),
                                account.name(),
                                account.login().contains("@") ? account.login() : ""));
        if (!entry.isEnrolled() || !memberships.addStudent(entry, account.id())) {
            return false;
        }
        links.revoke(entry);
        requests.remove(courseId, account.id());
        return true;
    }

    private static Fit fit(JoinRequest request, @Nullable RosterEntry entry, long claimants) {
        if (claimants > 1) {
            return Fit.CONTESTED;
        }
        if (entry == null) {
            return Fit.NOT_ON_ROSTER;
        }
        String typed = request.account().name();
        return Stream.of(typed, Student.typed("", typed, "").name()).anyMatch(entry.name()::equalsIgnoreCase)
                ? Fit.MATCHES
                : Fit.OTHER_NAME;
    }

    private static String key(JoinRequest request) {
        return Student.idKey(request.studentId());
    }
}
