package org.hyperstat.solver.stiffness;

import java.util.OptionalDouble;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;

/**
 * The axis of a member over a parameter in which it is smooth: the position on the chord, or for an arc the angle
 * from its crown, because a semicircle is infinitely steep over its chord at both ends.
 */
final class Centreline {
    private final Axis axis;
    private final double length;
    private final Point direction;

    Centreline(Member member) {
        axis = member.axis();
        length = member.length();
        direction = member.direction();
    }

    /** The length of the chord. */
    double length() {
        return length;
    }

    boolean isStraight() {
        return axis.isStraight();
    }

    Point toLocal(Point global) {
        return new Point(direction.dot(global), direction.cross(global));
    }

    Point toGlobal(Point local) {
        return new Point(
                direction.x() * local.x() - direction.y() * local.y(),
                direction.y() * local.x() + direction.x() * local.y());
    }

    /** The position of a station on the chord. */
    double position(Station station) {
        return station.x() + length / 2;
    }

    double parameter(double position) {
        if (axis.shape() != Axis.Shape.ARC) {
            return position;
        }
        double rise = Math.abs(axis.rise());
        double chordAboveCentre = Math.max(0, (length / 2 - rise) * (length / 2 + rise) / (2 * rise));
        double aboveCentre = Math.sqrt(chordAboveCentre * chordAboveCentre + position * (length - position));
        return Math.atan2(position - length / 2, aboveCentre);
    }

    Station at(End end) {
        double position = end == End.START ? 0 : length;
        Station near = station(parameter(position));
        return new Station(position - length / 2, 0, near.tangentX(), near.tangentY(), near.speed());
    }

    Station station(double parameter) {
        return switch (axis.shape()) {
            case STRAIGHT -> new Station(parameter - length / 2, 0, 1, 0, 1);
            case PARABOLA -> onParabola(parameter);
            case ARC -> onArc(parameter);
        };
    }

    /** The position inside a curved member at which its axis is parallel to a global direction, if there is one. */
    OptionalDouble positionParallelTo(Point global) {
        Point local = toLocal(global);
        if (isStraight() || local.x() == 0) {
            return OptionalDouble.empty();
        }
        double slope = local.y() / local.x();
        double beforeCrown = axis.shape() == Axis.Shape.ARC
                ? Math.signum(axis.rise()) * axis.radius(length) * Math.sin(Math.atan(slope))
                : slope * length * length / (8 * axis.rise());
        return Math.abs(beforeCrown) < length / 2
                ? OptionalDouble.of(length / 2 - beforeCrown)
                : OptionalDouble.empty();
    }

    private Station onParabola(double position) {
        double bend = 4 * axis.rise() / (length * length);
        double slope = bend * (length - 2 * position);
        double speed = Math.sqrt(1 + slope * slope);
        return new Station(
                position - length / 2, bend * position * (length - position), 1 / speed, slope / speed, speed);
    }

    private Station onArc(double angle) {
        double radius = axis.radius(length);
        double side = Math.signum(axis.rise());
        double sin = Math.sin(angle);
        double cos = Math.cos(angle);
        // R (1 − cos) in a form that keeps its digits on a shallow arc.
        double belowCrown = radius * sin * sin / (1 + cos);
        return new Station(radius * sin, axis.rise() - side * belowCrown, cos, -side * sin, radius);
    }
}
