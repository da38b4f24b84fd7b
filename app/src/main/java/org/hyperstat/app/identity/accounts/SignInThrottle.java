package org.hyperstat.app.identity.accounts;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.accounts.PasswordGuess;
import org.hyperstat.db.accounts.PasswordGuesses;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Slows down the guessing of passwords without locking anybody out.
 *
 * <p>Wrong guesses count against one login only, never against an address, so a lecture hall behind one address is not
 * held up by its typing errors. The long pause falls on the browser that guessed. A guesser who throws cookies away
 * meets the wider limits, whose pauses are short, and which do not apply in a browser where the owner has signed in.
 */
@Component
public class SignInThrottle {
    private static final Duration MEMORY = Duration.ofHours(1);

    private static final Limit IN_ONE_BROWSER = new Limit(5, Duration.ofMinutes(5));
    private static final Limit FROM_ONE_ADDRESS = new Limit(20, Duration.ofSeconds(30));
    private static final Limit FROM_ANYWHERE = new Limit(200, Duration.ofSeconds(10));

    /** After that many wrong guesses, each further one is followed by the pause. */
    private record Limit(int guesses, Duration pause) {
        Instant pausedUntil(List<PasswordGuess> latestFirst, Predicate<PasswordGuess> counts) {
            List<PasswordGuess> counted = latestFirst.stream().filter(counts).toList();
            return counted.size() < guesses
                    ? Instant.MIN
                    : counted.get(0).madeAt().plus(pause);
        }
    }

    private final PasswordGuesses guesses;
    private final Accounts accounts;
    private final Clock clock;

    SignInThrottle(PasswordGuesses guesses, Accounts accounts, Clock clock) {
        this.guesses = guesses;
        this.accounts = accounts;
        this.clock = clock;
    }

    /**
     * Counts a guess as wrong until {@link #succeeded} says otherwise, so that guesses sent at once count against one
     * another.
     *
     * @return how long to wait, if the guess must not be checked now; it does not count then
     */
    Optional<Duration> admit(String login, SignInOrigin origin) {
        Instant now = clock.instant();
        long id = guesses.add(new PasswordGuess(hash(login), origin.browserHash(), origin.address(), now));
        List<PasswordGuess> earlier = guesses.before(id, hash(login), now.minus(MEMORY));
        List<Instant> pauses = new ArrayList<>();
        pauses.add(
                IN_ONE_BROWSER.pausedUntil(earlier, guess -> guess.browserHash().equals(origin.browserHash())));
        if (!earlier.isEmpty() && !isOwnersBrowser(login, origin)) {
            pauses.add(FROM_ONE_ADDRESS.pausedUntil(
                    earlier, guess -> guess.address().equals(origin.address())));
            pauses.add(FROM_ANYWHERE.pausedUntil(earlier, guess -> true));
        }
        Instant until = Collections.max(pauses);
        if (!until.isAfter(now)) {
            return Optional.empty();
        }
        guesses.remove(id);
        return Optional.of(Duration.between(now, until));
    }

    void succeeded(Account account, SignInOrigin origin) {
        guesses.removeAll(hash(account.login()), origin.browserHash());
        guesses.rememberBrowser(account.id(), origin.browserHash());
    }

    /** Ends every pause of the account. */
    public void unlock(Account account) {
        guesses.removeAll(hash(account.login()));
    }

    /** How many wrong guesses still count against the account. */
    public int wrongGuesses(Account account) {
        return guesses.before(
                        Long.MAX_VALUE, hash(account.login()), clock.instant().minus(MEMORY))
                .size();
    }

    /** After a change of password, no browser is the owner's until it has shown the new one. */
    void startAfresh(Account account) {
        unlock(account);
        guesses.forgetBrowsers(account.id());
    }

    @Scheduled(initialDelay = 10, fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void forgetOldGuesses() {
        guesses.removeOlderThan(clock.instant().minus(MEMORY));
    }

    private boolean isOwnersBrowser(String login, SignInOrigin origin) {
        return accounts.findByLogin(login)
                .filter(account -> guesses.knowsBrowser(account.id(), origin.browserHash()))
                .isPresent();
    }

    private static String hash(String login) {
        return Tokens.hash(Account.normalLogin(login));
    }
}
