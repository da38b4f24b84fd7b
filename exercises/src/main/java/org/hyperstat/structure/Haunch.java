package org.hyperstat.structure;

/** A stretch at one end of a member over which EI grows to {@code ratio} times the member's. */
public sealed interface Haunch {
    double length();

    double ratio();

    /** EI / EI(t), with t from 0 at the haunch's inner end to 1 at the member's end. */
    double relativeFlexibility(double t);

    /** The depth grows along a straight line or a parabola, and EI with its cube. */
    record Deepening(double length, double ratio, boolean parabolic) implements Haunch {
        @Override
        public double relativeFlexibility(double t) {
            double depth = 1 + (Math.cbrt(ratio) - 1) * (parabolic ? t * t : t);
            return 1 / (depth * depth * depth);
        }
    }

    /** The law EI / EI(t) = 1 − (1 − 1/ratio) t^exponent; the ratio may be {@link Section#RIGID}. */
    record PowerLaw(double length, double ratio, double exponent) implements Haunch {
        @Override
        public double relativeFlexibility(double t) {
            return 1 - (1 - 1 / ratio) * Math.pow(t, exponent);
        }
    }
}
