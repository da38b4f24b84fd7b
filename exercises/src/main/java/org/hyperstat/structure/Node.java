package org.hyperstat.structure;

/** A named point where members meet or end. */
public record Node(String name, Point at) {
    public double x() {
        return at.x();
    }

    public double y() {
        return at.y();
    }
}
