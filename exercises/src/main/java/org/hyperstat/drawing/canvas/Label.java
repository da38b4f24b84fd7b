package org.hyperstat.drawing.canvas;

import java.util.List;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Text;

/**
 * A text and the spots where it may stand, best first. If all of them are taken it stands further off, with a leader.
 */
public record Label(Text text, Colour colour, double size, List<Spot> spots) {

    public static final double NORMAL = 15;
    public static final double SMALL = 14;
    private static final double TINY = 12.6;

    public Label {
        spots = List.copyOf(spots);
    }

    /**
     * A place beside a point.
     *
     * @param direction the unit vector from the anchor to the label; the zero vector centres the label on the anchor
     * @param reading the unit vector along the baseline of the text
     */
    public record Spot(Point anchor, Point direction, double gap, Point reading) {

        public Spot(Point anchor, Point direction, double gap) {
            this(anchor, direction, gap, Compass.RIGHT);
        }

        public static Spot centred(Point anchor) {
            return new Spot(anchor, new Point(0, 0), 0);
        }

        /** Beside a line, and turned to run along it if the line is vertical. */
        public static Spot alongside(Point anchor, Point direction, double gap) {
            return Math.abs(direction.x()) > 0.99 ? parallel(anchor, direction, gap) : new Spot(anchor, direction, gap);
        }

        /** Beside a line and parallel to it, to be read from below or from the right. */
        public static Spot parallel(Point anchor, Point direction, double gap) {
            Point along = direction.left();
            boolean forward = Math.abs(along.x()) > 0.01 ? along.x() > 0 : along.y() > 0;
            return new Spot(anchor, direction, gap, forward ? along : along.times(-1));
        }

        /** The rectangle that faces the anchor with an edge, or with a corner if it stands diagonally from it. */
        Footprint footprint(double width, double height, double further) {
            Point centre = anchor.plus(direction.times(gap + further))
                    .plus(reading.times(lean(reading.dot(direction)) * width / 2))
                    .plus(reading.left().times(lean(reading.cross(direction)) * height / 2));
            return new Footprint(centre, reading, width, height);
        }

        private static double lean(double part) {
            return Math.max(-1, Math.min(1, 2.2 * part));
        }
    }

    public static Label at(Text text, Colour colour, List<Spot> spots) {
        return new Label(text, colour, NORMAL, spots);
    }

    /** Anywhere around a point, as near to the given direction as there is room. */
    public static Label around(Text text, Colour colour, Point anchor, Point direction, double gap) {
        return at(text, colour, spotsAround(anchor, direction, gap));
    }

    public static List<Spot> spotsAround(Point anchor, Point direction, double gap) {
        return Compass.fan(direction, 16).stream()
                .map(way -> new Spot(anchor, way, gap))
                .toList();
    }

    /** For numbers that have to fit between crossing bars. */
    public Label tiny() {
        return new Label(text, colour, TINY, spots);
    }

    public Label small() {
        return new Label(text, colour, SMALL, spots);
    }
}
