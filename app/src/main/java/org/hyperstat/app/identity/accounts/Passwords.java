package org.hyperstat.app.identity.accounts;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hyperstat.app.identity.access.Sessions;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.accounts.PasswordResets;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;
import org.springframework.validation.Errors;

/** Checks new passwords, and changes them. */
@Component
final class Passwords {
    private static final int SHORTEST = 10;
    private static final int FEWEST_DIFFERENT_CHARACTERS = 4;
    private static final Pattern OBVIOUS =
            Pattern.compile("(passwor[dt]|hyperstat|qwert[yz]uiop|0?123456789)\\d{0,4}!?", Pattern.CASE_INSENSITIVE);

    private final Accounts accounts;
    private final PasswordResets resets;
    private final PasswordEncoder encoder;
    private final Hashing hashing;
    private final SignInThrottle throttle;
    private final Sessions sessions;

    Passwords(
            Accounts accounts,
            PasswordResets resets,
            PasswordEncoder encoder,
            Hashing hashing,
            SignInThrottle throttle,
            Sessions sessions) {
        this.accounts = accounts;
        this.resets = resets;
        this.encoder = encoder;
        this.hashing = hashing;
        this.throttle = throttle;
        this.sessions = sessions;
    }

    /** Checks the fields {@code password} and {@code repeated}. Empty if the form has any error at all. */
    Optional<String> hashIfAcceptable(@Nullable String typed, @Nullable String repeated, String login, Errors errors) {
        String password = Objects.toString(typed, "");
        if (password.length() < SHORTEST) {
            errors.rejectValue("password", "account.password.short", new Object[] {SHORTEST}, null);
        } else if (password.getBytes(StandardCharsets.UTF_8).length > SignIn.LONGEST_PASSWORD_BYTES) {
            errors.rejectValue("password", "account.password.long", new Object[] {SignIn.LONGEST_PASSWORD_BYTES}, null);
        } else if (password.equalsIgnoreCase(login)
                || OBVIOUS.matcher(password).matches()
                || password.chars().distinct().count() < FEWEST_DIFFERENT_CHARACTERS) {
            errors.rejectValue("password", "account.password.obvious");
        } else if (!password.equals(repeated)) {
            errors.rejectValue("repeated", "account.password.differs");
        }
        return errors.hasErrors()
                ? Optional.empty()
                : hashing.inTurn(errors, () -> Optional.ofNullable(encoder.encode(password)));
    }

    /** Sets the password, and ends all sessions and reset links of the account. */
    void change(Account account, String hash) {
        accounts.setPasswordHash(account.id(), hash);
        resets.removeFor(account.id());
        throttle.startAfresh(account);
        sessions.endAll(account.id());
    }
}
