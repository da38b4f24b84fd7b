package org.hyperstat.app.identity.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.Optional;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.springframework.session.FindByIndexNameSessionRepository;
import org.springframework.stereotype.Component;

/** Who is signed in. A session holds only the id of its account, so a right that is taken away is gone at once. */
@Component
public final class Sessions {
    /** The name under which templates know the signed-in account. */
    static final String VIEWER = "viewer";

    /** A plain string, since Spring Security's own context is slow to read and cannot be read by its later versions. */
    private static final String ACCOUNT = FindByIndexNameSessionRepository.PRINCIPAL_NAME_INDEX_NAME;

    private final Accounts accounts;
    private final FindByIndexNameSessionRepository<?> stored;

    Sessions(Accounts accounts, FindByIndexNameSessionRepository<?> stored) {
        this.accounts = accounts;
        this.stored = stored;
    }

    /** Signs the account in, in a new session, so that an id known beforehand is worth nothing. */
    public void begin(Account account, HttpServletRequest request) {
        HttpSession earlier = request.getSession(false);
        if (earlier != null) {
            earlier.invalidate();
        }
        request.getSession().setAttribute(ACCOUNT, Long.toString(account.id()));
    }

    /** Signs the account out in every browser. */
    public void endAll(long accountId) {
        stored.findByPrincipalName(Long.toString(accountId)).keySet().forEach(stored::deleteById);
    }

    Optional<Account> viewer(HttpServletRequest request) {
        if (request.getAttribute(VIEWER) instanceof Account known) {
            return Optional.of(known);
        }
        HttpSession session = request.getSession(false);
        if (session == null || !(session.getAttribute(ACCOUNT) instanceof String id)) {
            return Optional.empty();
        }
        Optional<Account> viewer = accounts.find(Long.parseLong(id));
        viewer.ifPresent(account -> request.setAttribute(VIEWER, account));
        return viewer;
    }
}
