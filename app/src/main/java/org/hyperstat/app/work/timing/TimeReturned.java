package org.hyperstat.app.work.timing;

import org.hyperstat.db.attempts.Attempt;

/**
 * Published when a later date, an extension or returned minutes have opened an attempt whose time had run out.
 *
 * @param attempt as it was handed in
 */
public record TimeReturned(Attempt attempt) {}
