package org.hyperstat.solver.stiffness;

import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.StructureException;

/** A force with a couple, or a displacement with a rotation, at a node and in global axes. */
record NodeVector(double x, double y, double turn) {
    static final NodeVector ZERO = new NodeVector(0, 0, 0);

    NodeVector(Point linear, double turn) {
        this(linear.x(), linear.y(), turn);
    }

    static NodeVector unit(Component component) {
        return switch (component) {
            case FX, UX -> new NodeVector(1, 0, 0);
            case FY, UY -> new NodeVector(0, 1, 0);
            case M, R -> new NodeVector(0, 0, 1);
            default -> throw new StructureException(SolverFaults.text("component.there", component));
        };
    }

    /** The unit vectors along turned axes, and a pure turn of that size. */
    static List<NodeVector> axes(Point xAxis, double turn) {
        return List.of(new NodeVector(xAxis, 0), new NodeVector(xAxis.left(), 0), new NodeVector(0, 0, turn));
    }

    /** A force that passes an end of a member, as it acts at that node. */
    static NodeVector force(Centreline line, End end, Screw force) {
        double lever = (end == End.START ? 1 : -1) * line.length() / 2;
        return new NodeVector(line.toGlobal(new Point(force.x(), force.y())), force.turn() + lever * force.y());
    }

    Point linear() {
        return new Point(x, y);
    }

    /** This displacement of a node, as a rigid movement of the member that ends there. */
    Screw asMovement(Centreline line, End end) {
        return line.at(end).movement(line.toLocal(linear()), turn);
    }

    NodeVector plus(double factor, NodeVector other) {
        return new NodeVector(x + factor * other.x, y + factor * other.y, turn + factor * other.turn);
    }

    double dot(NodeVector other) {
        return x * other.x + y * other.y + turn * other.turn;
    }

    double get(Component component) {
        return dot(unit(component));
    }
}
