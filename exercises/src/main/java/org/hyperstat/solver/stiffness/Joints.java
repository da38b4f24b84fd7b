package org.hyperstat.solver.stiffness;

import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;

/** Which nodes each member joins, by their places in the structure's lists, and which nodes have a rotation. */
final class Joints {
    private final Structure structure;
    private final boolean[] welded;
    private final boolean[] turns;

    Joints(Structure structure) {
        this.structure = structure;
        List<Member> members = structure.members();
        welded = new boolean[members.size()];
        turns = new boolean[structure.nodes().size()];
        for (int m = 0; m < members.size(); m++) {
            Member member = members.get(m);
            welded[m] = !structure.hasRelease(member);
            turns[node(m, End.START)] |= welded[m] || !structure.isReleased(member, End.START, Component.M);
            turns[node(m, End.END)] |= welded[m] || !structure.isReleased(member, End.END, Component.M);
        }
        for (Support support : structure.supports()) {
            turns[structure.nodeIndex(support.node())] |= support.r() != Support.FREE;
        }
    }

    int node(int member, End which) {
        return structure.nodeIndex(member, which);
    }

    /** Whether the member has no release, and so makes one body of its nodes. */
    boolean isWelded(int member) {
        return welded[member];
    }

    /** False for a pin joint, unless its support holds it against turning. */
    boolean turns(int node) {
        return turns[node];
    }
}
