package org.hyperstat.app.course.joining;

import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.app.platform.web.CurrentPage;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.Course;
import org.hyperstat.db.courses.CourseRole;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.Invitation;
import org.hyperstat.db.courses.Invitations;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Makes and redeems personal invitations. */
@Component
public class InvitationLinks {
    private static final Duration STAFF_LIFETIME = Duration.ofDays(14);

    /** What an invitation offers: a place in a course, meant for someone. Students' places have a roster entry. */
    record Offer(
            long invitationId,
            Course course,
            CourseRole role,
            String name,
            @Nullable RosterEntry entry) {}

    private final Invitations invitations;
    private final Courses courses;
    private final Roster roster;
    private final Memberships memberships;
    private final JoinRequests requests;
    private final Clock clock;

    InvitationLinks(
            Invitations invitations,
            Courses courses,
            Roster roster,
            Memberships memberships,
            JoinRequests requests,
            Clock clock) {
        this.invitations = invitations;
        this.courses = courses;
        this.roster = roster;
        this.memberships = memberships;
        this.requests = requests;
        this.clock = clock;
    }

    public static String address(String token) {
        return CurrentPage.absolute("/invitation/" + token);
    }

    /** The link of a student without an account. It is made when first asked for, and then stays the same. */
    public String of(RosterEntry entry) {
        invitations.addForStudent(entry, Tokens.next());
        return address(invitations.tokenOf(entry).orElseThrow());
    }

    /** The links of all students without an account, in the order of the roster. */
    @Transactional
    public Map<RosterEntry, String> ofAll(long courseId) {
        List<RosterEntry> waiting = roster.withoutAccount(courseId);
        Set<Long> invited = invitations.studentTokens(courseId).keySet();
        waiting.stream()
                .filter(entry -> !invited.contains(entry.id()))
                .forEach(entry -> invitations.addForStudent(entry, Tokens.next()));
        Map<Long, String> tokens = invitations.studentTokens(courseId);
        String start = address("");
        Map<RosterEntry, String> links = new LinkedHashMap<>();
        waiting.stream()
                .filter(entry -> tokens.containsKey(entry.id()))
                .forEach(entry -> links.put(entry, start + tokens.get(entry.id())));
        return links;
    }

    /** Voids the student's link. The next one will differ. */
    public void revoke(RosterEntry entry) {
        invitations.removeFor(entry);
    }

    public void inviteStaff(long courseId, CourseRole role, String name) {
        invitations.addForStaff(
                courseId, role, name, Tokens.next(), clock.instant().plus(STAFF_LIFETIME));
    }

    public List<Invitation.ForStaff> openForStaff(long courseId) {
        return invitations.forStaff(courseId).stream().filter(this::isOpen).toList();
    }

    public void revokeForStaff(long courseId, long invitationId) {
        if (!invitations.remove(courseId, invitationId)) {
            throw Refusal.notFound();
        }
    }

    Offer offer(String token) {
        Invitation invitation = invitations.find(token).orElseThrow(InvitationLinks::voided);
        Course course = courses.find(invitation.courseId()).orElseThrow();
        if (course.archived()) {
            throw Refusal.usedLink("course.archived.closed");
        }
        if (invitation instanceof Invitation.ForStaff staff && isOpen(staff)) {
            return new Offer(staff.id(), course, staff.role(), staff.name(), null);
        }
        if (invitation instanceof Invitation.ForStudent student) {
            return roster.find(course.id(), student.rosterEntryId())
                    .filter(entry ->
                            entry.isEnrolled() && memberships.accountOf(entry).isEmpty())
                    .map(entry -> new Offer(student.id(), course, CourseRole.STUDENT, entry.name(), entry))
                    .orElseThrow(InvitationLinks::voided);
        }
        throw voided();
    }

    /** A refusal leaves the invitation as it was. */
    @Transactional
    void accept(Offer offer, Account account) {
        long courseId = offer.course().id();
        if (memberships.find(courseId, account.id()).isPresent()) {
            throw Refusal.conflict("invitation.member", account.name(), offer.name());
        }
        RosterEntry entry = offer.entry();
        boolean admitted = invitations.remove(courseId, offer.invitationId())
                && (entry == null
                        ? memberships.addStaff(courseId, account.id(), offer.role())
                        : memberships.addStudent(entry, account.id()));
        if (!admitted) {
            throw voided();
        }
        requests.remove(courseId, account.id());
    }

    private boolean isOpen(Invitation.ForStaff invitation) {
        return invitation.expiresAt().isAfter(clock.instant());
    }

    private static Refusal voided() {
        return Refusal.usedLink("invitation.void");
    }
}
