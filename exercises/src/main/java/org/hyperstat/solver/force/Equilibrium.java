package org.hyperstat.solver.force;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;

/**
 * The equations of statics of a structure: those of its nodes, then one for each release.
 *
 * <p>Moments, as unknowns and as equations, are divided by a reference length. The coefficients are then pure numbers
 * near 1 and the same in any units.
 */
final class Equilibrium {
    static final List<Component> NODE_FORCES = List.of(Component.FX, Component.FY, Component.M);

    private final Structure structure;
    private final double referenceLength;
    private final List<Span> spans = new ArrayList<>();
    private final List<Restraint> restraints = new ArrayList<>();
    private final List<Cut> releases = new ArrayList<>();

    /** The first equation of each node, and at the end their number. */
    private final int[] firstRow;

    Equilibrium(Structure structure) {
        ForceMethod.checkSize(structure);
        this.structure = structure;
        double total = 0;
        for (Member member : structure.members()) {
            total += member.length();
        }
        referenceLength = total / structure.members().size();
        structure.members().forEach(this::addMember);
        structure.supports().forEach(this::addSupport);
        firstRow = new int[structure.nodes().size() + 1];
        for (int node = 0; node < structure.nodes().size(); node++) {
            firstRow[node + 1] = firstRow[node]
                    + (momentsAt(structure, structure.nodes().get(node).name()) == 0 ? 2 : 3);
        }
    }

    Structure structure() {
        return structure;
    }

    List<Span> spans() {
        return spans;
    }

    Span span(String member) {
        return spans.get(structure.memberIndex(member));
    }

    List<Restraint> restraints() {
        return restraints;
    }

    /** The structure's own releases, in the order of their equations. */
    List<Cut> releases() {
        return releases;
    }

    int unknowns() {
        return Span.UNKNOWNS * spans.size() + restraints.size();
    }

    int nodeEquations() {
        return firstRow[firstRow.length - 1];
    }

    int equations() {
        return nodeEquations() + releases.size();
    }

    /** What divides a force or moment, and multiplies a displacement or rotation, in the equations. */
    double unit(Component component) {
        return component.isRotational() ? referenceLength : 1;
    }

    /** The node's equation for a force or the displacement that goes with it; −1 for the rotation of a pin joint. */
    int row(String node, Component component) {
        int index = structure.nodeIndex(node);
        int row = firstRow[index]
                + switch (component) {
                    case FX, UX -> 0;
                    case FY, UY -> 1;
                    case M, R -> 2;
                    default -> throw new StructureException(SolverFaults.text("component.node", component));
                };
        return row < firstRow[index + 1] ? row : -1;
    }

    /** How many member ends and supports can pass a moment to the node. */
    static int momentsAt(Structure structure, String node) {
        int count = structure
                        .support(node)
                        .filter(support -> support.r() != Support.FREE)
                        .isPresent()
                ? 1
                : 0;
        for (Member member : structure.membersAt(node)) {
            if (!structure.isReleased(member, member.from().name().equals(node) ? End.START : End.END, Component.M)) {
                count++;
            }
        }
        return count;
    }

    Cut cut(Quantity.Local force) {
        if (force instanceof Quantity.AtSection section) {
            return Cut.InMember.at(span(section.member()), section.component(), section.place());
        }
        return reaction(((Quantity.AtNode) force).node(), force.component());
    }

    Cut.AtSupport reaction(String node, Component force) {
        // Refuses an unknown node, and a component that the plane does not have.
        row(node, force);
        List<Restraint> sharing = new ArrayList<>(2);
        for (Restraint restraint : restraints) {
            if (restraint.support().node().equals(node) && restraint.share(force) != 0) {
                sharing.add(restraint);
            }
        }
        return new Cut.AtSupport(node, force, sharing);
    }

    /** The coefficients of all equations, followed by those of further cuts. */
    DMatrixRMaj matrix(List<Cut> further) {
        DMatrixRMaj matrix = new DMatrixRMaj(equations() + further.size(), unknowns());
        for (Span span : spans) {
            for (int unknown = 0; unknown < Span.UNKNOWNS; unknown++) {
                int column = span.column(unknown);
                passToNode(span, End.START, span.unit(unknown), (row, value) -> matrix.add(row, column, value));
                passToNode(span, End.END, span.unit(unknown), (row, value) -> matrix.add(row, column, -value));
            }
        }
        for (Restraint restraint : restraints) {
            for (Component force : NODE_FORCES) {
                if (restraint.share(force) != 0) {
                    matrix.set(
                            row(restraint.support().node(), force),
                            restraint.column(),
                            restraint.share(force) / unit(force));
                }
            }
        }
        int row = nodeEquations();
        for (Cut cut : withReleases(further)) {
            cut.addTo(matrix.data, row++ * unknowns(), 1 / unit(cut.force()));
        }
        return matrix;
    }

    /** The right-hand side of {@link #matrix} under loads, with no force in any cut. */
    double[] loadTerms(Loading loading, List<Cut> further) {
        double[] terms = new double[equations() + further.size()];
        for (Load.AtNode load : loading.atNodes()) {
            addAtNode(load.node(), new Point(load.fx(), load.fy()), load.m(), (row, value) -> terms[row] -= value);
        }
        for (Span span : spans) {
            passToNode(span, End.END, loading.on(span).upTo(span.length(), true), (row, value) -> terms[row] -= value);
        }
        int row = nodeEquations();
        for (Cut cut : withReleases(further)) {
            terms[row++] = -cut.fromLoads(loading) / unit(cut.force());
        }
        return terms;
    }

    List<Cut> withReleases(List<Cut> further) {
        List<Cut> all = new ArrayList<>(releases);
        all.addAll(further);
        return all;
    }

    private interface Entries {
        void add(int row, double value);
    }

    private void passToNode(Span span, End end, Resultant resultant, Entries entries) {
        double moment = end == End.START ? resultant.moment() : resultant.momentAbout(span.arm(span.length()));
        addAtNode(span.member().node(end).name(), resultant.force(), moment, entries);
    }

    private void addAtNode(String node, Point force, double moment, Entries entries) {
        int index = structure.nodeIndex(node);
        int row = firstRow[index];
        entries.add(row, force.x());
        entries.add(row + 1, force.y());
        if (row + 2 < firstRow[index + 1]) {
            entries.add(row + 2, moment / referenceLength);
        }
    }

    private void addMember(Member member) {
        Span span = new Span(member, spans.size(), referenceLength);
        spans.add(span);
        for (End end : End.values()) {
            for (Component force : Span.SECTION_FORCES) {
                if (structure.isReleased(member, end, force)) {
                    releases.add(Cut.InMember.atNode(span, force, end));
                }
            }
        }
    }

    private void addSupport(Support support) {
        for (Component direction : NODE_FORCES) {
            if (support.stiffness(direction) != Support.FREE) {
                restraints.add(new Restraint(support, direction, unknowns(), unit(direction)));
            }
        }
    }
}
