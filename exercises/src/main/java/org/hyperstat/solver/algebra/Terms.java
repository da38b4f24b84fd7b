package org.hyperstat.solver.algebra;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The terms of a {@link ConstrainedMinimum}, packed into a few arrays because every pass runs through all of them.
 *
 * <p>A <em>state</em> holds the unknowns and then the force of each term. A <em>residual</em> holds the load that is
 * left on each unknown and then the gap that is left in each constraint.
 */
public final class Terms {
    /** A member's mode mostly moves two or three of the unknowns at each end. */
    private static final int USUAL_ENTRIES = 4;

    final int unknowns;
    int count;
    /** The entries of term t lie from {@code start[t]} to before {@code start[t + 1]}, in ascending columns. */
    final int[] start;

    int[] columns;
    double[] values;
    final double[] flexibility;
    private final double[] imposed;

    /** With room for at most that many terms. */
    public Terms(int unknowns, int most) {
        this.unknowns = unknowns;
        start = new int[most + 1];
        columns = new int[USUAL_ENTRIES * most];
        values = new double[columns.length];
        flexibility = new double[most];
        imposed = new double[most];
    }

    public void add(Term term) {
        SparseRow row = term.row();
        makeRoom(row.size());
        for (int entry = 0; entry < row.size(); entry++) {
            columns[start[count] + entry] = row.column(entry);
            values[start[count] + entry] = row.value(entry);
        }
        close(row.size(), term.flexibility(), term.imposed());
    }

    /** Adds a {@link Term} without making one, and empties the row for the next. */
    public void add(SparseRow.Builder row, double flexibility, double imposed) {
        makeRoom(row.size());
        close(row.moveTo(columns, values, start[count]), flexibility, imposed);
    }

    private void makeRoom(int entries) {
        if (start[count] + entries > columns.length) {
            columns = Arrays.copyOf(columns, 2 * start[count] + entries);
            values = Arrays.copyOf(values, columns.length);
        }
    }

    private void close(int entries, double itsFlexibility, double itsImposed) {
        flexibility[count] = itsFlexibility;
        imposed[count] = itsImposed;
        start[count + 1] = start[count] + entries;
        count++;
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
