package org.hyperstat.db.assignments;

/**
 * Where the problems of a task come from.
 *
 * @param prescribed whether the primary system is given, so that choosing it is no step
 */
public record Source(String family, int level, boolean prescribed) {}
