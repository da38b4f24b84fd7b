package org.hyperstat.db.accounts;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A link that sets an account's password. It has no issuer if the operator had the server print it. */
public record PasswordReset(long accountId, @Nullable Long issuerId, Instant expiresAt) {}
