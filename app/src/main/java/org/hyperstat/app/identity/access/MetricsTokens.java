package org.hyperstat.app.identity.access;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.springframework.stereotype.Component;

/**
 * What a monitoring system sends in place of an administrator's password. A token opens the metrics and nothing else,
 * and ends when its administrator changes their password or loses the right.
 */
@Component
public final class MetricsTokens {
    static final String SCHEME = "Bearer ";

    private static final Pattern HEADER = Pattern.compile(SCHEME + "((\\d{1,18})-\\p{XDigit}+)");

    private final Accounts accounts;
    private final InstallationSecret secret;

    MetricsTokens(Accounts accounts, InstallationSecret secret) {
        this.accounts = accounts;
        this.secret = secret;
    }

    public String of(Account administrator) {
        long id = administrator.id();
        return id + "-"
                + secret.derive(
                        "metrics " + id + " " + accounts.passwordHash(id).orElse(""));
    }

    /** Whose token an {@code Authorization} header holds. Hashes are compared, so that the time taken tells nothing. */
    Optional<Account> owner(String authorization) {
        Matcher header = HEADER.matcher(authorization);
        if (!header.matches()) {
            return Optional.empty();
        }
        return accounts.find(Long.parseLong(header.group(2)))
                .filter(account -> Tokens.hash(of(account)).equals(Tokens.hash(header.group(1))));
    }
}
