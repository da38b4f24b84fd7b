package org.hyperstat.db.attempts;

import java.time.Instant;

/** What stands in one field of an attempt, and when it was typed. */
public record Draft(long taskId, String field, String typed, Instant typedAt) {}
