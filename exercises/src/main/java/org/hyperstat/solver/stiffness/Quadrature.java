package org.hyperstat.solver.stiffness;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.hyperstat.response.GaussLegendre;

/** Gauss–Legendre quadrature over any interval. */
final class Quadrature {
    /** Exact to the fifth degree, and so for everything on a prismatic member under linearly varying loads. */
    static final Quadrature PRISMATIC = new Quadrature(3);

    /** For haunches and curves, on intervals over which it has converged. */
    static final Quadrature FINE = new Quadrature(10);

    private final GaussLegendre standard;

    private Quadrature(int points) {
        standard = new GaussLegendre(points);
    }

    int size() {
        return standard.size();
    }

    double point(int i, double from, double to) {
        return from + (to - from) * standard.point(i);
    }

    double weight(int i, double from, double to) {
        return (to - from) * standard.weight(i);
    }

    double integral(DoubleUnaryOperator function, double from, double to) {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            sum += weight(i, from, to) * function.applyAsDouble(point(i, from, to));
        }
        return sum;
    }

    /** The integral along a member's axis, between two values of its parameter. */
    Screw resultant(DoubleFunction<Screw> perParameter, double from, double to) {
        Screw sum = Screw.ZERO;
        for (int i = 0; i < size(); i++) {
            sum = sum.plus(weight(i, from, to), perParameter.apply(point(i, from, to)));
        }
        return sum;
    }
}
