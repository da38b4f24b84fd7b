package org.hyperstat.app.attempts;

import org.hyperstat.db.attempts.Attempt;

/**
 * Published when an instructor has let a student go on after a hand-in.
 *
 * @param attempt as it was handed in
 */
public record Reopened(Attempt attempt, long accountId) {}
