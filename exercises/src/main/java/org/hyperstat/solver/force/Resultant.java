package org.hyperstat.solver.force;

import org.hyperstat.structure.Point;

/**
 * A force in global axes with its counter-clockwise moment about the start of a member. As a section force it is what
 * the part beyond the section exerts on the part before it.
 */
record Resultant(Point force, double moment) {
    static final Resultant ZERO = new Resultant(new Point(0, 0), 0);

    Resultant plus(Resultant other) {
        return new Resultant(force.plus(other.force), moment + other.moment);
    }

    Resultant minus(Resultant other) {
        return new Resultant(force.minus(other.force), moment - other.moment);
    }

    double momentAbout(Point arm) {
        return moment - arm.cross(force);
    }
}
