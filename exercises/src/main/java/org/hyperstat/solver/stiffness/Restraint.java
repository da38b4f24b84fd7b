package org.hyperstat.solver.stiffness;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.structure.Support;

/** One direction in which a support holds its node, rigidly or by a spring. */
record Restraint(NodeVector direction, double stiffness) {

    static List<Restraint> of(Support support) {
        List<NodeVector> axes = NodeVector.axes(support.xAxis(), 1);
        List<Restraint> restraints = new ArrayList<>(3);
        restraints.add(new Restraint(axes.get(0), support.ux()));
        restraints.add(new Restraint(axes.get(1), support.uy()));
        restraints.add(new Restraint(axes.get(2), support.r()));
        restraints.removeIf(restraint -> restraint.stiffness == Support.FREE);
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
