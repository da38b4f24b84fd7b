package org.hyperstat.response;

/**
 * The points and weights of Gauss–Legendre quadrature on 0 ≤ u ≤ 1, ascending. They are found here by Newton's method
 * because loading a numerics library for them would add 0.4 s to every command.
 */
public final class GaussLegendre {
    private static final int NEWTON_STEPS = 6;

    private final double[] points;
    private final double[] weights;

    /** The rule that is exact for polynomials of a degree below twice its size. */
    public GaussLegendre(int size) {
        points = new double[size];
        weights = new double[size];
        for (int i = 0; i < size; i++) {
            double root = -StrictMath.cos(Math.PI * (i + 0.75) / (size + 0.5));
            for (int step = 0; step < NEWTON_STEPS; step++) {
                root -= legendre(size, root) / slope(size, root);
            }
            double slope = slope(size, root);
            points[i] = (1 + root) / 2;
            weights[i] = 1 / ((1 - root * root) * slope * slope);
        }
    }

    public int size() {
        return points.length;
    }

    public double point(int i) {
        return points[i];
    }

    public double weight(int i) {
        return weights[i];
    }

    /** Bonnet's recursion. */
    private static double legendre(int degree, double x) {
        double previous = 0;
        double current = 1;
        for (int k = 0; k < degree; k++) {
            double next = ((2 * k + 1) * x * current - k * previous) / (k + 1);
            previous = current;
            current = next;
        }
        return current;
    }

    private static double slope(int degree, double x) {
        return degree * (legendre(degree - 1, x) - x * legendre(degree, x)) / (1 - x * x);
    }
}
