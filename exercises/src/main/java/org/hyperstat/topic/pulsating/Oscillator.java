package org.hyperstat.topic.pulsating;

import java.util.stream.IntStream;

/**
 * The equation of one mode, r² v″ + (ϑ/π) r v′ + (1 − ε cos s) v = ε cos s with s = ωt and r = ω/ω_k, solved by
 * integrating over one period. It uses none of the approximations of {@link Resonance}.
 */
record Oscillator(double pulsation, double decrement) {
    /** Enough for 0.1 % down to r = 0.3. */
    private static final int STEPS = 128;

    private static final double STEP = 2 * Math.PI / STEPS;
    private static final int HALVINGS = 12;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** At every half step. */
    private static final double[] COSINES = IntStream.rangeClosed(0, 2 * STEPS)
            .mapToDouble(i -> StrictMath.cos(i * STEP / 2))
            .toArray();

    /** The displacement after each step, and the velocity at the end. */
    private static final class Path {
        final double[] displacements = new double[STEPS];
        double velocity;

        double displacement() {
            return displacements[STEPS - 1];
        }
    }

    /** The least ε at which a free vibration grows at r = 2, by bisection. */
    static double threshold(double decrement) {
        double decaying = 0;
        double growing = 2 * decrement;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (decaying + growing) / 2;
            if (new Oscillator(middle, decrement).multiplier(2) > 1) {
                growing = middle;
            } else {
                decaying = middle;
            }
        }
        return (decaying + growing) / 2;
    }

    /** The size of the larger Floquet multiplier: the factor by which a free vibration grows in one period. */
    double multiplier(double ratio) {
        Path displaced = integrate(ratio, 1, 0, 0);
        Path pushed = integrate(ratio, 0, 1, 0);
        double halfTrace = (displaced.displacement() + pushed.velocity) / 2;
        double determinant = displaced.displacement() * pushed.velocity - pushed.displacement() * displaced.velocity;
        double discriminant = halfTrace * halfTrace - determinant;
        return discriminant > 0 ? Math.abs(halfTrace) + Math.sqrt(discriminant) : Math.sqrt(determinant);
    }

    /** Half the range of the steady vibration: the one that ends a period as it began it. */
    double amplitude(double ratio) {
        Path displaced = integrate(ratio, 1, 0, 0);
        Path pushed = integrate(ratio, 0, 1, 0);
        Path forced = integrate(ratio, 0, 0, pulsation);
        double lostDisplacement = 1 - displaced.displacement();
        double lostVelocity = 1 - pushed.velocity;
        double determinant = lostDisplacement * lostVelocity - pushed.displacement() * displaced.velocity;
        double start = (forced.displacement() * lostVelocity + pushed.displacement() * forced.velocity) / determinant;
        double speed = (forced.velocity * lostDisplacement + displaced.velocity * forced.displacement()) / determinant;
        double highest = start;
        double lowest = start;
        for (int i = 0; i < STEPS; i++) {
            double value =
                    forced.displacements[i] + start * displaced.displacements[i] + speed * pushed.displacements[i];
            highest = Math.max(highest, value);
            lowest = Math.min(lowest, value);
        }
        return (highest - lowest) / 2;
    }

    /** The greatest amplitude within the width of a resonance about that ratio, by golden section. */
    double peakNear(double ratio) {
        // The outer end is always the one that is nearer to the best point so far.
        double outer = ratio * (1 - decrement / Math.PI);
        double other = ratio * (1 + decrement / Math.PI);
        double best = other + GOLDEN * (outer - other);
        double greatest = amplitude(best);
        for (int i = 0; i < HALVINGS; i++) {
            double trial = outer + GOLDEN * (other - outer);
            double amplitude = amplitude(trial);
            if (amplitude > greatest) {
                outer = best;
                best = trial;
                greatest = amplitude;
            } else {
                other = outer;
                outer = trial;
            }
        }
        return greatest;
    }

    /** The classical Runge–Kutta method. */
    private Path integrate(double ratio, double displacement, double velocity, double drive) {
        double damping = decrement / (Math.PI * ratio);
        double mobility = 1 / (ratio * ratio);
        Path path = new Path();
        double v = displacement;
        double w = velocity;
        for (int i = 0; i < STEPS; i++) {
            double a1 = mobility * force(2 * i, v, drive) - damping * w;
            double w2 = w + STEP / 2 * a1;
            double a2 = mobility * force(2 * i + 1, v + STEP / 2 * w, drive) - damping * w2;
            double w3 = w + STEP / 2 * a2;
            double a3 = mobility * force(2 * i + 1, v + STEP / 2 * w2, drive) - damping * w3;
            double w4 = w + STEP * a3;
            double a4 = mobility * force(2 * i + 2, v + STEP * w3, drive) - damping * w4;
            v += STEP / 6 * (w + 2 * w2 + 2 * w3 + w4);
            w += STEP / 6 * (a1 + 2 * a2 + 2 * a3 + a4);
            path.displacements[i] = v;
        }
        path.velocity = w;
        return path;
    }

    private double force(int halfStep, double displacement, double drive) {
        return (drive + pulsation * displacement) * COSINES[halfStep] - displacement;
    }
}
