package org.hyperstat.drawing.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hyperstat.structure.Point;

/** An upright rectangle. */
public record Box(double left, double bottom, double right, double top) {

    public static Box around(List<Point> points) {
        double left = Double.POSITIVE_INFINITY;
        double bottom = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        for (Point point : points) {
            left = Math.min(left, point.x());
            bottom = Math.min(bottom, point.y());
            right = Math.max(right, point.x());
            top = Math.max(top, point.y());
        }
        return new Box(left, bottom, right, top);
    }

    static Box centred(Point centre, double width, double height) {
        return new Box(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }

    public Point centre() {
        return new Point((left + right) / 2, (bottom + top) / 2);
    }

    public Box grown(double margin) {
        return new Box(left - margin, bottom - margin, right + margin, top + margin);
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    public boolean contains(Point point) {
        return point.x() >= left && point.x() <= right && point.y() >= bottom && point.y() <= top;
    }

    /** The point of this box that is nearest to the given one. */
    public Point nearest(Point point) {
        return new Point(Math.max(left, Math.min(right, point.x())), Math.max(bottom, Math.min(top, point.y())));
    }

    public List<Point> corners() {
        return List.of(new Point(left, bottom), new Point(right, bottom), new Point(right, top), new Point(left, top));
    }

    /** The two ends of the part of a straight line that lies in this box, or nothing (Liang and Barsky). */
    public List<Point> clip(Point from, Point to) {
        Point run = to.minus(from);
        double[] towards = {-run.x(), run.x(), -run.y(), run.y()};
        double[] room = {from.x() - left, right - from.x(), from.y() - bottom, top - from.y()};
        double enter = 0;
        double leave = 1;
        for (int side = 0; side < towards.length; side++) {
            if (towards[side] < 0) {
                enter = Math.max(enter, room[side] / towards[side]);
            } else if (towards[side] > 0) {
                leave = Math.min(leave, room[side] / towards[side]);
            } else if (room[side] < 0) {
                return List.of();
            }
        }
        return enter > leave ? List.of() : List.of(from.plus(run.times(enter)), from.plus(run.times(leave)));
    }

    /** The part of a polygon that lies in this box (Sutherland and Hodgman). */
    public List<Point> clipPolygon(List<Point> polygon) {
        List<Point> inside = keep(polygon, point -> point.x() - left);
        inside = keep(inside, point -> right - point.x());
        inside = keep(inside, point -> point.y() - bottom);
        return keep(inside, point -> top - point.y());
    }

    private static List<Point> keep(List<Point> polygon, ToDoubleFunction<Point> depth) {
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Point from = polygon.get(i);
            Point to = polygon.get((i + 1) % polygon.size());
            double here = depth.applyAsDouble(from);
            double there = depth.applyAsDouble(to);
            if (here >= 0) {
                kept.add(from);
            }
            if (here * there < 0) {
                kept.add(from.plus(to.minus(from).times(here / (here - there))));
            }
        }
        return kept;
    }

    boolean overlaps(Box other) {
        return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
    }
}
