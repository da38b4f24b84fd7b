package org.hyperstat.solver;

import java.util.List;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.StructureException;

/** Compares what the two methods give. A value is judged against the largest of its like, since it may well be zero. */
final class Agreement {
    static final double TOLERANCE = 1e-7;

    /** Shares of a stretch between breaks; six of them fix a polynomial of the highest degree that occurs. */
    private static final List<Double> SAMPLES = List.of(0.0, 0.17, 0.39, 0.58, 0.81, 1.0);

    /** The values of the same kind as the one in question. */
    @FunctionalInterface
    interface LikeValues {
        /** Whether the largest of them is at least of that size. */
        boolean reach(double size);
    }

    private Agreement() {}

    /** Like values are looked at only if the two values do not agree by their own size. */
    static double of(Object what, double force, double stiffness, LikeValues like) {
        if (!Double.isFinite(force) && !Double.isFinite(stiffness)) {
            throw new StructureException(SolverFaults.text("range", what));
        }
        double difference = Math.abs(force - stiffness);
        if (Double.isFinite(difference)
                && (difference <= TOLERANCE * Math.abs(force) || like.reach(difference / TOLERANCE))) {
            return force;
        }
        throw new Disagreement(what.toString(), force, stiffness);
    }

    static Curve of(Object what, Curve force, Curve stiffness, LikeValues like) {
        double ownSize = size(force);
        List<Double> breaks = force.breaks();
        for (int i = 1; i < breaks.size(); i++) {
            for (double share : SAMPLES) {
                Place place = share == 1
                        ? Place.before(breaks.get(i))
                        : Place.at(breaks.get(i - 1) + share * (breaks.get(i) - breaks.get(i - 1)));
                double byForce = force.at(place);
                double byStiffness = stiffness.at(place);
                if (!(Math.abs(byForce - byStiffness) <= TOLERANCE * ownSize)) {
                    of(what, byForce, byStiffness, like);
                }
            }
        }
        return force;
    }

    static double size(Curve curve) {
        return Math.max(curve.max().value(), -curve.min().value());
    }
}
