package org.hyperstat.solver.force;

import org.ejml.data.DMatrixRMaj;

/**
 * Inverts a matrix in place, with partial pivoting. The equations of statics and their inverse are mostly zeros, and
 * passing over those makes this several times faster than EJML's dense inverse.
 */
final class GaussJordan {
    private final double[] entries;
    private final int size;

    /** The columns in which the pivot's row has entries. */
    private final int[] filled;

    private GaussJordan(DMatrixRMaj square) {
        entries = square.data;
        size = square.numRows;
        filled = new int[size];
    }

    /** A singular matrix gets entries that are huge or not finite. */
    static void invert(DMatrixRMaj square) {
        GaussJordan matrix = new GaussJordan(square);
        int[] swappedWith = new int[matrix.size];
        for (int pivot = 0; pivot < matrix.size; pivot++) {
            swappedWith[pivot] = matrix.largestFrom(pivot);
            matrix.swap(pivot * matrix.size, swappedWith[pivot] * matrix.size, 1);
            matrix.eliminate(pivot);
        }
        // Swapped rows of a matrix are swapped columns of its inverse.
        for (int pivot = matrix.size - 1; pivot >= 0; pivot--) {
            matrix.swap(pivot, swappedWith[pivot], matrix.size);
        }
    }

    private int largestFrom(int pivot) {
        int largest = pivot;
        for (int row = pivot + 1; row < size; row++) {
            if (Math.abs(entries[row * size + pivot]) > Math.abs(entries[largest * size + pivot])) {
                largest = row;
            }
        }
        return largest;
    }

    /** Swaps two rows or two columns, given by their first entries and the distance to the next. */
    private void swap(int one, int other, int stride) {
        for (int offset = 0; one != other && offset < size * stride; offset += stride) {
            double kept = entries[one + offset];
            entries[one + offset] = entries[other + offset];
            entries[other + offset] = kept;
        }
    }

    /** Clears the pivot's column, whose place a column of the inverse takes. */
    private void eliminate(int pivot) {
        int pivotRow = pivot * size;
        double divisor = entries[pivotRow + pivot];
        entries[pivotRow + pivot] = 1;
        int count = 0;
        for (int column = 0; column < size; column++) {
            if (entries[pivotRow + column] != 0) {
                entries[pivotRow + column] /= divisor;
                filled[count++] = column;
            }
        }
        for (int row = 0; row < size * size; row += size) {
            double factor = entries[row + pivot];
            if (factor != 0 && row != pivotRow) {
                entries[row + pivot] = 0;
                for (int i = 0; i < count; i++) {
                    entries[row + filled[i]] -= factor * entries[pivotRow + filled[i]];
                }
            }
        }
    }
}
