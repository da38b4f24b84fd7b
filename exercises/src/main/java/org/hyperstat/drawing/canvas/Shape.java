package org.hyperstat.drawing.canvas;

import java.util.List;
import org.hyperstat.structure.Point;

/** One element of a picture. */
public sealed interface Shape {

    /** An open line if it has no fill, else a polygon. */
    record Stroke(List<Point> points, Pen pen, Colour fill) implements Shape {}

    /** A circle. */
    record Disc(Point centre, double radius, Pen pen, Colour fill) implements Shape {}

    /** A label in its place. */
    record Writing(Lettering lettering, Colour colour, Footprint footprint) implements Shape {}

    /** A line or a circle that moves to and fro between two positions. */
    record Swing(Shape from, Shape to) implements Shape {}

    /** Shapes that a page's stylesheet or script can find by these attributes. */
    record Group(List<Attribute> attributes, List<Shape> content) implements Shape {}

    /** An attribute of a group or of the whole picture. */
    record Attribute(String name, String value) {}
}
