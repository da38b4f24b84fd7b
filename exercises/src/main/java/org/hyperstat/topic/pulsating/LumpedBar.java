package org.hyperstat.topic.pulsating;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The bar as a chain of short pieces, in kN, m and t. Its modes and its static deflection are found by iteration
 * (Vianello), without the sine series of {@link Mode}.
 */
final class LumpedBar {
    /** Enough for 0.1 % in the third mode. */
    private static final int PIECES = 96;

    private static final int ITERATIONS = 12;
    private static final double CONVERGED = 1e-7;

    /** One mode, in the units of {@link Mode}. */
    record Vibration(double bucklingLoad, double frequency, double pulsation, double deflection, double lever) {}

    private final PulsatingProblem problem;
    private final double piece;
    private final double[] first;
    private final double[] third;
    private final double[] atRest;

    LumpedBar(PulsatingProblem problem) {
        this.problem = problem;
        piece = problem.bar().length() / PIECES;
        first = symmetricMode(new double[PIECES + 1]);
        third = symmetricMode(first);
        atRest = staticDeflection();
    }

    Vibration first() {
        return vibration(first);
    }

    Vibration third() {
        return vibration(third);
    }

    private Vibration vibration(double[] mode) {
        double flexibility = share(bentBy(mode), mode);
        double softened = 1 - problem.force().steady() * flexibility;
        // A load of the mode's shape causes a moment of that shape, EI · flexibility times as large.
        double inertia = problem.mass() / 1000 * problem.bar().stiffness() * flexibility * flexibility;
        double deflection = 1000 * share(atRest, mode);
        return new Vibration(
                1 / flexibility,
                Math.sqrt(softened / inertia),
                problem.force().pulsating() * flexibility / softened,
                deflection,
                deflection + share(sampled(i -> problem.bending().eccentricity()), mode));
    }

    /** The lowest symmetric mode that has no share of the given one, with the mean square of a sine. */
    private double[] symmetricMode(double[] lower) {
        double[] mode = sampled(i -> 1);
        for (int round = 0; round < ITERATIONS; round++) {
            double[] bent = bentBy(mode);
            double share = share(bent, lower);
            double[] rest = sampled(i -> bent[i] - share * lower[i]);
            double size = Math.copySign(Math.sqrt(share(rest, rest)), rest[1]);
            mode = sampled(i -> rest[i] / size);
        }
        return mode;
    }

    /** Each round adds the moment of P₀ on the last deflection, and shrinks the error by P₀/P_E. */
    private double[] staticDeflection() {
        PulsatingProblem.Bending bending = problem.bending();
        double steady = problem.force().steady();
        double[] bow = sampled(i -> bending.bow() / 1000 * first[i]);
        double[] moments = sampled(i ->
                bending.lineLoad() * piece * piece * i * (PIECES - i) / 2 + steady * bending.eccentricity() / 1000);
        double shrinking = steady * share(bentBy(first), first);
        double[] deflection = bow;
        for (double error = 1; error > CONVERGED; error *= shrinking) {
            double[] last = deflection;
            double[] bent = bentBy(sampled(i -> moments[i] + steady * last[i]));
            deflection = sampled(i -> bow[i] + bent[i]);
        }
        return deflection;
    }

    /** Sums the curvature twice, then turns the line so that it meets the far support. */
    private double[] bentBy(double[] moments) {
        double kink = piece * piece / problem.bar().stiffness();
        double[] line = new double[PIECES + 1];
        for (int i = 1; i < PIECES; i++) {
            line[i + 1] = 2 * line[i] - line[i - 1] - kink * moments[i];
        }
        return sampled(i -> line[i] - line[PIECES] * i / PIECES);
    }

    /** The multiple of a mode that a line contains. */
    private static double share(double[] line, double[] mode) {
        double sum = 0;
        for (int i = 1; i < PIECES; i++) {
            sum += line[i] * mode[i];
        }
        return 2 * sum / PIECES;
    }

    private static double[] sampled(IntToDoubleFunction ordinate) {
        double[] line = new double[PIECES + 1];
        Arrays.setAll(line, ordinate);
        return line;
    }
}
