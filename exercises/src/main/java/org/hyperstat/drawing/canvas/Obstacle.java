package org.hyperstat.drawing.canvas;

import java.util.List;
import org.hyperstat.structure.Point;

/**
 * Something that labels keep off: a straight line or a filled polygon, widened by {@code reach}.
 *
 * @param bounds the box around it, reach included
 */
record Obstacle(Kind kind, List<Point> points, double reach, Box bounds) {

    /** A label may lie on a tint or a guide line if it must, and never on the other two. */
    enum Kind {
        TINT,
        INK,
        LABEL
    }

    static Obstacle of(Kind kind, List<Point> points, double reach) {
        return new Obstacle(kind, points, reach, Box.around(points).grown(reach));
    }

    boolean touches(Footprint footprint) {
        int edges = points.size() == 2 ? 1 : points.size();
        for (int i = 0; i < edges; i++) {
            if (footprint.isCrossedBy(points.get(i), points.get((i + 1) % points.size()), reach)) {
                return true;
            }
        }
        return edges > 1 && encloses(footprint.centre());
    }

    /** By the even-odd rule. */
    private boolean encloses(Point point) {
        boolean inside = false;
        Point last = points.get(points.size() - 1);
        for (Point next : points) {
            if ((next.y() > point.y()) != (last.y() > point.y())) {
                double x = next.x() + (point.y() - next.y()) * (last.x() - next.x()) / (last.y() - next.y());
                inside ^= point.x() < x;
            }
            last = next;
        }
        return inside;
    }
}
