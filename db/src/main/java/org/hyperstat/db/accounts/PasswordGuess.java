package org.hyperstat.db.accounts;

import java.time.Instant;

/** A try at signing in that has not succeeded, or not yet. */
public record PasswordGuess(String loginHash, String browserHash, String address, Instant madeAt) {}
