package org.hyperstat.solver.stiffness;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperstat.response.Motion;
import org.hyperstat.solver.algebra.Elimination;
import org.hyperstat.solver.algebra.SparseRow;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;

/**
 * The degree of indeterminacy and the mechanisms of a plane structure, decided by the rank of its kinematic equations.
 * Only the geometry, the releases and the supports count: no stiffness, no load and no unit of length.
 */
public final class Stability {
    private static final int MOTIONS_DESCRIBED = 20;

    private final Structure structure;
    private final Joints joints;
    private final RigidBodies bodies;
    private final List<LooseMember> looseMembers = new ArrayList<>();
    private final Elimination equations;
    private int count;

    /** One way in which a member moves between nodes that stand still. */
    private record LooseMember(String name, Screw movement) {}

    Stability(Structure structure, Joints joints) {
        this.structure = structure;
        this.joints = joints;
        bodies = new RigidBodies(structure, joints);
        List<SparseRow> rows = new ArrayList<>();
        structure.supports().forEach(support -> addSupport(support, rows));
        for (int member = 0; member < structure.members().size(); member++) {
            addMember(member, rows);
        }
        for (int node = 0; node < structure.nodes().size(); node++) {
            count -= joints.turns(node) ? 3 : 2;
        }
        equations = Elimination.of(bodies.coordinates(), rows);
    }

    public static Stability of(Structure structure) {
        return new Stability(structure, new Joints(structure));
    }

    /** Unknown forces minus equations of equilibrium, as the counting formulas give it. */
    public int count() {
        return count;
    }

    /** The number of independent states of self-stress. */
    public int degree() {
        return count + mechanisms();
    }

    /** The number of independent motions without strain. A pin joint's own rotation is none. */
    public int mechanisms() {
        return bodies.coordinates() - equations.rank() + looseMembers.size();
    }

    /** One motion for each mechanism; each is worked out when it is fetched. */
    public List<Motion> motions() {
        List<Integer> free = equations.freeColumns();
        return new AbstractList<>() {
            @Override
            public int size() {
                return mechanisms();
            }

            @Override
            public Motion get(int index) {
                if (index < free.size()) {
                    return new RigidMotion(structure, bodies, equations.nullVector(free.get(index)), Map.of());
                }
                LooseMember loose = looseMembers.get(index - free.size());
                return new RigidMotion(structure, bodies, SparseRow.EMPTY, Map.of(loose.name(), loose.movement()));
            }
        };
    }

    /**
     * Refuses a mechanism, whether or not a load would set it in motion.
     *
     * @throws StructureException saying what can move
     */
    public void requireStable() {
        if (mechanisms() == 0) {
            return;
        }
        Set<String> moving = new LinkedHashSet<>();
        Set<String> turning = new LinkedHashSet<>();
        equations.freeColumns().stream()
                .limit(MOTIONS_DESCRIBED)
                .forEach(column -> findMovingNodes(equations.nullVector(column), moving, turning));
        List<Text> findings = new ArrayList<>();
        if (!moving.isEmpty()) {
            findings.add(SolverFaults.text("mechanism.moving", NameList.ofNodes(moving)));
        } else if (!turning.isEmpty()) {
            findings.add(SolverFaults.text("mechanism.turning", NameList.ofNodes(turning)));
        }
        if (!looseMembers.isEmpty()) {
            List<String> names = looseMembers.stream().map(LooseMember::name).toList();
            findings.add(SolverFaults.text("mechanism.loose", NameList.ofMembers(names)));
        }
        Text ways = mechanisms() == 1 ? Text.EMPTY : SolverFaults.text("mechanism.ways", mechanisms());
        throw new StructureException(SolverFaults.text("mechanism", ways, Text.join("; ", findings)));
    }

    private void findMovingNodes(SparseRow motion, Set<String> moving, Set<String> turning) {
        SparseRow scaled = motion.normalised();
        double length = structure.members().get(0).length();
        for (int node = 0; node < structure.nodes().size(); node++) {
            NodeVector displacement = bodies.displacement(node, scaled);
            if (displacement.linear().length() > Elimination.TOLERANCE) {
                moving.add(structure.nodes().get(node).name());
            } else if (Math.abs(displacement.turn()) * length > Elimination.TOLERANCE) {
                turning.add(structure.nodes().get(node).name());
            }
        }
    }

    private void addSupport(Support support, List<SparseRow> rows) {
        for (Restraint restraint : Restraint.of(support)) {
            SparseRow.Builder row = SparseRow.builder();
            bodies.addWork(row, structure.nodeIndex(support.node()), 1, restraint.direction());
            rows.add(row.build().normalised());
            count++;
        }
    }

    private void addMember(int index, List<SparseRow> rows) {
        Member member = structure.members().get(index);
        if (joints.isWelded(index)) {
            count += 3;
            return;
        }
        Centreline line = new Centreline(member);
        Releases releases = new Releases(structure, member, line);
        count += releases.passing().size() - releases.mechanisms();
        for (int i = 0; i < releases.mechanisms(); i++) {
            looseMembers.add(new LooseMember(member.name(), releases.mechanism(i)));
        }
        int start = joints.node(index, End.START);
        int end = joints.node(index, End.END);
        if (bodies.areOne(start, end)) {
            return;
        }
        for (Releases.Passing passing : releases.passing()) {
            SparseRow.Builder row = SparseRow.builder();
            bodies.addWork(row, start, -1, NodeVector.force(line, End.START, passing.force()));
            bodies.addWork(row, end, 1, NodeVector.force(line, End.END, passing.force()));
            rows.add(row.build().normalised());
        }
    }
}
