package org.hyperstat.drawing.canvas;

import java.util.List;
import org.hyperstat.structure.Point;

/**
 * The rectangle that a label covers.
 *
 * @param reading the unit vector along its baseline
 */
record Footprint(Point centre, Point reading, double width, double height) {

    static Footprint of(Box box) {
        return new Footprint(box.centre(), Compass.RIGHT, box.width(), box.height());
    }

    Footprint grown(double along, double across) {
        return new Footprint(centre, reading, width + 2 * along, height + 2 * across);
    }

    List<Point> corners() {
        return own().corners().stream().map(this::inPicture).toList();
    }

    Box bounds() {
        double cos = Math.abs(reading.x());
        double sin = Math.abs(reading.y());
        return Box.centred(centre, cos * width + sin * height, sin * width + cos * height);
    }

    Point nearest(Point point) {
        return inPicture(own().nearest(inOwnAxes(point)));
    }

    /** Whether a straight line, widened by {@code reach} to both sides, runs into it. */
    boolean isCrossedBy(Point from, Point to, double reach) {
        // By separating axes: they miss if a gap shows along either side of the rectangle, or across the line.
        Point middle = inOwnAxes(from.plus(to).times(0.5));
        Point half = inOwnAxes(to).minus(middle);
        double along = width / 2 + reach;
        double across = height / 2 + reach;
        return Math.abs(middle.x()) <= along + Math.abs(half.x())
                && Math.abs(middle.y()) <= across + Math.abs(half.y())
                && Math.abs(middle.cross(half)) <= along * Math.abs(half.y()) + across * Math.abs(half.x());
    }

    private Box own() {
        return new Box(-width / 2, -height / 2, width / 2, height / 2);
    }

    private Point inOwnAxes(Point point) {
        Point offset = point.minus(centre);
        return new Point(reading.dot(offset), reading.cross(offset));
    }

    private Point inPicture(Point own) {
        return centre.plus(reading.times(own.x())).plus(reading.left().times(own.y()));
    }
}
