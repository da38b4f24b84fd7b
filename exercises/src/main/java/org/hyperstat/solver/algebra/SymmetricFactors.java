package org.hyperstat.solver.algebra;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/**
 * The factors L D Lᵀ of a sparse symmetric matrix, without pivoting. EJML's Cholesky cannot take the negative pivots
 * of Lagrange multipliers, so this is the same up-looking method on its elimination tree, without the roots.
 */
final class SymmetricFactors {
    /** About 240 MB. */
    private static final long MOST_ENTRIES = 20_000_000;

    /** Some ten seconds. */
    private static final long MOST_MULTIPLICATIONS = 10_000_000_000L;

    private final DMatrixSparseCSC lower;
    private final double[] diagonal;

    /** {@code upper} holds the upper triangle; entries in the same place add up. */
    SymmetricFactors(DMatrixSparseCSC upper) {
        int size = upper.numCols;
        int[] parent = new int[size];
        TriangularSolver_DSCC.eliminationTree(upper, false, parent, null);
        lower = allocate(upper, parent);
        diagonal = new double[size];
        factorise(upper, parent);
    }

    /** Replaces the right-hand side by the solution. */
    void solve(double[] x) {
        TriangularSolver_DSCC.solveL(lower, x);
        for (int i = 0; i < diagonal.length; i++) {
            x[i] /= diagonal[i];
        }
        TriangularSolver_DSCC.solveTranL(lower, x);
    }

    private static DMatrixSparseCSC allocate(DMatrixSparseCSC upper, int[] parent) {
        int size = upper.numCols;
        int[] pattern = new int[size];
        int[] marks = new int[size];
        int[] counts = new int[size];
        long entries = 0;
        long multiplications = 0;
        for (int row = 0; row < size; row++) {
            int first = TriangularSolver_DSCC.searchNzRowsElim(upper, row, parent, pattern, marks);
            for (int i = first; i < size; i++) {
                multiplications += counts[pattern[i]]++;
            }
            counts[row]++;
            entries += size - first + 1;
            if (entries > MOST_ENTRIES || multiplications > MOST_MULTIPLICATIONS) {
                throw new UnsolvableException(
                        "its equations are too densely coupled, as by thousands of inextensible members in one node");
            }
        }
        DMatrixSparseCSC lower = new DMatrixSparseCSC(size, size, (int) entries);
        lower.histogramToStructure(counts);
        return lower;
    }

    private void factorise(DMatrixSparseCSC upper, int[] parent) {
        int size = upper.numCols;
        int[] pattern = new int[size];
        int[] marks = new int[size];
        int[] filledTo = Arrays.copyOf(lower.col_idx, size);
        double[] x = new double[size];
        for (int row = 0; row < size; row++) {
            for (int p = upper.col_idx[row]; p < upper.col_idx[row + 1]; p++) {
                x[upper.nz_rows[p]] += upper.nz_values[p];
            }
            double pivot = x[row];
            x[row] = 0;
            for (int i = TriangularSolver_DSCC.searchNzRowsElim(upper, row, parent, pattern, marks); i < size; i++) {
                int column = pattern[i];
                double entry = x[column];
                x[column] = 0;
                for (int p = lower.col_idx[column] + 1; p < filledTo[column]; p++) {
                    x[lower.nz_rows[p]] -= lower.nz_values[p] * entry;
                }
                double factor = entry / diagonal[column];
                pivot -= factor * entry;
                store(filledTo[column]++, row, factor);
            }
            diagonal[row] = pivot;
            store(filledTo[row]++, row, 1);
        }
    }

    private void store(int place, int row, double value) {
        lower.nz_rows[place] = row;
        lower.nz_values[place] = value;
    }
}
