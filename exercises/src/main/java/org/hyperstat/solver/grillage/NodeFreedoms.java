package org.hyperstat.solver.grillage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.hyperstat.quantity.Component;
import org.hyperstat.solver.algebra.SparseRow;
import org.hyperstat.structure.Names;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.grillage.Grillage;

/**
 * Numbers the deflection and the rotations of every node, which are also its equations of equilibrium. Rotations are
 * multiplied and couples divided by a typical length, so that the unit of length has no say in a rank.
 */
final class NodeFreedoms {
    private final Grillage grillage;
    private final Map<String, Integer> first = new HashMap<>();
    private final double scale;
    private final int end;

    /** Numbers the nodes in that order, from {@code start} on. */
    NodeFreedoms(Grillage grillage, List<Node> order, int start) {
        this.grillage = grillage;
        scale = typicalLength(grillage);
        int next = start;
        for (Node node : order) {
            first.put(node.name(), next);
            next += 1 + grillage.rotationAxes(node.name()).size();
        }
        end = next;
    }

    /** The mean distance between one node of a girder and the next. */
    static double typicalLength(Grillage grillage) {
        return grillage.girders().stream()
                .mapToDouble(girder -> girder.length() / (girder.nodes().size() - 1))
                .average()
                .orElseThrow();
    }

    /** The number after the last. */
    int end() {
        return end;
    }

    double scale() {
        return scale;
    }

    /** The force or the moment that counts as 1 in the scaled equations. */
    double unitOf(Component force) {
        return force.isRotational() ? scale : 1;
    }

    /** Adds the share of each of the node's freedoms in a force; or in the displacement on which that force does work. */
    SparseRow.Builder add(SparseRow.Builder row, String node, GridVector force) {
        int column = Names.find(first, "node", node);
        row.add(column, force.z());
        for (Point axis : grillage.rotationAxes(node)) {
            row.add(++column, force.about().dot(axis) / scale);
        }
        return row;
    }

    /** Adds the loads on all nodes to a right-hand side. */
    void addLoads(Loading loading, double[] loads) {
        for (Node node : grillage.nodes()) {
            addTo(
                    loads,
                    add(SparseRow.builder(), node.name(), loading.onNode(node.name()))
                            .build(),
                    1);
        }
    }

    Map<String, GridVector> displacements(IntToDoubleFunction solution) {
        Map<String, GridVector> displacements = new HashMap<>();
        first.forEach((node, start) -> {
            int column = start;
            GridVector sum = GridVector.UP.times(solution.applyAsDouble(column));
            for (Point axis : grillage.rotationAxes(node)) {
                sum = sum.plus(GridVector.turning(axis).times(solution.applyAsDouble(++column) / scale));
            }
            displacements.put(node, sum);
        });
        return displacements;
    }

    static void addTo(double[] dense, SparseRow row, double factor) {
        for (int entry = 0; entry < row.size(); entry++) {
            dense[row.column(entry)] += factor * row.value(entry);
        }
    }
}
