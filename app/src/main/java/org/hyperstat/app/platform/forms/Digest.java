package org.hyperstat.app.platform.forms;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256 over a sequence of texts and files. */
final class Digest {
    private final MessageDigest sha;

    Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    /** The length goes first, so that "ab", "c" differs from "a", "bc". */
    Digest add(String text) {
        sha.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
        return this;
    }

    void addFile(InputStream content) throws IOException {
        try (content;
                OutputStream sink = new DigestOutputStream(OutputStream.nullOutputStream(), sha)) {
            add(Long.toString(content.transferTo(sink)));
        }
    }

    byte[] bytes() {
        return sha.digest();
    }

    String hex() {
        return HexFormat.of().formatHex(bytes());
    }
}
