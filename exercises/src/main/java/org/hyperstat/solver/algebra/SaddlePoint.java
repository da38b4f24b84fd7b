package org.hyperstat.solver.algebra;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The factorised equations [K + w CᵀC, Cᵀ; C, 0] of a {@link ConstrainedMinimum}.
 *
 * <p>The part w CᵀC is no penalty: the constraints hold exactly, so it cancels for any w. It makes the first block
 * positive definite, and then no pivot vanishes as long as each multiplier comes after the unknowns that it ties.
 */
final class SaddlePoint {
    private final List<Term> terms;
    private final double weight;
    private final int[] placeOfUnknown;
    private final int[] placeOfMultiplier;
    private final int size;
    private final SymmetricFactors factors;

    /** A change of the unknowns, and of the force of each term. */
    static final class Step {
        final double[] unknowns;
        final double[] forces;

        Step(int unknowns, int terms) {
            this.unknowns = new double[unknowns];
            this.forces = new double[terms];
        }
    }

    SaddlePoint(int unknowns, List<Term> terms) {
        this.terms = terms;
        weight = middleStiffness(terms);
        placeOfUnknown = new int[unknowns];
        placeOfMultiplier = new int[terms.size()];
        size = assignPlaces();
        factors = new SymmetricFactors(assemble());
    }

    /** A stiffness in the middle of those that occur, by which forces and unknowns can be compared. */
    double weight() {
        return weight;
    }

    /** The step that takes up these loads, and closes the gap of each constraint. */
    Step solve(double[] loads, double[] gaps) {
        double[] x = new double[size];
        for (int unknown = 0; unknown < loads.length; unknown++) {
            x[placeOfUnknown[unknown]] = loads[unknown];
        }
        for (int t = 0; t < terms.size(); t++) {
            if (terms.get(t).isConstraint()) {
                SparseRow row = terms.get(t).row();
                x[placeOfMultiplier[t]] = gaps[t];
                for (int entry = 0; entry < row.size(); entry++) {
                    x[placeOfUnknown[row.column(entry)]] += weight * row.value(entry) * gaps[t];
                }
            }
        }
        factors.solve(x);
        Step step = new Step(loads.length, terms.size());
        Arrays.setAll(step.unknowns, unknown -> x[placeOfUnknown[unknown]]);
        for (int t = 0; t < terms.size(); t++) {
            Term term = terms.get(t);
            step.forces[t] =
                    term.isConstraint() ? x[placeOfMultiplier[t]] : term.row().dot(step.unknowns) / term.flexibility();
        }
        return step;
    }

    private static double middleStiffness(List<Term> terms) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (Term term : terms) {
            if (!term.isConstraint()) {
                least = Math.min(least, term.flexibility());
                most = Math.max(most, term.flexibility());
            }
        }
        return most == 0 ? 1 : 1 / (Math.sqrt(least) * Math.sqrt(most));
    }

    /** Keeps the unknowns in their order, puts each multiplier behind its last one, and returns the total. */
    private int assignPlaces() {
        int[] followers = new int[placeOfUnknown.length];
        for (int t = 0; t < terms.size(); t++) {
            if (terms.get(t).isConstraint()) {
                placeOfMultiplier[t] = ++followers[lastUnknown(terms.get(t))];
            }
        }
        int next = 0;
        for (int unknown = 0; unknown < placeOfUnknown.length; unknown++) {
            placeOfUnknown[unknown] = next;
            next += 1 + followers[unknown];
        }
        for (int t = 0; t < terms.size(); t++) {
            if (terms.get(t).isConstraint()) {
                placeOfMultiplier[t] += placeOfUnknown[lastUnknown(terms.get(t))];
            }
        }
        return next;
    }

    private static int lastUnknown(Term term) {
        return term.row().column(term.row().size() - 1);
    }

    private DMatrixSparseCSC assemble() {
        DMatrixSparseCSC upper = allocate();
        int[] filledTo = Arrays.copyOf(upper.col_idx, size);
        for (int t = 0; t < terms.size(); t++) {
            Term term = terms.get(t);
            SparseRow row = term.row();
            double stiffness = term.isConstraint() ? weight : 1 / term.flexibility();
            for (int k = 0; k < row.size(); k++) {
                int column = placeOfUnknown[row.column(k)];
                for (int i = 0; i <= k; i++) {
                    upper.nz_rows[filledTo[column]] = placeOfUnknown[row.column(i)];
                    upper.nz_values[filledTo[column]++] = stiffness * row.value(i) * row.value(k);
                }
                if (term.isConstraint()) {
                    upper.nz_rows[filledTo[placeOfMultiplier[t]]] = column;
                    upper.nz_values[filledTo[placeOfMultiplier[t]]++] = row.value(k);
                }
            }
        }
        return upper;
    }

    private DMatrixSparseCSC allocate() {
        int[] counts = new int[size];
        for (int t = 0; t < terms.size(); t++) {
            SparseRow row = terms.get(t).row();
            for (int k = 0; k < row.size(); k++) {
                counts[placeOfUnknown[row.column(k)]] += k + 1;
            }
            if (terms.get(t).isConstraint()) {
                counts[placeOfMultiplier[t]] = row.size();
            }
        }
        DMatrixSparseCSC upper =
                new DMatrixSparseCSC(size, size, Arrays.stream(counts).sum());
        upper.histogramToStructure(counts);
        return upper;
    }
}
