package org.hyperstat.solver.algebra;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * The factorised equations [K + w CᵀC, Cᵀ; C, 0] of a {@link ConstrainedMinimum}.
 *
 * <p>The part w CᵀC is no penalty: the constraints hold exactly, so it cancels for any w. It makes the first block
 * positive definite, and then no pivot vanishes as long as each multiplier comes after the unknowns that it ties.
 */
final class SaddlePoint {
    private final Terms terms;
    private final double weight;
    private final int[] placeOfUnknown;
    private final int[] placeOfMultiplier;
    private final int size;
    private final SymmetricFactors factors;

    SaddlePoint(Terms terms, double weight) {
        this.terms = terms;
        this.weight = weight;
        placeOfUnknown = new int[terms.unknowns];
        placeOfMultiplier = new int[terms.count];
        size = assignPlaces();
        factors = new SymmetricFactors(assemble());
    }

    /** Finds the change of state that removes a residual. */
    void solve(double[] residual, double[] change) {
        double[] x = rightHandSide(residual);
        factors.solve(x);
        for (int unknown = 0; unknown < terms.unknowns; unknown++) {
            change[unknown] = x[placeOfUnknown[unknown]];
        }
        for (int t = 0; t < terms.count; t++) {
            change[terms.unknowns + t] =
                    terms.isConstraint(t) ? x[placeOfMultiplier[t]] : terms.dot(t, change) / terms.flexibility[t];
        }
    }

    private double[] rightHandSide(double[] residual) {
        double[] x = new double[size];
        for (int unknown = 0; unknown < terms.unknowns; unknown++) {
            x[placeOfUnknown[unknown]] = residual[unknown];
        }
        for (int t = 0; t < terms.count; t++) {
            if (terms.isConstraint(t)) {
                double gap = residual[terms.unknowns + t];
                x[placeOfMultiplier[t]] = gap;
                for (int p = terms.start[t]; p < terms.start[t + 1]; p++) {
                    x[place(p)] += weight * terms.values[p] * gap;
                }
            }
        }
        return x;
    }

    /** Keeps the unknowns in their order, puts each multiplier behind its last one, and returns the total. */
    private int assignPlaces() {
        int[] followers = new int[terms.unknowns];
        for (int t = 0; t < terms.count; t++) {
            if (terms.isConstraint(t)) {
                placeOfMultiplier[t] = ++followers[terms.columns[terms.start[t + 1] - 1]];
            }
        }
        int next = 0;
        for (int unknown = 0; unknown < terms.unknowns; unknown++) {
            placeOfUnknown[unknown] = next;
            next += 1 + followers[unknown];
        }
        for (int t = 0; t < terms.count; t++) {
            if (terms.isConstraint(t)) {
                placeOfMultiplier[t] += place(terms.start[t + 1] - 1);
            }
        }
        return next;
    }

    private int place(int entry) {
        return placeOfUnknown[terms.columns[entry]];
    }

    private DMatrixSparseCSC assemble() {
        DMatrixSparseCSC upper = allocate();
        int[] filledTo = Arrays.copyOf(upper.col_idx, size);
        for (int t = 0; t < terms.count; t++) {
            double stiffness = terms.isConstraint(t) ? weight : 1 / terms.flexibility[t];
            for (int k = terms.start[t]; k < terms.start[t + 1]; k++) {
                int column = place(k);
                for (int i = terms.start[t]; i <= k; i++) {
                    upper.nz_rows[filledTo[column]] = place(i);
                    upper.nz_values[filledTo[column]++] = stiffness * terms.values[i] * terms.values[k];
                }
                if (terms.isConstraint(t)) {
                    upper.nz_rows[filledTo[placeOfMultiplier[t]]] = column;
                    upper.nz_values[filledTo[placeOfMultiplier[t]]++] = terms.values[k];
                }
            }
        }
        // Many terms meet in one place, and the factorisation runs through the entries three times.
        CommonOps_DSCC.duplicatesAdd(upper, null);
        return upper;
    }

    private DMatrixSparseCSC allocate() {
        int[] counts = new int[size];
        int entries = 0;
        for (int t = 0; t < terms.count; t++) {
            int length = terms.start[t + 1] - terms.start[t];
            for (int k = 0; k < length; k++) {
                counts[place(terms.start[t] + k)] += k + 1;
                entries += k + 1;
            }
            if (terms.isConstraint(t)) {
                counts[placeOfMultiplier[t]] = length;
                entries += length;
            }
        }
        DMatrixSparseCSC upper = new DMatrixSparseCSC(size, size, entries);
        upper.histogramToStructure(counts);
        return upper;
    }
}
