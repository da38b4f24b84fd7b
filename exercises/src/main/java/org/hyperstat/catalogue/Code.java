package org.hyperstat.catalogue;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.hyperstat.exercise.Options;

/**
 * The name of an exercise for ever: family, level, the family's revision as a letter, seed, and the options
 * that are not the default, as in {@code force-beam-2a-17} and {@code force-beam-2a-17-full}.
 */
public record Code(String family, int level, int revision, long seed, Options options) {
    /** Seeds from here up belong to assignments and exams: there are too many to search, and practice refuses them. */
    private static final long FIRST_SECRET_SEED = 1L << 62;

    private static final Pattern WRITTEN =
            Pattern.compile("([a-z][a-z-]{0,40})-([1-9])([a-z])-(0|[1-9]\\d{0,18})(?:-([a-z][a-z-]{0,60}))?");

    public Code {
        if (seed < 0) {
            throw new IllegalArgumentException("a seed is not negative");
        }
    }

    /** The code of an exercise with the default options. */
    public Code(String family, int level, int revision, long seed) {
        this(family, level, revision, seed, Options.DEFAULT);
    }

    public static Optional<Code> read(String text) {
        Matcher parts = WRITTEN.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches() || new BigInteger(parts.group(4)).bitLength() >= Long.SIZE) {
            return Optional.empty();
        }
        return Options.read(Objects.requireNonNullElse(parts.group(5), ""))
                .map(options -> new Code(
                        parts.group(1),
                        Integer.parseInt(parts.group(2)),
                        parts.group(3).charAt(0) - 'a' + 1,
                        Long.parseLong(parts.group(4)),
                        options));
    }

    /** A revision as codes write it: {@code a} for the first. */
    public static String letterOf(int revision) {
        return Character.toString('a' + revision - 1);
    }

    /** The seed of graded work that belongs to a secret and a purpose, such as an assignment, a task and a student. */
    public static long secretSeed(String secret, String purpose) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(("hyperstat " + secret).getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
            long bits = ByteBuffer.wrap(mac.doFinal(purpose.getBytes(StandardCharsets.UTF_8)))
                    .getLong();
            return FIRST_SECRET_SEED | (bits >>> 2);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java runtime has HmacSHA256", e);
        }
    }

    public boolean isSecret() {
        return seed >= FIRST_SECRET_SEED;
    }

    @Override
    public String toString() {
        return family + "-" + level + letterOf(revision) + "-" + seed + (options.isDefault() ? "" : "-" + options);
    }
}
