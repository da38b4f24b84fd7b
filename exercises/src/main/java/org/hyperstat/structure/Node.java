package org.hyperstat.structure;

/** A named point where members meet or end. */
public record Node(String name, Point at) {
    public Node {
        // Turns the −0 that mirroring leaves behind into 0, so that equal nodes compare equal.
        at = new Point(at.x() + 0.0, at.y() + 0.0);
    }

    public double x() {
        return at.x();
    }

    public double y() {
        return at.y();
    }
}
