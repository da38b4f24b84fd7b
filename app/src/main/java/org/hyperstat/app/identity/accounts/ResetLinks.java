package org.hyperstat.app.identity.accounts;

import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.app.platform.web.CurrentPage;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.accounts.PasswordReset;
import org.hyperstat.db.accounts.PasswordResets;
import org.hyperstat.db.accounts.Privilege;
import org.hyperstat.db.courses.CourseRole;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Memberships;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** One-time links that set a password, and who may issue them for whom. */
@Component
public final class ResetLinks {
    private static final Duration LIFETIME = Duration.ofDays(7);

    private final Accounts accounts;
    private final PasswordResets resets;
    private final Memberships memberships;
    private final JoinRequests requests;
    private final Clock clock;

    ResetLinks(Accounts accounts, PasswordResets resets, Memberships memberships, JoinRequests requests, Clock clock) {
        this.accounts = accounts;
        this.resets = resets;
        this.memberships = memberships;
        this.requests = requests;
        this.clock = clock;
    }

    /**
     * Whether the issuer may make a reset link for that account. A link takes the account over, so the issuer must
     * rank above it in every course that it is in or has asked to join.
     */
    public boolean mayIssue(Account issuer, Account owner) {
        if (issuer.isAdministrator()) {
            return true;
        }
        Map<Long, CourseRole> places = new HashMap<>();
        requests.coursesAskedBy(owner.id()).forEach(course -> places.put(course.id(), CourseRole.STUDENT));
        memberships.of(owner.id()).forEach(place -> places.put(place.course().id(), place.role()));
        return owner.privilege() == Privilege.NONE
                && !places.isEmpty()
                && places.entrySet().stream()
                        .allMatch(place -> memberships
                                .find(place.getKey(), issuer.id())
                                .filter(own -> own.role().compareTo(place.getValue()) > 0)
                                .isPresent());
    }

    /** Puts a new link, or the reason why there is none, on the page after the redirect. */
    public void issue(Account issuer, Account owner, RedirectAttributes redirect) {
        if (mayIssue(issuer, owner)) {
            redirect.addFlashAttribute("resetLink", CurrentPage.absolute(store(owner, issuer.id())))
                    .addFlashAttribute("resetOwner", owner.name());
        } else {
            Notice.problem(redirect, "reset.elsewhere");
        }
    }

    /** The path of a new link, if there is such an account. */
    public Optional<String> issueForOperator(String login) {
        return accounts.findByLogin(login).map(owner -> store(owner, null));
    }

    private String store(Account owner, @Nullable Long issuerId) {
        String token = Tokens.next();
        resets.replace(
                Tokens.hash(token),
                new PasswordReset(owner.id(), issuerId, clock.instant().plus(LIFETIME)));
        return "/reset/" + token;
    }

    /** The issuer's right is checked again, as the account may have gained others since. */
    Account ownerOf(String token) {
        return resets.find(Tokens.hash(token))
                .filter(reset -> reset.expiresAt().isAfter(clock.instant()))
                .flatMap(reset ->
                        accounts.find(reset.accountId()).filter(owner -> stillEntitled(reset.issuerId(), owner)))
                .orElseThrow(() -> Refusal.usedLink("reset.void"));
    }

    void useUp(String token) {
        if (!resets.useUp(Tokens.hash(token))) {
            throw Refusal.usedLink("reset.void");
        }
    }

    private boolean stillEntitled(@Nullable Long issuerId, Account owner) {
        return issuerId == null
                || accounts.find(issuerId)
                        .filter(issuer -> mayIssue(issuer, owner))
                        .isPresent();
    }
}
