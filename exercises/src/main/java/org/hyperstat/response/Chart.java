package org.hyperstat.response;

import org.hyperstat.structure.Axis;
import org.hyperstat.structure.Point;

/**
 * The variable t in which curves along an axis are smooth. Like the position on the chord it runs from 0 to the
 * length, and but for an arc it is that position. On an arc it grows with the angle, since the end of a semicircle
 * stands upright on its chord.
 *
 * @param sine of the half angle
 */
record Chart(Axis axis, double length, double halfAngle, double sine) {
    static Chart of(Axis axis, double length) {
        boolean arc = axis.shape() == Axis.Shape.ARC;
        double halfAngle = arc ? 2 * Math.atan(2 * Math.abs(axis.rise()) / length) : 0;
        return new Chart(axis, length, halfAngle, Math.sin(halfAngle));
    }

    double position(double t) {
        if (halfAngle == 0 || t <= 0 || t >= length) {
            return t;
        }
        return length / 2 * (1 + Math.sin(angle(t)) / sine);
    }

    double variable(double position) {
        if (halfAngle == 0 || position <= 0 || position >= length) {
            return position;
        }
        return length / 2 * (1 + Math.asin((2 * position / length - 1) * sine) / halfAngle);
    }

    /** The growth of the position with t. */
    double chordRate(double t) {
        return halfAngle == 0 ? 1 : halfAngle * Math.cos(angle(t)) / sine;
    }

    /** The growth of the length along the axis with t. */
    double axisRate(double t) {
        return switch (axis.shape()) {
            case STRAIGHT -> 1;
            case ARC -> halfAngle / sine;
            case PARABOLA -> new Point(1, 4 * axis.rise() * (length - 2 * t) / (length * length)).length();
        };
    }

    private double angle(double t) {
        return halfAngle * (2 * t / length - 1);
    }
}
