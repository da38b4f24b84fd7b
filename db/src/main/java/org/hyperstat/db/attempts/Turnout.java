package org.hyperstat.db.attempts;

/** How many students have started an assignment, and how many of those attempts are handed in. */
public record Turnout(long assignmentId, int started, int handedIn) {}
