package org.hyperstat.drawing.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.DimensionChain;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.space.Vector;
import org.hyperstat.text.Text;

/** Three chains of dimensions: for x in front of the structure, for y to its right, and for z to its left. */
final class SpaceDimensions {
    private static final double FIRST_GAP = 26;
    private static final double STEP = 6;
    /** Kept free beside a chain, for its numbers. */
    private static final double TEXT_ROOM = 20;
    /** In the picture; coordinates closer than this get one tick. */
    private static final double SAME = 0.01;

    private final Canvas canvas;
    private final Axonometry view;
    private final List<Vector> points;
    private final DoubleFunction<Text> written;
    private final Vector corner;

    private SpaceDimensions(Canvas canvas, Axonometry view, List<Vector> points, DoubleFunction<Text> written) {
        this.canvas = canvas;
        this.view = view;
        this.points = points;
        this.written = written;
        corner = new Vector(least(Vector::x), least(Vector::y), least(Vector::z));
    }

    /** Draws them outside what has been drawn and labelled. */
    static void draw(Canvas canvas, Axonometry view, List<Vector> points, DoubleFunction<Text> written) {
        SpaceDimensions dimensions = new SpaceDimensions(canvas, view, points, written);
        Vector corner = dimensions.corner;
        Vector right = new Vector(-dimensions.least(point -> -point.x()), corner.y(), corner.z());
        dimensions.chain(Vector.X, corner, Vector.Y.times(-1), Compass.UP);
        dimensions.chain(Vector.Y, right, Vector.X, view.depth().unit().left().times(-1));
        dimensions.chain(Vector.Z, corner, Vector.X.times(-1), Compass.LEFT);
        canvas.placeLabels();
    }

    private double least(ToDoubleFunction<Vector> coordinate) {
        return points.stream().mapToDouble(coordinate).min().orElseThrow();
    }

    private void chain(Vector axis, Vector start, Vector outward, Point textSide) {
        List<Vector> measured = measured(axis, outward);
        if (measured.size() < 2) {
            return;
        }
        List<Point> feet = measured.stream()
                .map(point -> view.at(start.plus(axis.times(axis.dot(point.minus(start))))))
                .toList();
        Point away = view.along(outward).unit();
        double gap = FIRST_GAP;
        while (isCrowded(feet, away.times(gap), textSide)) {
            gap += STEP;
        }
        List<DimensionChain.Station> stations = new ArrayList<>();
        List<Text> texts = new ArrayList<>();
        for (int i = 0; i < measured.size(); i++) {
            // The guide runs in the chain's own plane, so it ends under or beside a point that lies outside that plane.
            Vector reach = outward.times(outward.dot(measured.get(i).minus(start)));
            stations.add(new DimensionChain.Station(
                    feet.get(i).plus(away.times(gap)), feet.get(i).plus(view.at(reach))));
            if (i > 0) {
                texts.add(written.apply(axis.dot(measured.get(i).minus(measured.get(i - 1)))));
            }
        }
        DimensionChain.draw(canvas, stations, texts, textSide);
    }

    /** For each coordinate along the axis, the point that lies furthest out. */
    private List<Vector> measured(Vector axis, Vector outward) {
        List<Vector> measured = new ArrayList<>();
        for (Vector point :
                points.stream().sorted(Comparator.comparingDouble(axis::dot)).toList()) {
            int last = measured.size() - 1;
            if (last < 0 || axis.dot(point.minus(measured.get(last))) * view.scale() > SAME) {
                measured.add(point);
            } else if (outward.dot(point) > outward.dot(measured.get(last))) {
                measured.set(last, point);
            }
        }
        return measured;
    }

    private boolean isCrowded(List<Point> feet, Point shift, Point textSide) {
        Point first = feet.get(0).plus(shift);
        Point run = feet.get(feet.size() - 1).minus(feet.get(0));
        int steps = (int) Math.ceil(run.length() / STEP) + 1;
        List<Point> probes = new ArrayList<>();
        // The line overshoots its end ticks, so one more step is probed at each end.
        for (int i = -1; i <= steps + 1; i++) {
            for (double aside = -STEP; aside <= TEXT_ROOM; aside += STEP) {
                probes.add(first.plus(run.times((double) i / steps)).plus(textSide.times(aside)));
            }
        }
        return canvas.crowding(probes) > 0;
    }
}
