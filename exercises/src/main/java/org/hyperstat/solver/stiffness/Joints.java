package org.hyperstat.solver.stiffness;

import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;

/** Which nodes each member joins, by their places in the structure's lists, and which nodes have a rotation. */
final class Joints {
    private final int[] start;
    private final int[] end;
    private final boolean[] turns;

    Joints(Structure structure) {
        List<Member> members = structure.members();
        start = new int[members.size()];
        end = new int[members.size()];
        turns = new boolean[structure.nodes().size()];
        for (int m = 0; m < members.size(); m++) {
            Member member = members.get(m);
            start[m] = structure.nodeIndex(member.from().name());
            end[m] = structure.nodeIndex(member.to().name());
            turns[start[m]] |= !structure.isReleased(member, End.START, Component.M);
            turns[end[m]] |= !structure.isReleased(member, End.END, Component.M);
        }
        for (Support support : structure.supports()) {
            turns[structure.nodeIndex(support.node())] |= support.r() != Support.FREE;
        }
    }

    int node(int member, End which) {
        return which == End.START ? start[member] : end[member];
    }

    /** False for a pin joint, unless its support holds it against turning. */
    boolean turns(int node) {
        return turns[node];
    }
}
