package org.hyperstat.structure.grillage;

import static org.hyperstat.structure.Support.FIXED;
import static org.hyperstat.structure.Support.FREE;

import org.hyperstat.structure.Point;
import org.hyperstat.structure.Support;

/**
 * The support of a grillage's node. Each direction has a stiffness: free, fixed or a spring's, as in {@link Support}.
 *
 * @param angle turns the axes of {@code rx} and {@code ry} about z, in degrees
 */
public record Bearing(String node, double uz, double rx, double ry, double angle) {
    public Bearing {
        // Turns −0 into 0, so that equal bearings compare equal.
        angle += 0.0;
    }

    public static Bearing fixed(String node) {
        return new Bearing(node, FIXED, FIXED, FIXED, 0);
    }

    /** Holds uz. */
    public static Bearing pin(String node) {
        return new Bearing(node, FIXED, FREE, FREE, 0);
    }

    /** The axis of {@code rx}; that of {@code ry} is to its left. */
    public Point xAxis() {
        return Support.pin(node).turned(angle).xAxis();
    }
}
