package org.hyperstat.solver.stiffness;

import org.hyperstat.quantity.Component;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.StructureException;

/**
 * A point of a member's axis in the axes of its {@link Screw}s, with its unit tangent.
 *
 * @param speed the length of the axis per unit of the {@link Centreline}'s parameter
 */
record Station(double x, double y, double tangentX, double tangentY, double speed) {

    /**
     * The movement of the rest of the member when a unit gap opens here in the sense of N, V or M. By virtual work,
     * its product with the force that the rest exerts on the section is that section force.
     */
    Screw gap(Component sectionForce) {
        return switch (sectionForce) {
            case N -> axialGap();
            case V -> shearGap();
            case M -> kink();
            default -> throw new StructureException(SolverFaults.text("component.section", sectionForce));
        };
    }

    Screw axialGap() {
        return new Screw(tangentX, tangentY, 0);
    }

    Screw shearGap() {
        return new Screw(tangentY, -tangentX, 0);
    }

    Screw kink() {
        return new Screw(y, -x, 1);
    }

    /** A force and a couple that act here. */
    Screw force(Point force, double couple) {
        return new Screw(force.x(), force.y(), couple + x * force.y() - y * force.x());
    }

    /** The rigid movement that displaces and turns this point so. */
    Screw movement(Point displacement, double rotation) {
        return new Screw(displacement.x() + rotation * y, displacement.y() - rotation * x, rotation);
    }

    Point displacement(Screw movement) {
        return new Point(movement.x() - movement.turn() * y, movement.y() + movement.turn() * x);
    }

    Point tangent() {
        return new Point(tangentX, tangentY);
    }
}
