package org.hyperstat.drawing.canvas;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.structure.Point;

/** What a picture holds that labels and arrows keep off. */
final class Obstacles {

    private final List<Obstacle> all;

    Obstacles() {
        this(new ArrayList<>());
    }

    private Obstacles(List<Obstacle> all) {
        this.all = all;
    }

    void add(Obstacle obstacle) {
        all.add(obstacle);
    }

    Obstacles copy() {
        return new Obstacles(new ArrayList<>(all));
    }

    /** Those that reach into the region, so that many questions about one place are answered quickly. */
    Obstacles in(Box region) {
        List<Obstacle> near = new ArrayList<>();
        for (Obstacle obstacle : all) {
            if (obstacle.bounds().overlaps(region)) {
                near.add(obstacle);
            }
        }
        return new Obstacles(near);
    }

    boolean touch(Obstacle.Kind kind, Footprint footprint) {
        Box bounds = footprint.bounds();
        for (Obstacle obstacle : all) {
            if (obstacle.kind() == kind && obstacle.bounds().overlaps(bounds) && obstacle.touches(footprint)) {
                return true;
            }
        }
        return false;
    }

    /** The pieces of a straight line that are left when it is broken off at every label in its way. */
    List<List<Point>> betweenLabels(Point from, Point to) {
        Obstacles near = in(Box.around(List.of(from, to)).grown(2));
        Point run = to.minus(from);
        int steps = (int) Math.ceil(run.length());
        List<List<Point>> pieces = new ArrayList<>();
        int start = 0;
        for (int step = 0; step <= steps; step++) {
            Point middle = from.plus(run.times((step + 0.5) / steps));
            if (step == steps || near.touch(Obstacle.Kind.LABEL, new Footprint(middle, run.unit(), 2, 1))) {
                if (step > start) {
                    pieces.add(List.of(
                            from.plus(run.times((double) start / steps)), from.plus(run.times((double) step / steps))));
                }
                start = step + 1;
            }
        }
        return pieces;
    }

    /** Whether no line, symbol or label reaches into the box. */
    boolean leaveFree(Box box) {
        Footprint footprint = Footprint.of(box);
        return !touch(Obstacle.Kind.INK, footprint) && !touch(Obstacle.Kind.LABEL, footprint);
    }
}
