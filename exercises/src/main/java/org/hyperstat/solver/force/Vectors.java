package org.hyperstat.solver.force;

import java.util.List;

/** Arithmetic on the vectors of forces and deformations. */
final class Vectors {
    /** The share of the largest of like values below which a value is a rounded zero. */
    static final double ROUNDING = 1e-13;

    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The dot product, or zero if its terms cancel to less than that share of their sizes. */
    static double dot(double[] a, double[] b, double cancelled) {
        double size = 0;
        for (int i = 0; i < a.length; i++) {
            size += Math.abs(a[i] * b[i]);
        }
        double sum = dot(a, b);
        return Math.abs(sum) <= cancelled * size ? 0 : sum;
    }

    static void add(double[] sum, double factor, double[] vector) {
        for (int i = 0; factor != 0 && i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }

    /** The sum of at least one vector, each times its amount. */
    static double[] mix(double[] amounts, List<double[]> vectors) {
        double[] sum = new double[vectors.get(0).length];
        for (int i = 0; i < amounts.length; i++) {
            add(sum, amounts[i], vectors.get(i));
        }
        return sum;
    }

    static double largest(double[] vector) {
        double largest = 0;
        for (double entry : vector) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** Clears the rounded zeros in place, so that an unloaded member has no forces at all. */
    static double[] withoutRounding(double[] vector) {
        return clearUpTo(vector, ROUNDING * largest(vector));
    }

    static double[] clearUpTo(double[] vector, double limit) {
        for (int i = 0; i < vector.length; i++) {
            if (Math.abs(vector[i]) <= limit) {
                vector[i] = 0;
            }
        }
        return vector;
    }
}
