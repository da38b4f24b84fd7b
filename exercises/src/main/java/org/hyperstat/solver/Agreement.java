package org.hyperstat.solver;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.structure.StructureException;

/** Compares what the two methods give. A value is judged against the largest of its like, since it may well be zero. */
final class Agreement {
    static final double TOLERANCE = 1e-7;

    /** Shares of a stretch between breaks; six of them fix a polynomial of the highest degree that occurs. */
    private static final List<Double> SAMPLES = List.of(0.0, 0.17, 0.39, 0.58, 0.81, 1.0);

    private Agreement() {}

    /** The size of like values is asked for only if the two values do not agree by their own size. */
    static double of(Object what, double force, double stiffness, DoubleSupplier sizeOfLike) {
        if (!Double.isFinite(force) && !Double.isFinite(stiffness)) {
            throw new StructureException(what + " is beyond the range of numbers; use other units");
        }
        double difference = Math.abs(force - stiffness);
        if (Double.isFinite(difference)
                && (difference <= TOLERANCE * Math.abs(force) || difference <= TOLERANCE * sizeOfLike.getAsDouble())) {
            return force;
        }
        throw new Disagreement(what.toString(), force, stiffness);
    }

    static Curve of(Object what, Curve force, Curve stiffness, DoubleSupplier sizeOfLike) {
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
                    of(what, byForce, byStiffness, sizeOfLike);
                }
            }
        }
        return force;
    }

    static double size(Curve curve) {
        return Math.max(curve.max().value(), -curve.min().value());
    }
}
