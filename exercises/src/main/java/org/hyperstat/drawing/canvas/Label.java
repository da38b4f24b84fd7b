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

    public Label {
        spots = List.copyOf(spots);
    }

    /**
     * A place beside a point.
     *
     * @param direction the unit vector from the anchor to the label; the zero vector centres the label on the anchor
     * @param upward whether the text reads from bottom to top there
     */
    public record Spot(Point anchor, Point direction, double gap, boolean upward) {

        public Spot(Point anchor, Point direction, double gap) {
            this(anchor, direction, gap, false);
        }

        /** Beside a line, and turned to run along it if the line is vertical. */
        public static Spot alongside(Point anchor, Point direction, double gap) {
            return new Spot(anchor, direction, gap, Math.abs(direction.x()) > 0.99);
        }

        /** The box that faces the anchor with an edge, or with a corner if it stands diagonally from it. */
        Box box(double width, double height, double further) {
            double across = upward ? height : width;
            double up = upward ? width : height;
            Point near = anchor.plus(direction.times(gap + further));
            return Box.centred(
                    near.plus(new Point(lean(direction.x()) * across / 2, lean(direction.y()) * up / 2)), across, up);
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

    public Label small() {
        return new Label(text, colour, SMALL, spots);
    }
}
