package org.hyperstat.solver.stiffness;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.structure.Support;

/** One direction in which a support holds its node, rigidly or by a spring. */
record Restraint(NodeVector direction, double stiffness) {

    static List<Restraint> of(Support support) {
        List<NodeVector> axes = NodeVector.axes(support.xAxis(), 1);
        List<Restraint> restraints = new ArrayList<>(3);
        double[] stiffnesses = {support.ux(), support.uy(), support.r()};
        for (int i = 0; i < stiffnesses.length; i++) {
            if (stiffnesses[i] != Support.FREE) {
                restraints.add(new Restraint(axes.get(i), stiffnesses[i]));
            }
        }
        return restraints;
    }

    /** The part of a force or a movement that lies in the directions that the support holds. */
    static NodeVector heldPart(Support support, NodeVector vector) {
        NodeVector held = NodeVector.ZERO;
        for (Restraint restraint : of(support)) {
            held = held.plus(restraint.direction.dot(vector), restraint.direction);
        }
        return held;
    }

    boolean isFixed() {
        return stiffness == Support.FIXED;
    }
}
