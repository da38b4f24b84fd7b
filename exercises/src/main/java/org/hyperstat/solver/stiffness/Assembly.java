package org.hyperstat.solver.stiffness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hyperstat.solver.algebra.ConstrainedMinimum;
import org.hyperstat.solver.algebra.SparseRow;
import org.hyperstat.solver.algebra.Term;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;

/** The equations of a stable structure under one load case, and their solution. */
final class Assembly {
    private final Structure structure;
    private final Joints joints;
    private final LoadCase loads;
    private final Freedoms freedoms;
    private final List<Element> elements = new ArrayList<>();
    private final List<Tie> elastic = new ArrayList<>();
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
        structure.supports().forEach(this::addSupport);
        structure.members().forEach(this::addMember);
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
        List<Term> terms = new ArrayList<>(elastic.size() + unyielding.size() + springs.size());
        elastic.forEach(tie -> terms.add(new Term(tie.row(), tie.mode().flexibility(), tie.imposed())));
        for (int i = 0; i < unyielding.size(); i++) {
            Tie tie = unyielding.get(i);
            if (constraints.isIndependent(i)) {
                terms.add(new Term(
                        tie.row(), 0, tie.imposed() + stretching[i] * tie.mode().flexibility()));
            }
        }
        terms.addAll(springs);
        double[] nodeLoads = freedoms.work(nodeLoads());
        ConstrainedMinimum minimum = ConstrainedMinimum.of(freedoms.count(), terms, unknown -> nodeLoads[unknown]);

        NodeVector[] displacements = new NodeVector[prescribed.length];
        Arrays.setAll(displacements, node -> prescribed[node].plus(1, freedoms.displacement(node, minimum::unknown)));
        Screw[] stretched = new Screw[elements.size()];
        Arrays.fill(stretched, Screw.ZERO);
        addModes(stretched, unyielding, i -> stretching[i]);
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
        double[] carried = new double[unyielding.size()];
        int term = elastic.size();
        for (int i = 0; i < carried.length; i++) {
            carried[i] = constraints.isIndependent(i) ? minimum.force(term++) : 0;
        }
        double[] shared = constraints.share(carried);
        Screw[] forces = new Screw[elements.size()];
        Arrays.setAll(forces, m -> elements.get(m).carrying());
        addModes(forces, elastic, minimum::force);
        addModes(forces, unyielding, i -> shared[i]);
        return forces;
    }

    private static void addModes(Screw[] ofMembers, List<Tie> ties, IntToDoubleFunction amount) {
        for (int i = 0; i < ties.size(); i++) {
            Tie tie = ties.get(i);
            ofMembers[tie.member()] = ofMembers[tie.member()].plus(
                    amount.applyAsDouble(i), tie.mode().force());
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
                SparseRow.Builder row = SparseRow.builder();
                freedoms.addWork(row, node, lever, restraint.direction());
                springs.add(new Term(row.build(), lever * lever / restraint.stiffness(), lever * movement));
            }
        }
    }

    private void addMember(Member member) {
        int index = elements.size();
        int start = joints.node(index, End.START);
        int end = joints.node(index, End.END);
        Element element = new Element(structure, loads.on(member));
        elements.add(element);
        for (Element.Mode mode : element.modes()) {
            NodeVector atStart = NodeVector.force(element.loaded().line(), End.START, mode.force());
            NodeVector atEnd = NodeVector.force(element.loaded().line(), End.END, mode.force());
            SparseRow.Builder row = SparseRow.builder();
            freedoms.addWork(row, start, -1, atStart);
            freedoms.addWork(row, end, 1, atEnd);
            double imposed = mode.imposed() + atStart.dot(prescribed[start]) - atEnd.dot(prescribed[end]);
            (mode.yielding() == Yielding.ELASTIC ? elastic : unyielding)
                    .add(new Tie(index, mode, row.build(), imposed));
        }
    }
}
