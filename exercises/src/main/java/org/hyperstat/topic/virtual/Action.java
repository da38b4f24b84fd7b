package org.hyperstat.topic.virtual;

import java.util.List;
import org.hyperstat.structure.Point;
import org.hyperstat.topic.statics.Disc;

/**
 * A unit force or a unit couple on one disc of a mechanism.
 *
 * @param disc its index
 * @param couple counter-clockwise
 */
record Action(int disc, Point at, Point force, double couple) {
    static Action force(int disc, Point at, Point direction) {
        return new Action(disc, at, direction, 0);
    }

    static Action couple(int disc, Point at, double sense) {
        return new Action(disc, at, new Point(0, 0), sense);
    }

    boolean isCouple() {
        return couple != 0;
    }

    /** The displacement or rotation on which it does work, when the discs move so. */
    double displacement(List<Disc> discs) {
        return displacement(discs.get(disc));
    }

    double displacement(Disc carrier) {
        return carrier.at(at).dot(force) + carrier.turn() * couple;
    }

    Action movedTo(Point other) {
        return new Action(disc, other, force, couple);
    }

    Action on(int other) {
        return new Action(other, at, force, couple);
    }
}
