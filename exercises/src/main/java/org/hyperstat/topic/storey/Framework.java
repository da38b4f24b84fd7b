package org.hyperstat.topic.storey;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.statics.Reference;

/** A symmetric rectangular frame as slope-deflection sees it: members with a stiffness k and fixed-end moments. */
record Framework(Structure structure, Reference reference) {
    private static final double SAME_PLACE = 1e-9;

    /** The x of the axis of symmetry. */
    double axis() {
        DoubleSummaryStatistics all =
                structure.nodes().stream().mapToDouble(Node::x).summaryStatistics();
        return (all.getMin() + all.getMax()) / 2;
    }

    /** −1 left of the axis, 0 on it, 1 right of it. */
    int side(double x) {
        double offset = x - axis();
        return Math.abs(offset) < SAME_PLACE ? 0 : (int) Math.signum(offset);
    }

    int side(Member member) {
        return side((member.from().x() + member.to().x()) / 2);
    }

    Node image(Node node) {
        Point mirrored = new Point(2 * axis() - node.x(), node.y());
        return structure.nodes().stream()
                .filter(other -> other.at().minus(mirrored).length() < SAME_PLACE)
                .findFirst()
                .orElseThrow(() -> new StructureException(MethodFaults.text("mirror.node", node.name())));
    }

    MemberEnd image(MemberEnd end) {
        Node far = image(end.far().node());
        return endsAt(image(end.node())).stream()
                .filter(other -> other.far().node().equals(far))
                .findFirst()
                .orElseThrow(() -> new StructureException(
                        MethodFaults.text("mirror.member", end.member().name())));
    }

    List<MemberEnd> endsAt(Node node) {
        return structure.membersAt(node.name()).stream()
                .map(member -> MemberEnd.at(node, member))
                .toList();
    }

    static boolean isPost(Member member) {
        return member.from().x() == member.to().x();
    }

    /** Whether members meet here, so that the rotation is an unknown. */
    boolean isJoint(Node node) {
        return structure.membersAt(node.name()).size() > 1;
    }

    boolean isHinged(MemberEnd end) {
        return !isJoint(end.node())
                && structure
                        .support(end.node().name())
                        .filter(support -> support.r() == Support.FREE)
                        .isPresent();
    }

    /** I / I_c. */
    double ratio(Member member) {
        return member.section().ei() / reference.stiffness();
    }

    /** k = I / (I_c l), the reciprocal of the reduced length. */
    double stiffness(Member member) {
        return ratio(member) / member.length();
    }

    List<Load> appliedTo(Member member) {
        return structure.loads().stream()
                .filter(load -> load instanceof Load.OnMember on && on.member().equals(member.name()))
                .toList();
    }

    List<CrossLoad> loadsOn(Member member) {
        return appliedTo(member).stream()
                .map(load -> CrossLoad.of(member, load))
                .toList();
    }

    /** The end moment while all joints are held. Freeing a hinged far end carries half its moment over. */
    double fixedEnd(MemberEnd end) {
        if (isHinged(end)) {
            return 0;
        }
        return clamped(end) - (isHinged(end.far()) ? clamped(end.far()) / 2 : 0);
    }

    double clamped(MemberEnd end) {
        return loadsOn(end.member()).stream()
                .mapToDouble(load -> load.clamped(end.end()))
                .sum();
    }

    /** The work of all loads when the nodes move like this and the members stay straight. */
    double work(Function<Node, Point> shift) {
        double work = 0;
        for (Load load : structure.loads()) {
            if (load instanceof Load.AtNode force && force.m() == 0) {
                work += new Point(force.fx(), force.fy()).dot(shift.apply(structure.node(force.node())));
            } else if (load instanceof Load.OnMember on) {
                CrossLoad across = CrossLoad.of(structure.member(on.member()), load);
                for (End end : End.values()) {
                    work += across.carriedBy(end)
                            * across.force().dot(shift.apply(across.member().node(end)));
                }
            } else {
                throw new StructureException(MethodFaults.text("storey.couples"));
            }
        }
        return work;
    }

    /** A loaded member alone, with its joints clamped. */
    Structure held(Member member) {
        StructureBuilder alone = Structure.builder();
        for (MemberEnd end : MemberEnd.of(member)) {
            Node node = end.node();
            alone.node(node.name(), node.x(), node.y())
                    .support(isHinged(end) ? Support.pin(node.name()) : Support.fixed(node.name()));
        }
        return alone.member(member).loads(appliedTo(member)).build();
    }
}
