package org.hyperstat.solver.algebra;

import java.util.Arrays;
import org.hyperstat.solver.fault.SolverFaults;

/**
 * Groups the rows of a symmetric matrix into {@link Block}s, and finds the blocks that its factors fill.
 *
 * <p>Neighbouring rows share a block only if they are one branch of the elimination tree, as the unknowns of a node
 * are; so the grouping couples nothing that the elimination would not. A block of fewer rows has empty slots.
 */
final class BlockPattern {
    /** About 200 MB. */
    private static final long MOST_ENTRIES = 20_000_000;

    /** Some five seconds. */
    private static final long MOST_MULTIPLICATIONS = 10_000_000_000L;

    /** The matrix's couplings, between blocks. */
    final Couplings couplings;

    /** For each column of blocks, the rows of those below the diagonal, ascending. */
    final int[][] below;

    private final int[] blockOf;
    private final int[] firstRow;

    /** Refuses a matrix whose factors would be too large. */
    BlockPattern(Couplings ofRows) {
        blockOf = new int[ofRows.size];
        firstRow = new int[ofRows.size + 1];
        couplings = ofRows.between(group(ofRows.parents()), blockOf);
        below = new int[couplings.size][];
        fill();
    }

    /** The length of a vector with empty slots. */
    int slots() {
        return Block.SIZE * below.length;
    }

    int slot(int row) {
        return Block.SIZE * blockOf[row] + row - firstRow[blockOf[row]];
    }

    int rowsIn(int block) {
        return firstRow[block + 1] - firstRow[block];
    }

    /** Returns the number of blocks. */
    private int group(int[] parent) {
        int blocks = 0;
        for (int row = 0; row < parent.length; row = firstRow[++blocks]) {
            firstRow[blocks + 1] = row + branchFrom(row, parent);
            Arrays.fill(blockOf, row, firstRow[blocks + 1], blocks);
        }
        return blocks;
    }

    /** How many rows from this one on, at most three, lead to the last of them. */
    private static int branchFrom(int row, int[] parent) {
        if ((parent[row] == row + 1 || parent[row] == row + 2) && parent[row + 1] == row + 2) {
            return 3;
        }
        return parent[row] == row + 1 ? 2 : 1;
    }

    /** Eliminating a column couples all that lie below it. The first of those hands that on to the others. */
    private void fill() {
        IndexSet[] handedOn = IndexSet.empty(below.length);
        for (int c = 0; c < couplings.count; c++) {
            handOn(couplings.rows, couplings.start[c], couplings.start[c + 1], handedOn);
        }
        long entries = 0;
        long multiplications = 0;
        for (int column = 0; column < below.length; column++) {
            below[column] = handedOn[column].toArray();
            handOn(below[column], 0, below[column].length, handedOn);
            long height = Block.SIZE * (below[column].length + 1L);
            entries += Block.SIZE * height;
            multiplications += Block.SIZE * height * height / 2;
            if (entries > MOST_ENTRIES || multiplications > MOST_MULTIPLICATIONS) {
                throw new UnsolvableException(SolverFaults.text("unsolvable.dense"));
            }
        }
    }

    private static void handOn(int[] rows, int from, int to, IndexSet[] handedOn) {
        for (int p = from + 1; p < to; p++) {
            handedOn[rows[from]].add(rows[p]);
        }
    }
}
