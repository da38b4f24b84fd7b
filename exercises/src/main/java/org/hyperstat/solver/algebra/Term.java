package org.hyperstat.solver.algebra;

/**
 * One equation {@code row · u − imposed = flexibility · force} of a {@link ConstrainedMinimum}. With a flexibility of
 * zero it is an exact constraint, and its force is the Lagrange multiplier.
 */
public record Term(SparseRow row, double flexibility, double imposed) {
    public boolean isConstraint() {
        return flexibility == 0;
    }
}
