package org.hyperstat.solver.stiffness;

import java.util.Arrays;
import org.hyperstat.solver.algebra.SparseRow;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;

/**
 * The nodes of a structure, grouped into the bodies that members without releases weld them into. A frame without
 * hinges is one body with three coordinates, however large it is.
 *
 * <p>A body's coordinates are the displacement of its first node, and its rotation times its size. So all are lengths,
 * and equations in them are the same in any unit. A pin joint is a body without a rotation.
 */
final class RigidBodies {
    private final Structure structure;
    private final Joints joints;
    private final int[] leader;
    private final int[] firstCoordinate;
    private final double[] size;
    private int coordinates;

    RigidBodies(Structure structure, Joints joints) {
        this.structure = structure;
        this.joints = joints;
        int nodes = structure.nodes().size();
        leader = new int[nodes];
        firstCoordinate = new int[nodes];
        size = new double[nodes];
        weld();
        measure();
        for (int node = 0; node < nodes; node++) {
            if (leader[node] == node) {
                firstCoordinate[node] = coordinates;
                coordinates += joints.turns(node) ? 3 : 2;
            }
        }
    }

    int coordinates() {
        return coordinates;
    }

    boolean areOne(int node, int other) {
        return leader[node] == leader[other];
    }

    /** Adds the work that a multiple of a force at a node does on each coordinate. */
    void addWork(SparseRow.Builder row, int node, double factor, NodeVector force) {
        int body = leader[node];
        row.add(firstCoordinate[body], factor * force.linear().x());
        row.add(firstCoordinate[body] + 1, factor * force.linear().y());
        if (joints.turns(body)) {
            row.add(
                    firstCoordinate[body] + 2,
                    factor * (force.turn() + lever(node).cross(force.linear())) / size[body]);
        }
    }

    NodeVector displacement(int node, SparseRow values) {
        int body = leader[node];
        int first = firstCoordinate[body];
        double rotation = joints.turns(body) ? values.get(first + 2) / size[body] : 0;
        Point ofLeader = new Point(values.get(first), values.get(first + 1));
        return new NodeVector(ofLeader.plus(lever(node).left().times(rotation)), rotation);
    }

    /** Union–find, after which every node points straight at the first node of its body. */
    private void weld() {
        Arrays.setAll(leader, node -> node);
        for (int m = 0; m < structure.members().size(); m++) {
            if (joints.isWelded(m)) {
                int one = find(joints.node(m, End.START));
                int other = find(joints.node(m, End.END));
                leader[Math.max(one, other)] = Math.min(one, other);
            }
        }
        Arrays.setAll(leader, this::find);
    }

    private int find(int node) {
        int at = node;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }

    /** A body reaches as far as the members that touch it. */
    private void measure() {
        for (int m = 0; m < structure.members().size(); m++) {
            double length = structure.members().get(m).length();
            reach(joints.node(m, End.START), length);
            reach(joints.node(m, End.END), length);
        }
        Arrays.setAll(size, node -> size[node] == 0 ? 1 : size[node]);
    }

    private void reach(int node, double beyond) {
        size[leader[node]] = Math.max(size[leader[node]], lever(node).length() + beyond);
    }

    private Point lever(int node) {
        return structure
                .nodes()
                .get(node)
                .at()
                .minus(structure.nodes().get(leader[node]).at());
    }
}
