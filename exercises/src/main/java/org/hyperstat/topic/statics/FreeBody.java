package org.hyperstat.topic.statics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.jspecify.annotations.Nullable;

/** One of the two parts into which a cut through a member divides a structure. */
record FreeBody(Member cut, End side, Set<String> nodes) {

    /** Both parts; none if the member lies in a closed ring. */
    static List<FreeBody> beside(Structure structure, Member member) {
        Set<String> before = nodesJoinedTo(structure, member.from().name(), member);
        if (before.contains(member.to().name())) {
            return List.of();
        }
        return List.of(
                new FreeBody(member, End.START, before),
                new FreeBody(
                        member, End.END, nodesJoinedTo(structure, member.to().name(), member)));
    }

    static Set<String> nodesJoinedTo(Structure structure, String first, @Nullable Member without) {
        Set<String> reached = new HashSet<>(List.of(first));
        Deque<String> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            for (Member member : structure.membersAt(open.pop())) {
                if (without == null || !member.name().equals(without.name())) {
                    for (Node end : List.of(member.from(), member.to())) {
                        if (reached.add(end.name())) {
                            open.push(end.name());
                        }
                    }
                }
            }
        }
        return reached;
    }

    /** The section force at the cut that a unit reaction on this part causes. */
    double effect(Node node, Component reaction, Component force, double position) {
        Point unitForce = new Point(reaction == Component.FX ? 1 : 0, reaction == Component.FY ? 1 : 0);
        Point tangent = cut.tangentAt(position);
        double moment = reaction == Component.M
                ? 1
                : node.at().minus(cut.pointAt(position)).cross(unitForce);
        double onStartSide = switch (force) {
            case N -> -unitForce.dot(tangent);
            case V -> unitForce.dot(tangent.left());
            default -> -moment;
        };
        return side == End.START ? onStartSide : -onStartSide;
    }
}
