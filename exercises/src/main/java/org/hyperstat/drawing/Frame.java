package org.hyperstat.drawing;

import java.util.List;
import org.hyperstat.structure.Point;

/** The axes of one symbol, so that it is described once and drawn in any direction. */
record Frame(Point origin, Point ahead) {

    Point at(double forward, double left) {
        return origin.plus(ahead.times(forward)).plus(ahead.left().times(left));
    }

    Frame moved(double forward) {
        return new Frame(at(forward, 0), ahead);
    }

    List<Point> rectangle(double from, double to, double halfWidth) {
        return List.of(at(from, -halfWidth), at(to, -halfWidth), at(to, halfWidth), at(from, halfWidth));
    }
}
