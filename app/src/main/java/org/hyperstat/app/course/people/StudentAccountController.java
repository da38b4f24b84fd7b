package org.hyperstat.app.course.people;

import org.hyperstat.app.course.joining.InvitationLinks;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.identity.accounts.ResetLinks;
import org.hyperstat.app.identity.accounts.SignInThrottle;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** What staff can do when a student cannot get in. */
@Controller
@RequestMapping("/courses/{course}/people/{id}")
@Admits(Audience.STAFF)
class StudentAccountController {
    private final Roster roster;
    private final Memberships memberships;
    private final InvitationLinks invitations;
    private final ResetLinks resetLinks;
    private final SignInThrottle throttle;

    StudentAccountController(
            Roster roster,
            Memberships memberships,
            InvitationLinks invitations,
            ResetLinks resetLinks,
            SignInThrottle throttle) {
        this.roster = roster;
        this.memberships = memberships;
        this.invitations = invitations;
        this.resetLinks = resetLinks;
        this.throttle = throttle;
    }

    @PostMapping("/reset")
    String reset(CourseAccess access, @PathVariable long id, RedirectAttributes redirect) {
        resetLinks.issue(access.account(), account(access, id), redirect);
        return access.redirect("/people/" + id);
    }

    @PostMapping("/unlock")
    String unlock(CourseAccess access, @PathVariable long id, RedirectAttributes redirect) {
        Account account = account(access, id);
        throttle.unlock(account);
        Notice.success(redirect, "account.unlocked", account.name());
        return access.redirect("/people/" + id);
    }

    @PostMapping("/renew")
    String renewInvitation(CourseAccess access, @PathVariable long id, RedirectAttributes redirect) {
        invitations.revoke(entry(access, id));
        Notice.success(redirect, "people.renewed");
        return access.redirect("/people/" + id);
    }

    private RosterEntry entry(CourseAccess access, long id) {
        return roster.find(access.courseId(), id).orElseThrow(Refusal::notFound);
    }

    private Account account(CourseAccess access, long id) {
        return memberships.accountOf(entry(access, id)).orElseThrow(() -> Refusal.outdated());
    }
}
