package org.hyperstat.response;

import java.util.Arrays;

/** Gauss-Legendre points on 0 ≤ u ≤ 1, for integrating a function and for the polynomial through its values. */
final class GaussRule {
    /** Reproduces degree 5, a deflection under a linear load, and integrates degree 11. */
    static final GaussRule QUINTIC = new GaussRule(6);

    /** For what is smooth but no polynomial. */
    static final GaussRule FINE = new GaussRule(16);

    private static final double ROUNDING = 1e-14;
    private static final int TAIL = 4;

    private final double[] points;
    private final double[] weights;

    /** Row k takes the values at the points to the coefficient of the Legendre polynomial of degree k. */
    private final double[][] toLegendre;

    /** Row k holds the Legendre polynomial of degree k in powers of u. */
    private final double[][] toPowers;

    private GaussRule(int size) {
        GaussLegendre gauss = new GaussLegendre(size);
        points = new double[size];
        weights = new double[size];
        toLegendre = new double[size][size];
        toPowers = new double[size][];
        for (int i = 0; i < size; i++) {
            points[i] = gauss.point(i);
            weights[i] = gauss.weight(i);
            toPowers[i] = legendreInPowers(i);
            double previous = 0;
            double legendre = 1;
            for (int k = 0; k < size; k++) {
                toLegendre[k][i] = (2 * k + 1) * weights[i] * legendre;
                double next = ((2 * k + 1) * (2 * points[i] - 1) * legendre - k * previous) / (k + 1);
                previous = legendre;
                legendre = next;
            }
        }
    }

    int size() {
        return points.length;
    }

    double point(int i) {
        return points[i];
    }

    double weight(int i) {
        return weights[i];
    }

    /** The polynomial through the values at the points, without the degrees that only rounding put there. */
    Polynomial through(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        double[] powers = new double[size()];
        int degree = 0;
        for (int k = 0; k < size(); k++) {
            double coefficient = legendreCoefficient(k, values);
            if (Math.abs(coefficient) > ROUNDING * largest) {
                degree = k;
                for (int power = 0; power <= k; power++) {
                    powers[power] += coefficient * toPowers[k][power];
                }
            }
        }
        return new Polynomial(Arrays.copyOf(powers, degree + 1));
    }

    /** The size of the highest degrees in those values, which tells how well a polynomial follows them. */
    double tail(double[] values) {
        double tail = 0;
        for (int k = size() - TAIL; k < size(); k++) {
            tail = Math.max(tail, Math.abs(legendreCoefficient(k, values)));
        }
        return tail;
    }

    private double legendreCoefficient(int degree, double[] values) {
        // Taking one value out first gives a constant back to the last digit.
        double sum = degree == 0 ? values[0] : 0;
        for (int i = 1; i < values.length; i++) {
            sum += toLegendre[degree][i] * (values[i] - values[0]);
        }
        return sum;
    }

    private static double[] legendreInPowers(int degree) {
        double[] powers = new double[degree + 1];
        powers[0] = degree % 2 == 0 ? 1 : -1;
        for (int power = 1; power <= degree; power++) {
            powers[power] = -powers[power - 1] * (degree + power) * (degree - power + 1) / (power * power);
        }
        return powers;
    }
}
