package org.hyperstat.db.assignments;

/**
 * A step that is not marked for anyone.
 *
 * @param fullPoints whether everyone gets its points; otherwise it is left out, and the other steps share them
 */
public record VoidedStep(long taskId, String step, boolean fullPoints, String reason) {}
