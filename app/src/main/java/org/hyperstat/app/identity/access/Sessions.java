package org.hyperstat.app.identity.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.Optional;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.context.HttpRequestResponseHolder;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.session.FindByIndexNameSessionRepository;
import org.springframework.stereotype.Component;

/**
 * Keeps Spring Security's context between requests. A session stores only the id of its account, which is read anew for
 * each request. So a right that is taken away is gone at once, and no upgrade meets a serialized context that it cannot read.
 */
@Component
public final class Sessions implements SecurityContextRepository {
    /** Spring Session finds the sessions of an account by this attribute. */
    private static final String ACCOUNT_ID = FindByIndexNameSessionRepository.PRINCIPAL_NAME_INDEX_NAME;

    private final Accounts accounts;
    private final FindByIndexNameSessionRepository<?> stored;

    Sessions(Accounts accounts, FindByIndexNameSessionRepository<?> stored) {
        this.accounts = accounts;
        this.stored = stored;
    }

    /** Signs the account in, in a new session, so that a session id known beforehand is worth nothing. */
    public void begin(Account account, HttpServletRequest request, HttpServletResponse response) {
        HttpSession earlier = request.getSession(false);
        if (earlier != null) {
            earlier.invalidate();
        }
        SecurityContext context = new SecurityContextImpl(new AccountAuthentication(account));
        SecurityContextHolder.setContext(context);
        saveContext(context, request, response);
    }

    /** Signs the account out in every browser. */
    public void endAll(long accountId) {
        stored.findByPrincipalName(Long.toString(accountId)).keySet().forEach(stored::deleteById);
    }

    /** Spring Security calls this only when a request needs to know who is signed in. */
    @Override
    @SuppressWarnings("deprecation") // The interface's newer method is a default one that calls this.
    public SecurityContext loadContext(HttpRequestResponseHolder exchange) {
        SecurityContext context = new SecurityContextImpl();
        accountId(exchange.getRequest())
                .flatMap(accounts::find)
                .map(AccountAuthentication::new)
                .ifPresent(context::setAuthentication);
        return context;
    }

    @Override
    public void saveContext(SecurityContext context, HttpServletRequest request, HttpServletResponse response) {
        if (context.getAuthentication() != null) {
            Account account = AccountAuthentication.accountOf(context.getAuthentication())
                    .orElseThrow(() -> new IllegalStateException("a way of signing in must end in an account"));
            request.getSession().setAttribute(ACCOUNT_ID, Long.toString(account.id()));
        } else if (containsContext(request)) {
            request.getSession().removeAttribute(ACCOUNT_ID);
        }
    }

    @Override
    public boolean containsContext(HttpServletRequest request) {
        return accountId(request).isPresent();
    }

    private static Optional<Long> accountId(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        return session != null && session.getAttribute(ACCOUNT_ID) instanceof String id
                ? Optional.of(Long.valueOf(id))
                : Optional.empty();
    }
}
