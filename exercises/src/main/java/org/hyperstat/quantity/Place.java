package org.hyperstat.quantity;

import java.math.BigDecimal;

/**
 * A place on a member: its distance from the start along the chord, and which side of a jump is meant.
 *
 * <p>{@link #END} has an infinite distance, so that it names the end of a member of any length.
 */
public record Place(double distance, Side side) {
    public static final Place START = new Place(0, Side.AFTER);
    public static final Place END = new Place(Double.POSITIVE_INFINITY, Side.BEFORE);

    /** The side of a jump. At either end of a member both mean the value just inside it. */
    public enum Side {
        BEFORE,
        AFTER
    }

    public static Place at(double distance) {
        return new Place(distance, Side.AFTER);
    }

    public static Place before(double distance) {
        return new Place(distance, Side.BEFORE);
    }

    /** The distance from the start on a member of that length. */
    public double on(double length) {
        return Double.isInfinite(distance) ? length : distance;
    }

    @Override
    public String toString() {
        if (Double.isInfinite(distance)) {
            return "end";
        }
        if (distance == 0) {
            return "start";
        }
        String number = BigDecimal.valueOf(distance).stripTrailingZeros().toPlainString();
        return side == Side.BEFORE ? number + "-" : number;
    }
}
