package org.hyperstat.solver.algebra;

/** An entry of a queue that serves the lowest count first. It is stale once the count of its index has changed. */
record Ranked(int count, int index) implements Comparable<Ranked> {
    @Override
    public int compareTo(Ranked other) {
        return count == other.count ? Integer.compare(index, other.index) : Integer.compare(count, other.count);
    }
}
