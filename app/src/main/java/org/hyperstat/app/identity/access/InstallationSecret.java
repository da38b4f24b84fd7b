package org.hyperstat.app.identity.access;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.hyperstat.db.Installation;
import org.springframework.stereotype.Component;

/** A secret that is made at the first start and kept in the database, so that all nodes and backups share it. */
@Component
public final class InstallationSecret {
    private static final String ALGORITHM = "HmacSHA256";

    private final SecretKeySpec key;

    InstallationSecret(Installation installation) {
        String secret = installation.setOnce(Installation.Setting.SECRET, Tokens.next() + Tokens.next());
        key = new SecretKeySpec(HexFormat.of().parseHex(secret), ALGORITHM);
    }

    /**
     * 256 bits in hexadecimal that are always the same for a purpose, such as {@code "assignment 7 entry 12"}, and tell
     * nothing about those for any other.
     */
    public String derive(String purpose) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return HexFormat.of().formatHex(mac.doFinal(purpose.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java runtime has " + ALGORITHM, e);
        }
    }
}
