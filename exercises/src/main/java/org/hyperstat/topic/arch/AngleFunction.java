package org.hyperstat.topic.arch;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hyperstat.exercise.Terms;
import org.hyperstat.text.Figures;

/** A sum of multiples of {@link Elementary} functions: a moment along an arc, or the product of two. */
record AngleFunction(Map<Elementary, Double> factors) {
    /** Lever arms are linear in sin φ and cos φ, and a uniform load adds the square of one. */
    private static final List<Elementary> OF_MOMENTS =
            List.of(Elementary.ONE, Elementary.SIN, Elementary.COS, Elementary.SIN_SQUARED);

    /** A factor this small beside the others is the rounding error of a zero. */
    private static final double NOISE = 1e-8;

    /** Such a moment can vanish at four places of an arc, so it takes five values to tell it from all others. */
    private static final int SAMPLES = 5;

    /** The formula of a moment that is smooth between two angles, from some of its values. */
    static AngleFunction ofMoment(DoubleUnaryOperator moment, double from, double to) {
        int size = OF_MOMENTS.size();
        DMatrixRMaj powers = new DMatrixRMaj(SAMPLES, size);
        DMatrixRMaj values = new DMatrixRMaj(SAMPLES, 1);
        for (int row = 0; row < SAMPLES; row++) {
            double angle = from + (to - from) * (row + 0.5) / SAMPLES;
            values.set(row, moment.applyAsDouble(angle));
            for (int column = 0; column < size; column++) {
                powers.set(row, column, OF_MOMENTS.get(column).at(angle));
            }
        }
        DMatrixRMaj solved = new DMatrixRMaj(size, 1);
        CommonOps_DDRM.solve(powers, values, solved);
        Map<Elementary, Double> factors = new EnumMap<>(Elementary.class);
        OF_MOMENTS.forEach(power -> factors.put(power, solved.get(OF_MOMENTS.indexOf(power))));
        return cleaned(factors);
    }

    AngleFunction times(AngleFunction other) {
        Map<Elementary, Double> product = new EnumMap<>(Elementary.class);
        factors.forEach(
                (own, a) -> other.factors.forEach((its, b) -> product.merge(own.times(its), a * b, Double::sum)));
        return cleaned(product);
    }

    boolean isZero() {
        return factors.isEmpty();
    }

    double size() {
        return factors.values().stream().mapToDouble(Math::abs).sum();
    }

    double integral(ArcStretch stretch) {
        return factors.entrySet().stream()
                .mapToDouble(term -> term.getValue() * stretch.integral(term.getKey()))
                .sum();
    }

    /** The size of the terms that the integral of its product with another has before like powers are collected. */
    double termsWith(AngleFunction other, ArcStretch stretch) {
        return Terms.of(factors.entrySet().stream()
                .flatMapToDouble(own -> other.factors.entrySet().stream()
                        .mapToDouble(its -> own.getValue()
                                * its.getValue()
                                * stretch.integral(own.getKey().times(its.getKey())))));
    }

    String written() {
        return sum(power -> power == Elementary.ONE ? "" : " " + power.written());
    }

    /** Each factor times the value of its integral. */
    String writtenIntegral(ArcStretch stretch) {
        return sum(power -> " · " + Figures.factor(stretch.integral(power)));
    }

    private String sum(Function<Elementary, String> after) {
        StringBuilder sum = new StringBuilder();
        factors.forEach((power, factor) -> sum.append(sum.isEmpty() ? Figures.of(factor) : Figures.term(factor))
                .append(after.apply(power)));
        return sum.toString();
    }

    private static AngleFunction cleaned(Map<Elementary, Double> factors) {
        double size = 1 + new AngleFunction(factors).size();
        factors.values().removeIf(factor -> Math.abs(factor) < NOISE * size);
        return new AngleFunction(factors);
    }
}
