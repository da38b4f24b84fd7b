package org.hyperstat.topic.state;

import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Member;
import org.hyperstat.topic.statics.Stretches;

/**
 * A stretch of a state's moment diagram.
 *
 * @param id the id of its stretch
 * @param firstHalf whether it ends at a point that is asked only to fix the curve through it
 */
record Piece(String id, Member member, double from, double to, boolean firstHalf) {

    String startField() {
        return id + ".start";
    }

    String endField() {
        return id + ".end";
    }

    String shapeField() {
        return id + ".shape";
    }

    Quantity.AtSection start() {
        return Quantity.atSection(member.name(), Component.M, Stretches.after(from));
    }

    Quantity.AtSection end() {
        return Quantity.atSection(member.name(), Component.M, Stretches.before(member, to));
    }

    double length() {
        return to - from;
    }

    /** The value at {@code s} of the straight line through those two end values. */
    double line(double atStart, double atEnd, double s) {
        return atStart + (atEnd - atStart) * (s - from) / length();
    }
}
