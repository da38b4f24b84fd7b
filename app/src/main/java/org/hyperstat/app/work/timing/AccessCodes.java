package org.hyperstat.app.work.timing;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.db.accounts.PasswordGuess;
import org.hyperstat.db.accounts.PasswordGuesses;
import org.hyperstat.db.assignments.Assignment;
import org.springframework.stereotype.Component;

/** Checks the code that is announced in the hall, and keeps a student outside it from trying all codes. */
@Component
public class AccessCodes {
    public static final int MOST_GUESSES = 10;
    public static final Duration MEMORY = Duration.ofMinutes(2);

    private final PasswordGuesses guesses;

    AccessCodes(PasswordGuesses guesses) {
        this.guesses = guesses;
    }

    public enum Verdict {
        RIGHT,
        WRONG,
        /** Not checked, as there were too many wrong ones just now. */
        PAUSED
    }

    public Verdict check(Assignment assignment, long entryId, String typed, Instant now) {
        String code = assignment.schedule().accessCode();
        if (code.isEmpty()) {
            return Verdict.RIGHT;
        }
        // Logins are hashed in lower case, so no login has this hash.
        String guesser = Tokens.hash("ACCESS CODE " + assignment.id() + " " + entryId);
        if (guesses.before(Long.MAX_VALUE, guesser, now.minus(MEMORY)).size() >= MOST_GUESSES) {
            return Verdict.PAUSED;
        }
        if (MessageDigest.isEqual(plain(code), plain(typed))) {
            return Verdict.RIGHT;
        }
        guesses.add(new PasswordGuess(guesser, guesser, "", now));
        return Verdict.WRONG;
    }

    /** It is read off a board, so neither case nor spaces matter. */
    private static byte[] plain(String text) {
        return text.replaceAll("[\\s\\h]", "").toLowerCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8);
    }
}
