package org.hyperstat.topic.counting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.solver.algebra.Elimination;
import org.hyperstat.solver.algebra.SparseRow;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;

/** The unknown displacements of a plane structure, listed node by node. */
final class Unknowns {
    private final Structure structure;
    private final boolean truss;
    private final int sway;

    Unknowns(Structure structure, boolean truss) {
        this.structure = structure;
        this.truss = truss;
        int columns = 2 * structure.nodes().size();
        sway = columns - Elimination.of(columns, constraints()).rank();
    }

    /** Whether inextensible members keep the distances of their nodes, and supports hold theirs. */
    boolean followFromLengths() {
        boolean springs = structure.supports().stream()
                .anyMatch(support -> support.reactions().stream().anyMatch(r -> support.stiffness(r) != Support.FIXED));
        return !springs
                && structure.members().stream()
                        .allMatch(member -> member.axis().isStraight()
                                && Stream.of(End.values())
                                        .flatMap(end -> member.releases(end).stream())
                                        .allMatch(Component.M::equals));
    }

    int translations() {
        return structure.nodes().stream().mapToInt(this::translationsAt).sum();
    }

    int translationsAt(Node node) {
        return (holds(node, Component.FX) ? 0 : 1) + (holds(node, Component.FY) ? 0 : 1);
    }

    int rotations() {
        return structure.nodes().stream().mapToInt(this::rotationsAt).sum();
    }

    /** One for each hinged member end, and one for all that are joined rigidly, unless they are clamped. */
    int rotationsAt(Node node) {
        if (truss) {
            return 0;
        }
        List<Member> members = structure.membersAt(node.name());
        int hinged = (int) members.stream()
                .filter(member ->
                        structure.isReleased(member, member.from().equals(node) ? End.START : End.END, Component.M))
                .count();
        return hinged + (hinged < members.size() && !holds(node, Component.M) ? 1 : 0);
    }

    /** The rotations that the slope-deflection method does without: those of single members on pins and rollers. */
    int rotationsAtSupportedEnds() {
        return structure.supports().stream()
                .filter(support -> structure.membersAt(support.node()).size() == 1)
                .mapToInt(support -> rotationsAt(structure.node(support.node())))
                .sum();
    }

    /** The translations that are left when no member changes its length. */
    int sway() {
        return sway;
    }

    /** The members whose constant length takes a translation away. */
    int independentLengths() {
        return translations() - sway;
    }

    private boolean holds(Node node, Component reaction) {
        return structure
                .support(node.name())
                .filter(support -> support.stiffness(reaction) != Support.FREE)
                .isPresent();
    }

    private List<SparseRow> constraints() {
        List<SparseRow> rows = new ArrayList<>();
        for (Member member : structure.members()) {
            SparseRow.Builder stretch = along(SparseRow.builder(), member.to(), member.direction());
            rows.add(along(stretch, member.from(), member.direction().times(-1)).build());
        }
        for (Support support : structure.supports()) {
            Node node = structure.node(support.node());
            if (holds(node, Component.FX)) {
                rows.add(along(SparseRow.builder(), node, support.xAxis()).build());
            }
            if (holds(node, Component.FY)) {
                rows.add(
                        along(SparseRow.builder(), node, support.xAxis().left()).build());
            }
        }
        return rows;
    }

    private SparseRow.Builder along(SparseRow.Builder row, Node node, Point direction) {
        int column = 2 * structure.nodeIndex(node.name());
        return row.add(column, direction.x()).add(column + 1, direction.y());
    }
}
