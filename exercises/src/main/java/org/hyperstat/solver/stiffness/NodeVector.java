package org.hyperstat.solver.stiffness;

import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.StructureException;

/** A force with a couple, or a displacement with a rotation, at a node and in global axes. */
record NodeVector(Point linear, double turn) {
    static final NodeVector ZERO = new NodeVector(new Point(0, 0), 0);

    static NodeVector unit(Component component) {
        return switch (component) {
            case FX, UX -> new NodeVector(new Point(1, 0), 0);
            case FY, UY -> new NodeVector(new Point(0, 1), 0);
            case M, R -> new NodeVector(ZERO.linear, 1);
            default -> throw new StructureException("a plane structure has no " + component + " there");
        };
    }

    /** The unit vectors along turned axes, and a pure turn of that size. */
    static List<NodeVector> axes(Point xAxis, double turn) {
        return List.of(new NodeVector(xAxis, 0), new NodeVector(xAxis.left(), 0), new NodeVector(ZERO.linear, turn));
    }

    /** A force that passes an end of a member, as it acts at that node. */
    static NodeVector force(Centreline line, End end, Screw force) {
        double lever = (end == End.START ? 1 : -1) * line.length() / 2;
        return new NodeVector(line.toGlobal(new Point(force.x(), force.y())), force.turn() + lever * force.y());
    }

    /** This displacement of a node, as a rigid movement of the member that ends there. */
    Screw asMovement(Centreline line, End end) {
        return line.at(end).movement(line.toLocal(linear), turn);
    }

    NodeVector plus(double factor, NodeVector other) {
        Point sum = new Point(linear.x() + factor * other.linear.x(), linear.y() + factor * other.linear.y());
        return new NodeVector(sum, turn + factor * other.turn);
    }

    double dot(NodeVector other) {
        return linear.dot(other.linear) + turn * other.turn;
    }

    double get(Component component) {
        return dot(unit(component));
    }
}
