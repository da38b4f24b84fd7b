package org.hyperstat.solver.algebra;

import java.util.Arrays;

/** A growing set of indices, held in ascending order. Most have a handful. */
final class IndexSet {
    private static final int USUAL_SIZE = 6;

    private int[] indices = new int[USUAL_SIZE];
    private int size;

    static IndexSet[] empty(int count) {
        IndexSet[] sets = new IndexSet[count];
        for (int i = 0; i < count; i++) {
            sets[i] = new IndexSet();
        }
        return sets;
    }

    void add(int index) {
        int found = Arrays.binarySearch(indices, 0, size, index);
        if (found >= 0) {
            return;
        }
        if (size == indices.length) {
            indices = Arrays.copyOf(indices, 2 * size);
        }
        int place = -found - 1;
        System.arraycopy(indices, place, indices, place + 1, size++ - place);
        indices[place] = index;
    }

    int[] toArray() {
        return Arrays.copyOf(indices, size);
    }
}
