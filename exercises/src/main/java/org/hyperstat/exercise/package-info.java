/**
 * The exercise model. A {@link org.hyperstat.exercise.Family} draws a {@link org.hyperstat.exercise.Problem}; posing it
 * gives an {@link org.hyperstat.exercise.Exercise}, whose steps form the graph that the grader walks.
 */
@NullMarked
package org.hyperstat.exercise;

import org.jspecify.annotations.NullMarked;
