package org.hyperstat.grader;

import org.jspecify.annotations.Nullable;

/**
 * How often a step may be checked, and what a miss costs. Students read "attempts"; the code says "tries", because an
 * attempt is also a student's whole work on an assignment.
 *
 * @param limit the tries for each step, or null for any number
 * @param penalty the share (0 to 1) of a step's points that each earlier miss takes away
 */
public record TryPolicy(@Nullable Integer limit, double penalty) {
    public static final TryPolicy FREE = new TryPolicy(null, 0);

    public TryPolicy {
        if ((limit != null && limit < 1) || !(penalty >= 0 && penalty <= 1)) {
            throw new IllegalArgumentException("a step has at least one try, and the penalty lies between 0 and 1");
        }
    }

    boolean isUsedUp(int tries) {
        return limit != null && tries >= limit;
    }

    double shareAfter(int misses) {
        return Math.max(0, 1 - penalty * misses);
    }
}
