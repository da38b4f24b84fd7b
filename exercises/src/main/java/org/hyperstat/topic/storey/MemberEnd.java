package org.hyperstat.topic.storey;

import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;

/** One end of a member. Its end moment M_JK acts on the member and is positive counter-clockwise. */
record MemberEnd(Member member, End end) {
    static List<MemberEnd> of(Member member) {
        return List.of(new MemberEnd(member, End.START), new MemberEnd(member, End.END));
    }

    static MemberEnd at(Node node, Member member) {
        return new MemberEnd(member, member.from().equals(node) ? End.START : End.END);
    }

    Node node() {
        return member.node(end);
    }

    MemberEnd far() {
        return new MemberEnd(member, end == End.START ? End.END : End.START);
    }

    /** This end's node, then the other's. */
    String name() {
        return node().name() + far().node().name();
    }

    String symbol() {
        return "M_{\\text{" + name() + "}}";
    }

    Quantity.AtSection bendingMoment() {
        return Quantity.atSection(member.name(), Component.M, end.place());
    }

    /** The end moment over the bending moment. */
    int sign() {
        return end == End.START ? -1 : 1;
    }
}
