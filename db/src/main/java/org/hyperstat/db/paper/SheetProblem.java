package org.hyperstat.db.paper;

/**
 * The problem that a sheet has for one task. It never changes.
 *
 * @param variant the number by which it can be struck out; 0 for a student's online variant
 * @param code secret: it is on no sheet
 * @param problem the whole problem, in its stored form
 */
public record SheetProblem(int variant, String code, String problem, boolean prescribed) {}
