package org.hyperstat.app.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.List;
import java.util.Optional;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.session.FindByIndexNameSessionRepository;
import org.springframework.stereotype.Component;

/** Who is signed in. A session holds only the id of its account, so a right that is taken away is gone at once. */
@Component
public final class Sessions {
    /** The name under which templates know the signed-in account. */
    static final String VIEWER = "viewer";

    private final Accounts accounts;
    private final FindByIndexNameSessionRepository<?> stored;

    Sessions(Accounts accounts, FindByIndexNameSessionRepository<?> stored) {
        this.accounts = accounts;
        this.stored = stored;
    }

    /** Signs the account in, in a new session, so that an id known beforehand is worth nothing. */
    public void begin(Account account, HttpServletRequest request, HttpServletResponse response) {
        HttpSession earlier = request.getSession(false);
        if (earlier != null) {
            earlier.invalidate();
        }
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(
                UsernamePasswordAuthenticationToken.authenticated(Long.toString(account.id()), null, List.of()));
        SecurityContextHolder.setContext(context);
        new HttpSessionSecurityContextRepository().saveContext(context, request, response);
    }

    /** Signs the account out in every browser. */
    public void endAll(long accountId) {
        stored.findByPrincipalName(Long.toString(accountId)).keySet().forEach(stored::deleteById);
    }

    Optional<Account> viewer(HttpServletRequest request) {
        if (request.getAttribute(VIEWER) instanceof Account known) {
            return Optional.of(known);
        }
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        if (!(authentication instanceof UsernamePasswordAuthenticationToken)) {
            return Optional.empty();
        }
        Optional<Account> viewer = accounts.find(Long.parseLong(authentication.getName()));
        viewer.ifPresent(account -> request.setAttribute(VIEWER, account));
        return viewer;
    }
}
