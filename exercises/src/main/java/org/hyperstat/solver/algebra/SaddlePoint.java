package org.hyperstat.solver.algebra;

import java.util.Arrays;

/**
 * The factorised equations [K + w CᵀC, Cᵀ; C, 0] of a {@link ConstrainedMinimum}.
 *
 * <p>The part w CᵀC is no penalty: the constraints hold exactly, so it cancels for any w. It makes the first block
 * positive definite, and then no pivot vanishes as long as each multiplier comes after the unknowns that it ties.
 */
final class SaddlePoint {
    private final Terms terms;
    private final double weight;

    /** The slot in the factors of each entry of a state. Of the forces, only the multipliers have one. */
    private final int[] slot;

    private final SymmetricFactors factors;

    /** A vector over the slots, which is zero between uses. */
    private final double[] x;

    SaddlePoint(Terms terms, double weight) {
        this.terms = terms;
        this.weight = weight;
        int[] row = new int[terms.unknowns + terms.count];
        BlockPattern pattern = new BlockPattern(couplings(assignRows(row), row));
        slot = new int[row.length];
        for (int i = 0; i < slot.length; i++) {
            slot[i] = i < terms.unknowns || terms.isConstraint(i - terms.unknowns) ? pattern.slot(row[i]) : -1;
        }
        x = new double[pattern.slots()];
        factors = new SymmetricFactors(pattern);
        assemble();
        factors.factorise();
    }

    /** Finds the change of state that removes a residual. */
    void solve(double[] residual, double[] change) {
        setRightHandSide(residual);
        factors.solve(x);
        for (int unknown = 0; unknown < terms.unknowns; unknown++) {
            change[unknown] = x[slot[unknown]];
        }
        for (int t = 0; t < terms.count; t++) {
            int force = terms.unknowns + t;
            change[force] = terms.isConstraint(t) ? x[slot[force]] : terms.dot(t, change) / terms.flexibility[t];
        }
        Arrays.fill(x, 0);
    }

    private void setRightHandSide(double[] residual) {
        for (int unknown = 0; unknown < terms.unknowns; unknown++) {
            x[slot[unknown]] = residual[unknown];
        }
        for (int t = 0; t < terms.count; t++) {
            if (terms.isConstraint(t)) {
                double gap = residual[terms.unknowns + t];
                x[slot[terms.unknowns + t]] = gap;
                for (int p = terms.start[t]; p < terms.start[t + 1]; p++) {
                    x[slot[terms.columns[p]]] += weight * terms.values[p] * gap;
                }
            }
        }
    }

    /** Keeps the unknowns in their order, puts each multiplier behind its last one, and returns the number of rows. */
    private int assignRows(int[] row) {
        int[] followers = new int[terms.unknowns];
        for (int t = 0; t < terms.count; t++) {
            if (terms.isConstraint(t)) {
                row[terms.unknowns + t] = ++followers[lastUnknown(t)];
            }
        }
        int next = 0;
        for (int unknown = 0; unknown < terms.unknowns; unknown++) {
            row[unknown] = next;
            next += 1 + followers[unknown];
        }
        for (int t = 0; t < terms.count; t++) {
            if (terms.isConstraint(t)) {
                row[terms.unknowns + t] += row[lastUnknown(t)];
            }
        }
        return next;
    }

    private int lastUnknown(int term) {
        return terms.columns[terms.start[term + 1] - 1];
    }

    /** Each term couples its unknowns, and its multiplier if it has one. */
    private Couplings couplings(int size, int[] row) {
        int[] start = new int[terms.count + 1];
        int[] coupled = new int[terms.start[terms.count] + size - terms.unknowns];
        int filled = 0;
        for (int t = 0; t < terms.count; t++) {
            for (int p = terms.start[t]; p < terms.start[t + 1]; p++) {
                coupled[filled++] = row[terms.columns[p]];
            }
            if (terms.isConstraint(t)) {
                coupled[filled++] = row[terms.unknowns + t];
            }
            start[t + 1] = filled;
        }
        return new Couplings(size, start, coupled);
    }

    private void assemble() {
        double[] multiplier = new double[x.length];
        for (int t = 0; t < terms.count; t++) {
            for (int p = terms.start[t]; p < terms.start[t + 1]; p++) {
                x[slot[terms.columns[p]]] = terms.values[p];
            }
            factors.addProduct(t, terms.isConstraint(t) ? weight : 1 / terms.flexibility[t], x, x);
            if (terms.isConstraint(t)) {
                multiplier[slot[terms.unknowns + t]] = 1;
                factors.addProduct(t, 1, multiplier, x);
                multiplier[slot[terms.unknowns + t]] = 0;
            }
            for (int p = terms.start[t]; p < terms.start[t + 1]; p++) {
                x[slot[terms.columns[p]]] = 0;
            }
        }
    }
}
