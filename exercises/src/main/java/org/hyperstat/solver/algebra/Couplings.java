package org.hyperstat.solver.algebra;

import java.util.Arrays;

/** Where a symmetric matrix has entries: in each coupling, every row meets every other. Its rows are ascending. */
final class Couplings {
    /** The number of rows of the matrix. */
    final int size;

    final int count;

    /** The rows of coupling c lie from {@code start[c]} to before {@code start[c + 1]}. */
    final int[] start;

    final int[] rows;

    Couplings(int size, int[] start, int[] rows) {
        this.size = size;
        this.count = start.length - 1;
        this.start = start;
        this.rows = rows;
    }

    /** The couplings between groups of neighbouring rows. */
    Couplings between(int groups, int[] groupOf) {
        int[] groupStart = new int[start.length];
        int[] coupled = new int[rows.length];
        int filled = 0;
        for (int c = 0; c < count; c++) {
            int last = -1;
            for (int p = start[c]; p < start[c + 1]; p++) {
                if (groupOf[rows[p]] != last) {
                    last = groupOf[rows[p]];
                    coupled[filled++] = last;
                }
            }
            groupStart[c + 1] = filled;
        }
        return new Couplings(groups, groupStart, coupled);
    }

    /** The elimination tree, by Liu's method: for each row, the first later one that its elimination changes, or 0. */
    int[] parents() {
        // For each row, the entries that hold it behind another row, as a linked list that ends in 0.
        int[] firstEntry = new int[size];
        int[] nextEntry = new int[rows.length];
        for (int c = 0; c < count; c++) {
            for (int p = start[c] + 1; p < start[c + 1]; p++) {
                nextEntry[p] = firstEntry[rows[p]];
                firstEntry[rows[p]] = p;
            }
        }
        int[] parent = new int[size];
        int[] ancestor = new int[size];
        Arrays.setAll(ancestor, row -> row);
        for (int row = 0; row < size; row++) {
            for (int p = firstEntry[row]; p != 0; p = nextEntry[p]) {
                int earlier = rows[p - 1];
                while (earlier != row) {
                    int next = ancestor[earlier];
                    if (next == earlier) {
                        parent[earlier] = row;
                    }
                    ancestor[earlier] = row;
                    earlier = next;
                }
            }
        }
        return parent;
    }
}
