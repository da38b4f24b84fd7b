package org.hyperstat.db.paper;

/**
 * Digests of what the files of a print run show.
 *
 * @param heading of the title and the instructions
 * @param marking of the tasks' points and rules
 * @param students of the names and numbers on the sheets
 * @param firstAdded the first of the sheets that were added last
 */
public record PrintBasis(String heading, String marking, String students, int firstAdded) {}
