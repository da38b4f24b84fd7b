package org.hyperstat.grader.fairness;

import java.util.List;
import org.hyperstat.catalogue.Demands;
import org.jspecify.annotations.Nullable;

/**
 * What all variants of a task have in common: the degree, the steps, and an effort near that of the middle one.
 *
 * @param degree null if it may vary
 */
record Standard(@Nullable Integer degree, List<String> steps, int effort) {
    private static final double EFFORT_SHARE = 0.1;
    private static final int EFFORT_SLACK = 2;

    boolean isMetBy(Demands demands) {
        return (degree == null || demands.degree() == degree)
                && demands.steps().equals(steps)
                && Math.abs(demands.effort() - effort) <= Math.max(EFFORT_SLACK, EFFORT_SHARE * effort);
    }
}
