package org.hyperstat.db.attempts;

/** The share (0 to 1) of a step's points that staff gave, whatever the rules, penalties and deductions say. */
public record StepOverride(long taskId, String step, double share, String reason) {}
