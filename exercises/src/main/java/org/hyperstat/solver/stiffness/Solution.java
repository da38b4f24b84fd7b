package org.hyperstat.solver.stiffness;

import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;

/** A structure solved by the stiffness method. */
final class Solution implements Response {
    private final Structure structure;
    private final Joints joints;
    private final LoadCase loads;
    private final NodeVector[] displacements;
    private final List<MemberState> members;

    Solution(
            Structure structure, Joints joints, LoadCase loads, NodeVector[] displacements, List<MemberState> members) {
        this.structure = structure;
        this.joints = joints;
        this.loads = loads;
        this.displacements = displacements;
        this.members = members;
    }

    @Override
    public double atNode(String name, Component component) {
        int node = structure.nodeIndex(name);
        if (!component.isDisplacement()) {
            return structure
                    .support(name)
                    .map(this::reaction)
                    .orElse(NodeVector.ZERO)
                    .get(component);
        }
        if (component == Component.R && !joints.turns(node)) {
            throw new StructureException(SolverFaults.text("pin.displacement", name));
        }
        return displacements[node].get(component);
    }

    @Override
    public Curve along(String member, Component component) {
        return state(member).along(component);
    }

    private MemberState state(String member) {
        return members.get(structure.memberIndex(member));
    }

    /** From the equilibrium of the node, so that it is the same for springs and fixed directions. */
    private NodeVector reaction(Support support) {
        NodeVector sum = NodeVector.ZERO.plus(-1, loads.force(structure.nodeIndex(support.node())));
        for (Member member : structure.membersAt(support.node())) {
            End end = member.from().name().equals(support.node()) ? End.START : End.END;
            sum = sum.plus(-1, state(member.name()).forceOnNode(end));
        }
        return Restraint.heldPart(support, sum);
    }
}
