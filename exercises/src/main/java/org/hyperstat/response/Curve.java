package org.hyperstat.response;

import java.util.List;
import org.hyperstat.quantity.Place;

/** A section force, displacement or influence line along one member, over the position on its chord. */
public interface Curve {
    double length();

    /** The value at a place; at either end it is the value just inside the member. */
    double at(Place place);

    default double at(double position) {
        return at(Place.at(position));
    }

    /** The positions between which the curve is smooth, ascending, from 0 to the length. */
    List<Double> breaks();

    /** The exact largest value, on either side of any jump. */
    Extreme max();

    Extreme min();

    /** The positions inside the member at which the sign changes, ascending. */
    List<Double> zeros();

    /** The integral over the position on the chord. */
    double integral(double from, double to);

    /** An extreme value and the first place where it is reached. */
    record Extreme(Place place, double value) {}
}
