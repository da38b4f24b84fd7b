package org.hyperstat.solver.force;

import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Support;

/**
 * One held direction of a support, in the support's own axes, whose reaction is an unknown.
 *
 * @param unit the reaction when the unknown is 1: the reference length for a moment, or else 1
 */
record Restraint(Support support, Component direction, int column, double unit) {
    /** What the unknown adds to the global reaction {@code FX}, {@code FY} or {@code M}. */
    double share(Component reaction) {
        return unit * cosine(support, direction, reaction);
    }

    double flexibility() {
        return unit * unit / support.stiffness(direction);
    }

    /** The share of a support's own direction in a global one. */
    static double cosine(Support support, Component own, Component global) {
        if (own == Component.M || global == Component.M) {
            return own == global ? 1 : 0;
        }
        Point axis = own == Component.FX ? support.xAxis() : support.xAxis().left();
        return global == Component.FX ? axis.x() : axis.y();
    }

    static double movement(Load.SupportMovement movement, Component direction) {
        return switch (direction) {
            case FX -> movement.ux();
            case FY -> movement.uy();
            default -> movement.r();
        };
    }
}
