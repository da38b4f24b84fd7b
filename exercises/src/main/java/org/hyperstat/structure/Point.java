package org.hyperstat.structure;

/** A point or a vector of the plane. */
public record Point(double x, double y) {
    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    /** The counter-clockwise moment of the force {@code other} on this lever arm. */
    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public Point unit() {
        return times(1 / length());
    }

    /** Turned by a right angle, counter-clockwise. */
    public Point left() {
        return new Point(-y, x);
    }
}
