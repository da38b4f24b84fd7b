package org.hyperstat.solver.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The unknowns u and the forces that satisfy every {@link Term} and balance the loads: Σ force · row = loads. They
 * minimise Σ (row · u − imposed)² / (2 flexibility) − loads · u under the constraints.
 *
 * <p>The rows together must have full column rank, and the constraints must be independent of each other; see
 * {@link Elimination}. The unknowns are eliminated as they are numbered, see {@link MinimumDegree}, and should all be
 * of one dimension, with rows whose entries are about 1.
 */
public final class ConstrainedMinimum {
    private static final double ACCURACY = 1e-11;
    private static final int MOST_PASSES = 100;

    /** Later passes only update the residuals, since computing them anew brings new rounding errors each time. */
    private static final int PASSES_WITH_NEW_RESIDUALS = 3;

    /** Where all forces or all unknowns vanish, their accuracy is judged against this share of the others. */
    private static final double VANISHING = 1e-6;

    private final List<Term> terms;
    private final double[] unknowns;
    private final double[] forces;

    private ConstrainedMinimum(int size, List<Term> terms) {
        this.terms = terms;
        unknowns = new double[size];
        forces = new double[terms.size()];
        for (int t = 0; t < forces.length; t++) {
            Term term = terms.get(t);
            forces[t] = term.isConstraint() ? 0 : -term.imposed() / term.flexibility();
        }
    }

    /**
     * Solves the equations; {@code loads} gives the load on each unknown.
     *
     * @throws UnsolvableException rather than give an inaccurate result
     */
    public static ConstrainedMinimum of(int unknowns, List<Term> terms, IntToDoubleFunction loads) {
        ConstrainedMinimum minimum = new ConstrainedMinimum(unknowns, terms);
        minimum.refine(new SaddlePoint(unknowns, terms), loads);
        return minimum;
    }

    public double unknown(int column) {
        return unknowns[column];
    }

    /** The force of the term at that place in the list. */
    public double force(int term) {
        return forces[term];
    }

    /**
     * Iterative refinement. The forces are summed step by step, not taken from the final unknowns: so they keep their
     * digits where a stiff part moves far.
     */
    private void refine(SaddlePoint equations, IntToDoubleFunction loads) {
        double[] unbalanced = new double[unknowns.length];
        double[] gaps = new double[forces.length];
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            if (pass < PASSES_WITH_NEW_RESIDUALS) {
                Arrays.setAll(unbalanced, loads);
                Arrays.setAll(gaps, t -> terms.get(t).imposed());
                deduct(unknowns, forces, unbalanced, gaps);
            }
            SaddlePoint.Step step = equations.solve(unbalanced, gaps);
            Arrays.setAll(unknowns, i -> unknowns[i] + step.unknowns[i]);
            Arrays.setAll(forces, t -> forces[t] + step.forces[t]);
            if (isNegligible(step, equations.weight())) {
                return;
            }
            deduct(step.unknowns, step.forces, unbalanced, gaps);
        }
        throw new UnsolvableException("its equations are too ill-conditioned");
    }

    private void deduct(double[] moved, double[] carried, double[] unbalanced, double[] gaps) {
        for (int t = 0; t < carried.length; t++) {
            Term term = terms.get(t);
            term.row().addTo(unbalanced, -carried[t]);
            if (term.isConstraint()) {
                gaps[t] -= term.row().dot(moved);
            }
        }
    }

    private boolean isNegligible(SaddlePoint.Step step, double stiffness) {
        double movement = largest(unknowns);
        double force = largest(forces);
        return Double.isFinite(movement + force)
                && largest(step.unknowns) <= ACCURACY * Math.max(movement, VANISHING * force / stiffness)
                && largest(step.forces) <= ACCURACY * Math.max(force, VANISHING * movement * stiffness);
    }

    private static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
