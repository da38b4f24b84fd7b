package org.hyperstat.app.identity.access;

import java.util.Optional;
import org.hyperstat.db.accounts.Account;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;

/** A signed-in person. Every way of signing in ends in one of these, with the {@link Account} as its principal. */
public final class AccountAuthentication extends AbstractAuthenticationToken {
    static final String ADMINISTRATOR = "ROLE_ADMINISTRATOR";

    private static final long serialVersionUID = 1L;

    private final transient Account account;

    public AccountAuthentication(Account account) {
        super(
                account.isAdministrator()
                        ? AuthorityUtils.createAuthorityList(ADMINISTRATOR)
                        : AuthorityUtils.NO_AUTHORITIES);
        this.account = account;
        setAuthenticated(true);
    }

    /** The account that is signed in for the current request. */
    public static Optional<Account> current() {
        return accountOf(SecurityContextHolder.getContext().getAuthentication());
    }

    static Optional<Account> accountOf(@Nullable Authentication authentication) {
        return authentication != null && authentication.getPrincipal() instanceof Account account
                ? Optional.of(account)
                : Optional.empty();
    }

    @Override
    public Account getPrincipal() {
        return account;
    }

    @Override
    public String getName() {
        return account.login();
    }

    @Override
    public String getCredentials() {
        return "";
    }
}
