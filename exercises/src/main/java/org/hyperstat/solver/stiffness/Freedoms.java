package org.hyperstat.solver.stiffness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hyperstat.solver.algebra.MinimumDegree;
import org.hyperstat.solver.algebra.SparseRow;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;

/**
 * Numbers the unknown displacements so that the equations stay sparse. At a support they lie along its own axes, and
 * its fixed directions have none. A rotation is counted times the mean length of a member, so that all are lengths.
 */
final class Freedoms {
    private static final Point GLOBAL_X = new Point(1, 0);

    private final int[] first;
    private final NodeVector[][] directions;
    private final double meanLength;
    private int count;

    Freedoms(Structure structure, Joints joints) {
        int nodes = structure.nodes().size();
        double totalLength = 0;
        for (Member member : structure.members()) {
            totalLength += member.length();
        }
        meanLength = totalLength / structure.members().size();
        List<NodeVector> axes = NodeVector.axes(GLOBAL_X, 1 / meanLength);
        NodeVector[] ofRigidJoint = {axes.get(0), axes.get(1), axes.get(2)};
        NodeVector[] ofPinJoint = {axes.get(0), axes.get(1)};
        directions = new NodeVector[nodes][];
        for (int node = 0; node < nodes; node++) {
            directions[node] = joints.turns(node) ? ofRigidJoint : ofPinJoint;
        }
        for (Support support : structure.supports()) {
            int node = structure.nodeIndex(support.node());
            directions[node] = notFixedBy(support, joints.turns(node));
        }
        first = new int[nodes];
        for (int node : eliminationOrder(structure, joints)) {
            first[node] = count;
            count += directions[node].length;
        }
    }

    int count() {
        return count;
    }

    double meanLength() {
        return meanLength;
    }

    /** Adds the work that a multiple of a force at a node does on each unknown. */
    void addWork(SparseRow.Builder row, int node, double factor, NodeVector force) {
        NodeVector[] free = directions[node];
        for (int i = 0; i < free.length; i++) {
            row.add(first[node] + i, factor * free[i].dot(force));
        }
    }

    /** Adds the work on each unknown of a force that one node exerts and another takes. */
    void addWorkBetween(SparseRow.Builder row, int from, NodeVector exerted, int to, NodeVector taken) {
        // A row is built fastest in the order of its columns.
        if (first[from] < first[to]) {
            addWork(row, from, -1, exerted);
            addWork(row, to, 1, taken);
        } else {
            addWork(row, to, 1, taken);
            addWork(row, from, -1, exerted);
        }
    }

    /** The work that the force at each node does on each unknown. */
    double[] work(NodeVector[] forces) {
        double[] work = new double[count];
        for (int node = 0; node < forces.length; node++) {
            NodeVector[] free = directions[node];
            for (int i = 0; i < free.length; i++) {
                work[first[node] + i] = free[i].dot(forces[node]);
            }
        }
        return work;
    }

    /** The displacement of a node, without what its support imposes. */
    NodeVector displacement(int node, IntToDoubleFunction unknowns) {
        NodeVector sum = NodeVector.ZERO;
        NodeVector[] free = directions[node];
        for (int i = 0; i < free.length; i++) {
            sum = sum.plus(unknowns.applyAsDouble(first[node] + i), free[i]);
        }
        return sum;
    }

    private NodeVector[] notFixedBy(Support support, boolean turns) {
        List<NodeVector> axes = NodeVector.axes(support.xAxis(), 1 / meanLength);
        List<NodeVector> free = new ArrayList<>(3);
        if (support.ux() != Support.FIXED) {
            free.add(axes.get(0));
        }
        if (support.uy() != Support.FIXED) {
            free.add(axes.get(1));
        }
        if (turns && support.r() != Support.FIXED) {
            free.add(axes.get(2));
        }
        return free.toArray(new NodeVector[free.size()]);
    }

    private List<Integer> eliminationOrder(Structure structure, Joints joints) {
        MinimumDegree graph = new MinimumDegree(first.length);
        for (int member = 0; member < structure.members().size(); member++) {
            int start = joints.node(member, End.START);
            int end = joints.node(member, End.END);
            if (directions[start].length > 0 && directions[end].length > 0) {
                graph.connect(start, end);
            }
        }
        return graph.order();
    }
}
