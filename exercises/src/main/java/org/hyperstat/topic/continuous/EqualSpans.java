package org.hyperstat.topic.continuous;

/** The closed solution for equal spans with simply supported ends, by the series 1, 4, 15, 56, … */
record EqualSpans(int count) {
    /** Z_0 = 0, Z_1 = 1 and Z_(i+1) = 4 Z_i − Z_(i−1). */
    static long series(int i) {
        long before = -1;
        long current = 0;
        for (int step = 0; step < i; step++) {
            long next = 4 * current - before;
            before = current;
            current = next;
        }
        return current;
    }

    /** Z_count times the moment over support k for a symmetric load on one span whose term, such as q l² / 4, is 1. */
    long weight(int k, int span) {
        return -(inverse(k, span) + inverse(k, span + 1));
    }

    /** Z_count times an element of the inverse of the matrix with the rows 1, 4, 1. */
    private long inverse(int i, int k) {
        return ((i + k) % 2 == 0 ? 1 : -1) * series(Math.min(i, k)) * series(count - Math.max(i, k));
    }
}
