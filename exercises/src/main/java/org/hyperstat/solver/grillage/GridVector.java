package org.hyperstat.solver.grillage;

import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Point;

/** A force in z with a couple in the plane, or a displacement in z with a rotation. */
record GridVector(double z, Point about) {
    static final GridVector ZERO = new GridVector(0, new Point(0, 0));
    static final GridVector UP = new GridVector(1, new Point(0, 0));

    static GridVector turning(Point axis) {
        return new GridVector(0, axis);
    }

    GridVector plus(GridVector other) {
        return new GridVector(z + other.z, about.plus(other.about));
    }

    GridVector times(double factor) {
        return new GridVector(z * factor, about.times(factor));
    }

    double part(Component component) {
        return switch (component) {
            case FZ, UZ -> z;
            case MX, RX -> about.x();
            case MY, RY -> about.y();
            default -> throw new IllegalArgumentException("a node of a grillage has no " + component);
        };
    }
}
