package org.hyperstat.topic.pulsating;

/** Mettler's approximations for the amplitude A = z/h of one mode, and for its stability. They hold up to ε = 0.1. */
final class Resonance {
    static final double LARGEST_PULSATION = 0.1;

    private Resonance() {}

    /** Away from ω₁ and ω₁/2, where damping does not matter. */
    static double away(double pulsation, double ratio) {
        return pulsation / Math.abs(1 - ratio * ratio);
    }

    /** The peak of a simple damped oscillator. */
    static double simplePeak(double pulsation, double decrement) {
        return pulsation * Math.PI / decrement;
    }

    /** λ, which says how much the pulsating stiffness raises that peak. */
    static double feedback(double pulsation, double decrement) {
        return pulsation * simplePeak(pulsation, decrement) / 2;
    }

    /** The real root u of u³ + u = λ, by Cardano's formula. */
    static double detuning(double feedback) {
        double root = Math.sqrt(feedback * feedback / 4 + 1.0 / 27);
        return Math.cbrt(feedback / 2 + root) + Math.cbrt(feedback / 2 - root);
    }

    /** The factor on the simple peak. From λ = 2 on the vibration grows without bound, and there is none. */
    static double peakFactor(double feedback) {
        double square = Math.pow(detuning(feedback), 2);
        return feedback < 2 ? Math.sqrt(1 + square) / (1 - square * square) : Double.NaN;
    }

    /** The peak at ω₁/2, as the sum of its first two harmonics. */
    static double halfPeak(double pulsation, double decrement) {
        return 4 * pulsation / 3 + 4 * feedback(pulsation, decrement) / 3;
    }

    /** ε₀, above which a vibration grows at twice the natural frequency. */
    static double threshold(double decrement) {
        return 2 * decrement / Math.PI;
    }

    /** The same at the natural frequency itself, where λ = 2. */
    static double secondThreshold(double decrement) {
        return 2 * Math.sqrt(decrement / Math.PI);
    }

    /** The frequency ratio at the lower (side −1) or upper (+1) edge of the region of growth about 2, for ε ≥ ε₀. */
    static double edge(double pulsation, double decrement, int side) {
        double threshold = threshold(decrement);
        return 2 * Math.sqrt(1 + side * Math.sqrt(pulsation * pulsation - threshold * threshold) / 2);
    }
}
