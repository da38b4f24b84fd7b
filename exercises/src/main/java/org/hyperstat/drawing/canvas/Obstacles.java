package org.hyperstat.drawing.canvas;

import java.util.ArrayList;
import java.util.List;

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

    /** Whether no line, symbol or label reaches into the box. */
    boolean leaveFree(Box box) {
        Footprint footprint = Footprint.of(box);
        return !touch(Obstacle.Kind.INK, footprint) && !touch(Obstacle.Kind.LABEL, footprint);
    }
}
