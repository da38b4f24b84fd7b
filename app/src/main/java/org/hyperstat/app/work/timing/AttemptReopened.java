package org.hyperstat.app.work.timing;

import org.hyperstat.db.attempts.Attempt;

/**
 * Published when an instructor has let a student go on after a hand-in.
 *
 * @param attempt as it was handed in
 */
public record AttemptReopened(Attempt attempt, long accountId) {}
