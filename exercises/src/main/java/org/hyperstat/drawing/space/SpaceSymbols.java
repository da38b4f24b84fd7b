package org.hyperstat.drawing.space;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.space.Vector;

/** The symbols for supports and joints in an axonometric view. Draw supports before the members that stand on them. */
record SpaceSymbols(Canvas canvas, Axonometry view) {
    private static final double JOINT = 3.3;
    private static final double PIN_HEIGHT = 15;
    private static final double PIN_HALF_WIDTH = 8;
    private static final double LINK = 30;
    private static final double PLATE = 14;
    private static final double FORK = 9;

    void joint(Point at) {
        canvas.circle(Pen.SYMBOL, Colour.PAPER, at, JOINT);
    }

    /** A rigid joint, which tells members that meet from members that only seem to cross. */
    void rigidJoint(Point at, Colour colour) {
        canvas.circle(Pen.of(colour, 1), colour, at, JOINT - 0.5);
    }

    /** A pyramid whose tip is the node. */
    void pin(Point at) {
        Point middle = at.plus(Compass.DOWN.times(PIN_HEIGHT));
        Point across = Compass.RIGHT.times(PIN_HALF_WIDTH * 0.85);
        Point back = view.depth().unit().times(PIN_HALF_WIDTH * 0.5);
        Point frontRight = middle.plus(across).minus(back);
        canvas.polygon(
                Pen.SYMBOL,
                Colour.PALE_GREY,
                List.of(at, frontRight, middle.plus(across).plus(back)));
        canvas.polygon(
                Pen.SYMBOL, Colour.PAPER, List.of(at, middle.minus(across).minus(back), frontRight));
    }

    /** A piece of wall or floor with that normal. */
    void clamp(Point at, Vector normal) {
        plate(at, normal, PLATE);
    }

    /** A short bar to the ground that holds the node in that direction. */
    void link(Point at, Vector toGround) {
        Point foot = at.plus(view.along(toGround).unit().times(LINK));
        plate(foot, toGround, PLATE / 2);
        canvas.line(Pen.SYMBOL, at, foot);
        canvas.circle(Pen.SYMBOL, Colour.PAPER, foot, JOINT - 1);
    }

    void spring(Point at) {
        List<Point> coil = new ArrayList<>(List.of(at, at.plus(Compass.DOWN.times(6))));
        for (int i = 0; i < 6; i++) {
            coil.add(at.plus(new Point(i % 2 == 0 ? 5 : -5, -7.5 - 3 * i)));
        }
        Point foot = at.plus(Compass.DOWN.times(LINK));
        coil.addAll(List.of(at.plus(Compass.DOWN.times(24)), foot));
        plate(foot, Vector.Z, PLATE / 2);
        canvas.line(Pen.SYMBOL, coil);
    }

    /** Two prongs that keep the node from turning about that horizontal axis. */
    void fork(Point at, Vector axis) {
        Point side = view.along(Vector.Z.cross(axis)).times(FORK);
        Point down = Compass.DOWN.times(3);
        Point up = Compass.UP.times(FORK + 4);
        canvas.line(
                Pen.SYMBOL,
                at.plus(side).plus(up),
                at.plus(side).plus(down),
                at.minus(side).plus(down),
                at.minus(side).plus(up));
    }

    private void plate(Point centre, Vector normal, double half) {
        boolean floor = Math.abs(normal.unit().z()) > 0.7;
        Point first =
                view.along(floor ? Vector.X : Vector.Z.cross(normal).unit()).times(half);
        Point second = view.along(floor ? Vector.Y : Vector.Z).times(half);
        canvas.polygon(
                Pen.of(Colour.INK, 1),
                Colour.PALE_GREY,
                List.of(
                        centre.plus(first).plus(second),
                        centre.minus(first).plus(second),
                        centre.minus(first).minus(second),
                        centre.plus(first).minus(second)));
    }
}
