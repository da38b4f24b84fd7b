package org.hyperstat.app.identity.accounts;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.hyperstat.app.identity.access.Sessions;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;
import org.springframework.validation.Errors;

/** What the forms that sign people in share: checking a password under the {@link SignInThrottle}, and beginning the session. */
@Component
public final class SignIn {
    /** The most that bcrypt reads. */
    static final int LONGEST_PASSWORD_BYTES = 72;

    private final Accounts accounts;
    private final PasswordEncoder encoder;
    private final Hashing hashing;
    private final SignInThrottle throttle;
    private final Sessions sessions;

    /** Checked in place of a missing hash, so that the time taken does not tell which logins exist. */
    private final String decoy;

    SignIn(Accounts accounts, PasswordEncoder encoder, Hashing hashing, SignInThrottle throttle, Sessions sessions) {
        this.accounts = accounts;
        this.encoder = encoder;
        this.hashing = hashing;
        this.throttle = throttle;
        this.sessions = sessions;
        decoy = Objects.requireNonNull(encoder.encode(Tokens.next()));
    }

    /** Signs in an account whose owner has given its password or a one-time link. */
    public void enter(Account account, HttpServletRequest request, HttpServletResponse response) {
        confirm(account, request, response);
        sessions.begin(account, request, response);
    }

    /** Tells the throttle that the last guess was right. */
    void confirm(Account account, HttpServletRequest request, HttpServletResponse response) {
        throttle.succeeded(account, SignInOrigin.of(request, response));
    }

    /** The account, if the password is its own. Otherwise the reason is at that field of the form. */
    Optional<Account> check(
            String login,
            String password,
            String field,
            Errors errors,
            HttpServletRequest request,
            HttpServletResponse response) {
        // The throttle's queries wait for the turn too, or a crowd would take all connections to the database at once.
        return hashing.inTurn(
                errors, () -> checkNow(login, password, field, errors, SignInOrigin.of(request, response), response));
    }

    private Optional<Account> checkNow(
            String login,
            String password,
            String field,
            Errors errors,
            SignInOrigin origin,
            HttpServletResponse response) {
        Optional<Duration> pause = throttle.admit(login, origin);
        if (pause.isPresent()) {
            long seconds = pause.get().plusMillis(999).toSeconds();
            response.setStatus(429);
            response.setHeader("Retry-After", Long.toString(seconds));
            errors.rejectValue(field, "login.paused", new Object[] {seconds}, null);
            return Optional.empty();
        }
        Optional<Account> account = accounts.findByLogin(login);
        String hash =
                account.flatMap(found -> accounts.passwordHash(found.id())).orElse(decoy);
        if (password.getBytes(StandardCharsets.UTF_8).length > LONGEST_PASSWORD_BYTES
                || !encoder.matches(password, hash)) {
            errors.rejectValue(field, "login.wrong");
            return Optional.empty();
        }
        return account;
    }
}
