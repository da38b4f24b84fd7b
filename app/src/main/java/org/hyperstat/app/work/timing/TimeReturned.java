package org.hyperstat.app.work.timing;

import org.hyperstat.db.attempts.Attempt;

/**
 * Published when a later date, an extension or returned minutes give time to a student whose own had run out.
 *
 * @param attempt as it was handed in
 * @param reopened whether it is open already; otherwise the student may choose to go on
 */
public record TimeReturned(Attempt attempt, boolean reopened) {}
