package org.hyperstat.solver.stiffness;

/**
 * A force with its moment about the middle of a chord, or a rigid movement given by the displacement of that point
 * and the rotation. x runs along the chord and y to its left. The product of a force and a movement is their work.
 */
record Screw(double x, double y, double turn) {
    static final Screw ZERO = new Screw(0, 0, 0);

    Screw plus(Screw other) {
        return plus(1, other);
    }

    Screw minus(Screw other) {
        return plus(-1, other);
    }

    /** This screw plus a multiple of another. */
    Screw plus(double factor, Screw other) {
        return new Screw(x + factor * other.x, y + factor * other.y, turn + factor * other.turn);
    }

    Screw times(double factor) {
        return new Screw(x * factor, y * factor, turn * factor);
    }

    double dot(Screw other) {
        return x * other.x + y * other.y + turn * other.turn;
    }

    /** The product without the signs of its terms, which is the scale of its rounding error. */
    double grossDot(Screw other) {
        return Math.abs(x * other.x) + Math.abs(y * other.y) + Math.abs(turn * other.turn);
    }
}
