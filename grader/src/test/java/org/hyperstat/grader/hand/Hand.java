package org.hyperstat.grader.hand;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The arithmetic of one who writes every product, sum and quotient down with so many figures, and goes on with that. */
record Hand(int figures, DoubleUnaryOperator slip) {
    /** Anything smaller is the solver's way to say zero. */
    static final double NOISE = 1e-9;

    Hand(int figures) {
        this(figures, DoubleUnaryOperator.identity());
    }

    double round(double exact) {
        double value = slip.applyAsDouble(exact);
        if (!Double.isFinite(value)) {
            return value;
        }
        // The first rounding makes a half of 0.12499999999, which is then rounded up.
        return Math.abs(value) < NOISE
                ? 0
                : new BigDecimal(value, new MathContext(13))
                        .round(new MathContext(figures))
                        .doubleValue();
    }

    /** A sum of written products. */
    double sum(double... products) {
        return sum(Arrays.stream(products));
    }

    double sum(DoubleStream products) {
        return round(products.map(this::round).sum());
    }

    /** Solves a·x + load = 0 by Gauss elimination in the order of the equations. */
    double[] gauss(double[][] a, double[] load) {
        int n = load.length;
        double[][] rows = new double[n][];
        for (int i = 0; i < n; i++) {
            rows[i] = Arrays.copyOf(a[i], n + 1);
            rows[i][n] = load[i];
            for (int pivot = 0; pivot < i; pivot++) {
                double factor = round(rows[i][pivot] / rows[pivot][pivot]);
                for (int k = pivot + 1; k <= n; k++) {
                    rows[i][k] = sum(rows[i][k], -factor * rows[pivot][k]);
                }
            }
        }
        double[] x = new double[n];
        for (int i = n - 1; i >= 0; i--) {
            double[] row = rows[i];
            double known = sum(IntStream.rangeClosed(i + 1, n).mapToDouble(k -> k == n ? row[k] : row[k] * x[k]));
            x[i] = round(-known / row[i]);
        }
        return isFinite(x) ? x : withOneMore().gauss(a, load);
    }

    /** The same by Cramer's rule. */
    double[] cramer(double[][] a, double[] load) {
        double[] x = new double[load.length];
        for (int k = 0; k < x.length; k++) {
            // The matrix is symmetric, so a row may be replaced in place of a column.
            double[][] replaced = a.clone();
            replaced[k] = load;
            x[k] = round(-determinant(replaced) / determinant(a));
        }
        return isFinite(x) ? x : withOneMore().cramer(a, load);
    }

    /** By the rule of Sarrus, for at most three rows. */
    private double determinant(double[][] a) {
        return switch (a.length) {
            case 1 -> a[0][0];
            case 2 -> sum(a[0][0] * a[1][1], -a[0][1] * a[1][0]);
            case 3 ->
                sum(IntStream.range(0, 3)
                        .boxed()
                        .flatMapToDouble(k -> DoubleStream.of(
                                a[0][k] * a[1][(k + 1) % 3] * a[2][(k + 2) % 3],
                                -a[0][k] * a[1][(k + 2) % 3] * a[2][(k + 1) % 3])));
            default -> throw new IllegalArgumentException("nobody solves " + a.length + " equations by determinants");
        };
    }

    /** One who would have to divide by zero solves the equations again with a further figure. */
    private Hand withOneMore() {
        if (figures > 12) {
            throw new ArithmeticException("the rounded equations are singular");
        }
        return new Hand(figures + 1, slip);
    }

    private static boolean isFinite(double[] values) {
        return Arrays.stream(values).allMatch(Double::isFinite);
    }
}
