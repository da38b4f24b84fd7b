package org.hyperstat.app.platform.forms;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.security.crypto.encrypt.AesGcmBytesEncryptor;
import org.springframework.security.crypto.encrypt.BytesEncryptor;
import org.springframework.security.crypto.keygen.Base64StringKeyGenerator;
import org.springframework.security.crypto.keygen.StringKeyGenerator;

/** The random name of one form on one page. The server does not store it. */
record FormToken(String text) {
    static final String FIELD = "_form";

    private static final StringKeyGenerator RANDOM = new Base64StringKeyGenerator(32);
    private static final Pattern WELL_FORMED = Pattern.compile("\\S{16,64}");

    static FormToken next() {
        return new FormToken(RANDOM.generateKey());
    }

    static Optional<FormToken> of(HttpServletRequest request) {
        return Optional.ofNullable(request.getParameter(FIELD))
                .filter(WELL_FORMED.asMatchPredicate())
                .map(FormToken::new);
    }

    /** What the database knows the form by. */
    String hash() {
        return new Digest().add("name").add(text).hex();
    }

    /** Encrypts the form's outcome, which can hold a reset link or a session's id. */
    BytesEncryptor encryptor() {
        byte[] key = new Digest().add("key").add(text).bytes();
        return AesGcmBytesEncryptor.withSecretKey(new SecretKeySpec(key, "AES")).build();
    }
}
