package org.hyperstat.drawing.space;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.drawing.canvas.Arrows;
import org.hyperstat.drawing.canvas.Box;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.Label;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.space.Vector;
import org.hyperstat.text.Text;

/**
 * An oblique view in which x and z keep their directions and lengths.
 *
 * @param depth the picture of the unit vector in y
 * @param scale picture units for each unit of length
 */
record Axonometry(Point depth, double scale) {
    /** Beyond this many members and loads a drawing has no labels and no dimensions. */
    static final int MOST_LABELLED = 200;

    private static final double WIDTH = 390;
    private static final double HEIGHT = 270;
    private static final double ROOM_FOR_MEDIAN = 64;
    private static final double GREATEST_SIZE = 4000;
    private static final double AXIS_LENGTH = 26;
    /** A node this far from the members that it does not belong to cannot be taken for one of theirs. */
    private static final double CLEARANCE = 22;

    /** A straight line between two points of the model. */
    record Edge(Vector from, Vector to) {}

    /**
     * For a flat grid, in which nothing can hide anything.
     *
     * @param alsoInView further points that must fit in
     */
    static Axonometry ofPlan(List<Edge> edges, List<Vector> alsoInView) {
        return fitted(Compass.turned(Compass.RIGHT, 42).times(0.8), edges, alsoInView);
    }

    /** The usual view, or another if that keeps the nodes further from members that pass in front of or behind them. */
    static Axonometry clearest(List<Edge> edges) {
        List<Axonometry> views = List.of(35, 28, 42, 22, 50).stream()
                .flatMap(angle -> List.of(0.6, 0.72, 0.5).stream()
                        .map(shortening ->
                                fitted(Compass.turned(Compass.RIGHT, angle).times(shortening), edges, List.of())))
                .toList();
        return edges.size() > MOST_LABELLED
                ? views.get(0)
                : views.stream()
                        .max(Comparator.comparingDouble(view -> view.clearance(edges)))
                        .orElseThrow();
    }

    static Vector inPlan(Point point) {
        return new Vector(point.x(), point.y(), 0);
    }

    Point at(Vector point) {
        return along(point).times(scale);
    }

    /** The picture of a direction, unscaled, so that what points into the picture is shortened. */
    Point along(Vector direction) {
        return new Point(direction.x(), direction.z()).plus(depth.times(direction.y()));
    }

    /** Draws the global axes beside all else, at the upper left, where the receding y leaves room. */
    void drawAxes(Canvas canvas) {
        Box drawn = canvas.bounds();
        double size = AXIS_LENGTH + 20;
        Box box = new Box(drawn.left(), drawn.top() - size, drawn.left() + size, drawn.top());
        while (!canvas.isFree(box.grown(8))) {
            box = new Box(box.left() - 3, box.bottom() + 5, box.right() - 3, box.top() + 5);
        }
        Point origin = new Point(box.left() + 4, box.bottom() + 4);
        List<Vector> axes = List.of(Vector.X, Vector.Y, Vector.Z);
        for (int i = 0; i < axes.size(); i++) {
            Point way = along(axes.get(i)).unit();
            Point tip = origin.plus(way.times(AXIS_LENGTH));
            new Arrows(canvas, Pen.THIN).straight(origin, tip);
            canvas.label(Label.around(Text.math("xyz".substring(i, i + 1)), Colour.GREY, tip, way, 3)
                    .small());
        }
        canvas.placeLabels();
    }

    private static Axonometry fitted(Point depth, List<Edge> edges, List<Vector> alsoInView) {
        Axonometry unscaled = new Axonometry(depth, 1);
        Stream<Vector> ends = edges.stream().flatMap(edge -> Stream.of(edge.from(), edge.to()));
        Box box = Box.around(
                Stream.concat(ends, alsoInView.stream()).map(unscaled::at).toList());
        double[] lengths = edges.stream()
                .mapToDouble(edge -> edge.to().minus(edge.from()).length())
                .sorted()
                .toArray();
        double median = lengths[lengths.length / 2];
        double fitting = Math.min(WIDTH / Math.max(box.width(), median), HEIGHT / Math.max(box.height(), median / 2));
        double legible = Math.min(ROOM_FOR_MEDIAN / median, GREATEST_SIZE / Math.max(box.width(), box.height()));
        return new Axonometry(depth, Math.max(fitting, legible));
    }

    private double clearance(List<Edge> edges) {
        double least = CLEARANCE;
        for (Edge edge : edges) {
            for (Edge other : edges) {
                for (Vector node : List.of(other.from(), other.to())) {
                    if (!node.equals(edge.from()) && !node.equals(edge.to())) {
                        least = Math.min(least, distance(at(node), at(edge.from()), at(edge.to())));
                    }
                }
            }
        }
        return least;
    }

    private static double distance(Point point, Point from, Point to) {
        Point run = to.minus(from);
        double part = run.length() == 0
                ? 0
                : Math.max(0, Math.min(1, point.minus(from).dot(run) / run.dot(run)));
        return point.minus(from.plus(run.times(part))).length();
    }
}
