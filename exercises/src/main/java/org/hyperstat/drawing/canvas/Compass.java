package org.hyperstat.drawing.canvas;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.structure.Point;

/** Directions in the picture. */
public final class Compass {

    public static final Point RIGHT = new Point(1, 0);
    public static final Point UP = new Point(0, 1);
    public static final Point LEFT = new Point(-1, 0);
    public static final Point DOWN = new Point(0, -1);

    private Compass() {}

    /** The vector turned counter-clockwise. */
    public static Point turned(Point vector, double degrees) {
        double angle = Math.toRadians(degrees);
        return vector.times(Math.cos(angle)).plus(vector.left().times(Math.sin(angle)));
    }

    /** Evenly spread directions: the given one first, then ever further to either side of it. */
    public static List<Point> fan(Point first, int count) {
        List<Point> directions = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int steps = (i + 1) / 2;
            directions.add(turned(first, (i % 2 == 0 ? 360.0 : -360.0) * steps / count));
        }
        return directions;
    }
}
