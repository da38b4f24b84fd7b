package org.hyperstat.solver.stiffness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hyperstat.solver.algebra.ConstrainedMinimum;
import org.hyperstat.solver.algebra.SparseRow;
import org.hyperstat.solver.algebra.Term;
import org.hyperstat.solver.algebra.Terms;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;

/** The equations of a stable structure under one load case, and their solution. It is solved only once. */
final class Assembly {
    private final Structure structure;
    private final Joints joints;
    private final LoadCase loads;
    private final Freedoms freedoms;
    private final List<Element> elements;

    /** First the elastic modes in the order of their members, then the independent ties, then the springs. */
    private final Terms terms;

    private final SparseRow.Builder row = SparseRow.builder();
    private final List<Tie> unyielding = new ArrayList<>();
    private final List<Term> springs = new ArrayList<>();
    /** The displacement of each node in the directions that its support fixes. */
    private final NodeVector[] prescribed;

    private final Constraints constraints;

    Assembly(Structure structure, Joints joints, LoadCase loads) {
        this.structure = structure;
        this.joints = joints;
        this.loads = loads;
        freedoms = new Freedoms(structure, joints);
        prescribed = new NodeVector[structure.nodes().size()];
        Arrays.fill(prescribed, NodeVector.ZERO);
        elements = new ArrayList<>(structure.members().size());
        terms = new Terms(
                freedoms.count(),
                3 * (structure.members().size() + structure.supports().size()));
        structure.supports().forEach(this::addSupport);
        for (int member = 0; member < structure.members().size(); member++) {
            addMember(member);
        }
        constraints = new Constraints(structure, freedoms.count(), unyielding);
    }

    /** Refuses imposed deformations that inextensible members cannot take. */
    Solution solve() {
        constraints.requireNo(constraints.selfStress(), loads.largestImposed());
        return solve(new double[unyielding.size()]);
    }

    /**
     * For the displacements alone. These have a limit for growing EA even where the forces have none: inextensible
     * members then share the strain that is forced on them.
     */
    Solution solveForShape() {
        return solve(constraints.selfStress());
    }

    private Solution solve(double[] stretching) {

        for (int i = 0; i < unyielding.size(); i++) {
            Tie tie = unyielding.get(i);
            if (constraints.isIndependent(i)) {
                terms.add(new Term(
                        tie.row(), 0, tie.imposed() + stretching[i] * tie.mode().flexibility()));
            }
        }
        springs.forEach(terms::add);
        double[] nodeLoads = freedoms.work(nodeLoads());
        ConstrainedMinimum minimum = ConstrainedMinimum.of(terms, unknown -> nodeLoads[unknown]);

        NodeVector[] displacements = new NodeVector[prescribed.length];
        Arrays.setAll(displacements, node -> prescribed[node].plus(1, freedoms.displacement(node, minimum::unknown)));
        Screw[] stretched = new Screw[elements.size()];
        Arrays.fill(stretched, Screw.ZERO);
        addTies(stretched, stretching);
        Screw[] forces = memberForces(minimum);
        List<MemberState> members = new ArrayList<>(elements.size());
        for (int m = 0; m < elements.size(); m++) {
            NodeVector start = displacements[joints.node(m, End.START)];
            NodeVector end = displacements[joints.node(m, End.END)];
            members.add(new MemberState(elements.get(m), forces[m], stretched[m], start, end));
        }
        return new Solution(structure, joints, loads, displacements, members);
    }

    private Screw[] memberForces(ConstrainedMinimum minimum) {
        Screw[] forces = new Screw[elements.size()];
        int term = 0;
        for (int m = 0; m < forces.length; m++) {
            Screw force = elements.get(m).carrying();
            for (Element.Mode mode : elements.get(m).modes()) {
                if (mode.yielding() == Yielding.ELASTIC) {
                    force = force.plus(minimum.force(term++), mode.force());
                }
            }
            forces[m] = force;
        }
        double[] carried = new double[unyielding.size()];
        for (int i = 0; i < carried.length; i++) {
            carried[i] = constraints.isIndependent(i) ? minimum.force(term++) : 0;
        }
        addTies(forces, constraints.share(carried));
        return forces;
    }

    private void addTies(Screw[] ofMembers, double[] amounts) {
        for (int i = 0; i < amounts.length; i++) {
            Tie tie = unyielding.get(i);
            ofMembers[tie.member()] =
                    ofMembers[tie.member()].plus(amounts[i], tie.mode().force());
        }
    }

    /** The loads on the nodes, with those that the members hand on to them. */
    private NodeVector[] nodeLoads() {
        NodeVector[] sum = new NodeVector[prescribed.length];
        Arrays.setAll(sum, loads::force);
        for (int m = 0; m < elements.size(); m++) {
            Element element = elements.get(m);
            if (element.loaded().isPlain()) {
                continue;
            }
            for (End end : End.values()) {
                int node = joints.node(m, end);
                sum[node] = sum[node].plus(1, element.forceOnNode(end, element.carrying()));
            }
        }
        return sum;
    }

    private void addSupport(Support support) {
        int node = structure.nodeIndex(support.node());
        for (Restraint restraint : Restraint.of(support)) {
            double movement = restraint.direction().dot(loads.supportMovement(node));
            if (restraint.isFixed()) {
                prescribed[node] = prescribed[node].plus(movement, restraint.direction());
            } else {
                double lever = restraint.direction().turn() == 0 ? 1 : freedoms.meanLength();
                freedoms.addWork(row, node, lever, restraint.direction());
                springs.add(new Term(row.build(), lever * lever / restraint.stiffness(), lever * movement));
            }
        }
    }

    private void addMember(int index) {
        int start = joints.node(index, End.START);
        int end = joints.node(index, End.END);
        Element element = new Element(structure, loads.on(index));
        elements.add(element);
        for (Element.Mode mode : element.modes()) {
            NodeVector atStart = NodeVector.force(element.loaded().line(), End.START, mode.force());
            NodeVector atEnd = NodeVector.force(element.loaded().line(), End.END, mode.force());
            freedoms.addWorkBetween(row, start, atStart, end, atEnd);
            double imposed = mode.imposed() + atStart.dot(prescribed[start]) - atEnd.dot(prescribed[end]);
            if (mode.yielding() == Yielding.ELASTIC) {
                terms.add(row, mode.flexibility(), imposed);
            } else {
                unyielding.add(new Tie(index, mode, row.build(), imposed));
            }
        }
    }
}
