package org.hyperstat.solver.algebra;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hyperstat.solver.fault.SolverFaults;

/**
 * The unknowns u and the forces that satisfy every {@link Term} and balance the loads: Σ force · row = loads. They
 * minimise Σ (row · u − imposed)² / (2 flexibility) − loads · u under the constraints.
 *
 * <p>The rows together must have full column rank, and the constraints must be independent of each other; see
 * {@link Elimination}. The unknowns are eliminated as they are numbered, see {@link MinimumDegree}, and should all be
 * of one dimension, with rows whose entries are about 1.
 *
 * <p>The solution is refined until it no longer changes. The forces are summed step by step, not taken from the final
 * unknowns: so they keep their digits where a stiff part moves far.
 */
public final class ConstrainedMinimum {
    private static final double ACCURACY = 1e-11;
    private static final int PLAIN_PASSES = 3;
    private static final int ACCELERATED_PASSES = 60;

    /** Where all forces or all unknowns vanish, their accuracy is judged against this share of the others. */
    private static final double VANISHING = 1e-6;

    private final int unknowns;
    private final double stiffness;
    private final double[] state;

    private ConstrainedMinimum(Terms terms) {
        unknowns = terms.unknowns;
        stiffness = terms.middleStiffness();
        state = terms.heldState();
    }

    /**
     * Solves the equations; {@code loads} gives the load on each unknown.
     *
     * @throws UnsolvableException rather than give an inaccurate result
     */
    public static ConstrainedMinimum of(int unknowns, List<Term> terms, IntToDoubleFunction loads) {
        Terms packed = new Terms(unknowns, terms.size());
        terms.forEach(packed::add);
        return of(packed, loads);
    }

    /** The same for terms that are packed already. */
    public static ConstrainedMinimum of(Terms terms, IntToDoubleFunction loads) {
        ConstrainedMinimum minimum = new ConstrainedMinimum(terms);
        minimum.refine(terms, loads);
        return minimum;
    }

    public double unknown(int column) {
        return state[column];
    }

    /** The force of the term at that place in the list. */
    public double force(int term) {
        return state[unknowns + term];
    }

    private void refine(Terms terms, IntToDoubleFunction loads) {
        SaddlePoint equations = new SaddlePoint(terms, stiffness);
        double[] residual = new double[state.length];
        double[] step = new double[state.length];
        for (int pass = 0; pass < PLAIN_PASSES; pass++) {
            terms.findResidual(state, loads, residual);
            equations.solve(residual, step);
            take(step);
            if (isNegligible(step, residual)) {
                return;
            }
        }
        // From here on the residual is only updated, since finding it anew brings new rounding errors each time.
        Acceleration acceleration = new Acceleration(state.length, i -> i < unknowns ? 1 : 1 / stiffness);
        for (int pass = 0; pass < ACCELERATED_PASSES; pass++) {
            terms.deduct(step, residual);
            equations.solve(residual, step);
            if (isNegligible(step, residual)) {
                take(step);
                return;
            }
            acceleration.improve(step);
            take(step);
        }
        throw new UnsolvableException(SolverFaults.text("unsolvable.illConditioned"));
    }

    private void take(double[] step) {
        for (int i = 0; i < state.length; i++) {
            state[i] += step[i];
        }
    }

    private boolean isNegligible(double[] step, double[] residual) {
        double movement = largest(state, 0, unknowns);
        double force = largest(state, unknowns, state.length);
        double negligibleMovement = ACCURACY * Math.max(movement, VANISHING * force / stiffness);
        double negligibleForce = ACCURACY * Math.max(force, VANISHING * movement * stiffness);
        return Double.isFinite(movement + force)
                && largest(step, 0, unknowns) <= negligibleMovement
                && largest(step, unknowns, state.length) <= negligibleForce
                && largest(residual, 0, unknowns) <= negligibleForce;
    }

    private static double largest(double[] values, int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            double size = Math.abs(values[i]);
            if (size > largest || Double.isNaN(size)) {
                largest = size;
            }
        }
        return largest;
    }
}
