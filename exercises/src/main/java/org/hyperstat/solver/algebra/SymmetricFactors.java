package org.hyperstat.solver.algebra;

import java.util.Arrays;

/**
 * A sparse symmetric matrix that is summed up and then replaced by its factors L D Lᵀ, without pivoting. EJML's
 * Cholesky cannot take the negative pivots of Lagrange multipliers. Vectors are indexed by the pattern's slots.
 */
final class SymmetricFactors {
    private final Couplings couplings;
    private final int[][] rowsBelow;
    private final Block[] diagonal;
    private final Block[][] below;

    SymmetricFactors(BlockPattern pattern) {
        couplings = pattern.couplings;
        rowsBelow = pattern.below;
        diagonal = new Block[rowsBelow.length];
        below = new Block[rowsBelow.length][];
        for (int column = 0; column < diagonal.length; column++) {
            diagonal[column] = Block.onDiagonal(pattern.rowsIn(column));
            below[column] = new Block[rowsBelow[column].length];
            for (int i = 0; i < below[column].length; i++) {
                below[column][i] = new Block();
            }
        }
    }

    /** Adds the lower triangle of factor · left · rightᵀ, for vectors that are zero outside that coupling. */
    void addProduct(int coupling, double factor, double[] left, double[] right) {
        int end = couplings.start[coupling + 1];
        for (int k = couplings.start[coupling]; k < end; k++) {
            int column = couplings.rows[k];
            diagonal[column].addProduct(factor, left, Block.SIZE * column, right, Block.SIZE * column);
            for (int i = k + 1; i < end; i++) {
                int row = couplings.rows[i];
                below[column][Arrays.binarySearch(rowsBelow[column], row)].addProduct(
                        factor, left, Block.SIZE * row, right, Block.SIZE * column);
            }
        }
    }

    void factorise() {
        Block undivided = new Block();
        for (int column = 0; column < diagonal.length; column++) {
            diagonal[column].factorise();
            // From the bottom up, so that the blocks further down are part of L already.
            for (int k = below[column].length - 1; k >= 0; k--) {
                below[column][k].divide(diagonal[column], undivided);
                updateLaterColumn(column, k, undivided);
            }
        }
    }

    /** Replaces the right-hand side by the solution. */
    void solve(double[] x) {
        for (int column = 0; column < diagonal.length; column++) {
            diagonal[column].solveL(x, Block.SIZE * column);
            for (int i = 0; i < below[column].length; i++) {
                below[column][i].subtractFromRows(x, Block.SIZE * rowsBelow[column][i], Block.SIZE * column);
            }
            diagonal[column].solveD(x, Block.SIZE * column);
        }
        for (int column = diagonal.length - 1; column >= 0; column--) {
            for (int i = 0; i < below[column].length; i++) {
                below[column][i].subtractFromColumns(x, Block.SIZE * rowsBelow[column][i], Block.SIZE * column);
            }
            diagonal[column].solveTransposedL(x, Block.SIZE * column);
        }
    }

    /** Eliminates a column from the one that its block k couples it with. */
    private void updateLaterColumn(int column, int k, Block undivided) {
        int[] rows = rowsBelow[column];
        int later = rows[k];
        diagonal[later].subtractProduct(below[column][k], undivided);
        int place = 0;
        for (int i = k + 1; i < rows.length; i++) {
            while (rowsBelow[later][place] != rows[i]) {
                place++;
            }
            below[later][place].subtractProduct(below[column][i], undivided);
        }
    }
}
