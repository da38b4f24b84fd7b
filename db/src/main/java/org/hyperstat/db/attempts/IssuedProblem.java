package org.hyperstat.db.attempts;

/**
 * The problem that an attempt got for a task. It never changes.
 *
 * @param code secret: it is never shown to a student
 * @param problem the whole problem, in its stored form
 */
public record IssuedProblem(long taskId, String code, String problem, boolean prescribed) {}
