package org.hyperstat.db.paper;

/**
 * What an instructor wants printed.
 *
 * @param named whether every student of the roster gets a sheet with their name
 * @param anonymous how many sheets are to have no name
 * @param groups how many variants alternate; 0 gives every sheet its own
 * @param repeat whether a task with too few variants starts over
 * @param letter Letter rather than A4
 * @param worked whether the keys have the worked solutions
 */
public record PrintOrder(
        boolean named, int anonymous, int groups, boolean repeat, boolean letter, boolean german, boolean worked) {}
