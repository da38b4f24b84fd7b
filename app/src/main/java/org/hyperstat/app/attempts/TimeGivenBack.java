package org.hyperstat.app.attempts;

/** Published, in the same transaction, when an instructor has given the minutes of an outage back. */
public record TimeGivenBack(long assignmentId, long accountId) {}
