package org.hyperstat.app.identity.access;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** The unguessable parts of links and cookies. */
public final class Tokens {
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Without the characters that are mistaken for one another on a slide. */
    private static final String LEGIBLE = "ABCDEFGHJKMNPQRSTUVWXYZ23456789";

    private Tokens() {}

    /** 128 random bits, in characters that no mail program takes for the end of a link. */
    public static String next() {
        byte[] bits = new byte[16];
        RANDOM.nextBytes(bits);
        return HexFormat.of().formatHex(bits);
    }

    /** A code for people to type. */
    public static String legible(int length) {
        return RANDOM.ints(length, 0, LEGIBLE.length())
                .mapToObj(i -> LEGIBLE.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    /** What is stored in place of a token, so that a copy of the database does not hold it. */
    public static String hash(String token) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
