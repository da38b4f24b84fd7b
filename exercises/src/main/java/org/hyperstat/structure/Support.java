package org.hyperstat.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hyperstat.quantity.Component;

/**
 * How a node is held. Each direction has a stiffness: {@link #FREE}, {@link #FIXED} or a spring's.
 *
 * @param angle turns the support's axes counter-clockwise, in degrees
 */
public record Support(String node, double ux, double uy, double r, double angle) {
    public static final double FREE = 0;
    public static final double FIXED = Double.POSITIVE_INFINITY;

    private static final List<Component> REACTIONS = List.of(Component.FX, Component.FY, Component.M);

    public Support {
        // Turns the −0 of a mirrored support into 0, so that equal supports compare equal.
        angle += 0.0;
    }

    public static Support fixed(String node) {
        return new Support(node, FIXED, FIXED, FIXED, 0);
    }

    public static Support pin(String node) {
        return new Support(node, FIXED, FIXED, FREE, 0);
    }

    /** Holds uy. */
    public static Support roller(String node) {
        return new Support(node, FREE, FIXED, FREE, 0);
    }

    /** Holds ux, as a roller against a wall does. */
    public static Support wallRoller(String node) {
        return new Support(node, FIXED, FREE, FREE, 0);
    }

    public Support turned(double degrees) {
        return new Support(node, ux, uy, r, degrees);
    }

    /** The stiffness behind the reaction {@code FX}, {@code FY} or {@code M}, in the support's own axes. */
    public double stiffness(Component reaction) {
        return switch (reaction) {
            case FX -> ux;
            case FY -> uy;
            case M -> r;
            default -> FREE;
        };
    }

    /** The reactions that this support gives, in its own axes. */
    public List<Component> reactions() {
        List<Component> reactions = new ArrayList<>(REACTIONS);
        reactions.removeIf(reaction -> stiffness(reaction) == FREE);
        return Collections.unmodifiableList(reactions);
    }

    /** The support's own x axis; exact at multiples of a right angle. */
    public Point xAxis() {
        if (angle == 0) {
            return new Point(1, 0);
        }
        double cos = Math.cos(Math.toRadians(angle));
        double sin = Math.sin(Math.toRadians(angle));
        return angle % 90 == 0 ? new Point(Math.rint(cos), Math.rint(sin)) : new Point(cos, sin);
    }
}
