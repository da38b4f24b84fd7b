package org.hyperstat.solver.algebra;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The terms of a {@link ConstrainedMinimum}, packed into a few arrays because every pass runs through all of them.
 *
 * <p>A <em>state</em> holds the unknowns and then the force of each term. A <em>residual</em> holds the load that is
 * left on each unknown and then the gap that is left in each constraint.
 */
final class Terms {
    final int unknowns;
    final int count;
    /** The entries of term t lie from {@code start[t]} to before {@code start[t + 1]}, in ascending columns. */
    final int[] start;

    final int[] columns;
    final double[] values;
    final double[] flexibility;
    private final double[] imposed;

    Terms(int unknowns, List<Term> terms) {
        this.unknowns = unknowns;
        count = terms.size();
        start = new int[count + 1];
        for (int t = 0; t < count; t++) {
            start[t + 1] = start[t] + terms.get(t).row().size();
        }
        columns = new int[start[count]];
        values = new double[start[count]];
        flexibility = new double[count];
        imposed = new double[count];
        for (int t = 0; t < count; t++) {
            Term term = terms.get(t);
            flexibility[t] = term.flexibility();
            imposed[t] = term.imposed();
            for (int entry = 0; entry < term.row().size(); entry++) {
                columns[start[t] + entry] = term.row().column(entry);
                values[start[t] + entry] = term.row().value(entry);
            }
        }
    }

    boolean isConstraint(int term) {
        return flexibility[term] == 0;
    }

    /** The geometric mean of the extreme stiffnesses, by which forces and unknowns can be compared. */
    double middleStiffness() {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (double value : flexibility) {
            if (value > 0 && value < least) {
                least = value;
            }
            if (value > most) {
                most = value;
            }
        }
        return most == 0 ? 1 : 1 / (Math.sqrt(least) * Math.sqrt(most));
    }

    /** The state in which all unknowns are held at zero. */
    double[] heldState() {
        double[] state = new double[unknowns + count];
        for (int t = 0; t < count; t++) {
            state[unknowns + t] = isConstraint(t) ? 0 : -imposed[t] / flexibility[t];
        }
        return state;
    }

    void findResidual(double[] state, IntToDoubleFunction loads, double[] residual) {
        for (int unknown = 0; unknown < unknowns; unknown++) {
            residual[unknown] = loads.applyAsDouble(unknown);
        }
        System.arraycopy(imposed, 0, residual, unknowns, count);
        deduct(state, residual);
    }

    /** Takes from a residual what a change of state carries and closes. */
    void deduct(double[] change, double[] residual) {
        for (int t = 0; t < count; t++) {
            addRow(t, -change[unknowns + t], residual);
            if (isConstraint(t)) {
                residual[unknowns + t] -= dot(t, change);
            }
        }
    }

    double dot(int term, double[] vector) {
        double sum = 0;
        for (int p = start[term]; p < start[term + 1]; p++) {
            sum += values[p] * vector[columns[p]];
        }
        return sum;
    }

    private void addRow(int term, double factor, double[] vector) {
        if (factor == 0) {
            return;
        }
        for (int p = start[term]; p < start[term + 1]; p++) {
            vector[columns[p]] += factor * values[p];
        }
    }
}
