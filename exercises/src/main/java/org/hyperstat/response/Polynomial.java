package org.hyperstat.response;

import java.util.ArrayList;
import java.util.List;

/** A polynomial over 0 ≤ u ≤ 1, by its coefficients in rising powers. */
final class Polynomial {
    private static final int HALVINGS = 54;

    private final double[] coefficients;

    Polynomial(double... coefficients) {
        this.coefficients = coefficients;
    }

    double at(double u) {
        double value = 0;
        for (int power = coefficients.length - 1; power >= 0; power--) {
            value = value * u + coefficients[power];
        }
        return value;
    }

    /** The integral from 0, times a factor, plus a constant. */
    Polynomial antiderivative(double factor, double constant) {
        double[] integrated = new double[coefficients.length + 1];
        integrated[0] = constant;
        for (int power = 1; power < integrated.length; power++) {
            integrated[power] = factor * coefficients[power - 1] / power;
        }
        return new Polynomial(integrated);
    }

    /** 0, the turning points and 1, ascending: between two of them the polynomial is monotonic. */
    List<Double> monotonicBounds() {
        List<Double> bounds = new ArrayList<>();
        bounds.add(0.0);
        if (coefficients.length > 2) {
            Polynomial slope = derivative();
            List<Double> ofSlope = slope.monotonicBounds();
            for (int i = 1; i < ofSlope.size(); i++) {
                if ((slope.at(ofSlope.get(i - 1)) < 0) != (slope.at(ofSlope.get(i)) < 0)) {
                    bounds.add(slope.rootBetween(ofSlope.get(i - 1), ofSlope.get(i)));
                }
            }
        }
        bounds.add(1.0);
        return bounds;
    }

    /** The root between two places of opposite sign, to the last digit. */
    double rootBetween(double from, double to) {
        if (coefficients.length == 2) {
            return Math.max(from, Math.min(to, -coefficients[0] / coefficients[1]));
        }
        boolean negativeFirst = at(from) < 0;
        double low = from;
        double high = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if ((at(middle) < 0) == negativeFirst) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private Polynomial derivative() {
        double[] derived = new double[coefficients.length - 1];
        for (int power = 1; power < coefficients.length; power++) {
            derived[power - 1] = power * coefficients[power];
        }
        return new Polynomial(derived);
    }
}
