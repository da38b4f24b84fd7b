package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.topic.statics.LinearForm;

/**
 * Writes the equations of a frame's β_nn line. Members that meet turn alike, except that the end at X_n is out by the kink;
 * and without loads, joints, storeys and panels are in equilibrium. Rotations are taken six-fold.
 */
record FrameConditions(RectangularFrame frame, FrameOutline outline, Kink kink) {
    List<Condition> all() {
        List<Condition> all = new ArrayList<>();
        outline.nodes().forEach(node -> all.addAll(at(node)));
        outline.swaying().forEach(members -> all.add(shear(members)));
        return all;
    }

    /** The counter-clockwise moment that a positive ordinate puts on the member's end. */
    private static int sense(End end) {
        return end == End.START ? -1 : 1;
    }

    private List<Condition> at(Node node) {
        List<Member> members = outline.membersAt(node);
        List<Condition> conditions = new ArrayList<>();
        if (outline.isClamped(node)) {
            conditions.add(condition(Condition.Kind.CLAMP, node, members, rotation(members.get(0), node)));
        }
        for (int i = 1; i < members.size(); i++) {
            LinearForm gap = rotation(members.get(i - 1), node).plus(-1, rotation(members.get(i), node));
            conditions.add(condition(Condition.Kind.CONTINUITY, node, members.subList(i - 1, i + 1), gap));
        }
        if (members.size() > 2) {
            LinearForm moments = LinearForm.ZERO;
            for (Member member : members) {
                End end = FrameOutline.endAt(node, member);
                moments = moments.plus(sense(end), frame.at(member, end));
            }
            conditions.add(condition(Condition.Kind.JOINT, node, members, moments));
        }
        return conditions;
    }

    /** Members along the way meet it where they start. The posts of a single storey stand all along it, so theirs is last. */
    private Condition shear(List<Member> members) {
        LinearForm shears = LinearForm.ZERO;
        for (Member member : members) {
            shears = shears.plus(1, frame.span(member).line().rise());
        }
        double start = outline.station(members.get(0).from());
        boolean alongTheWay = start < outline.station(members.get(0).to());
        return new Condition(
                Condition.Kind.SHEAR, alongTheWay ? start : Double.POSITIVE_INFINITY, "", names(members), shears);
    }

    /** Six times the node's rotation, as that member gives it. */
    private LinearForm rotation(Member member, Node node) {
        End end = FrameOutline.endAt(node, member);
        Span span = frame.span(member);
        if (FrameOutline.isPost(member) && end == End.END && outline.isClamped(member.from())) {
            // With the foot's ordinate eliminated by the clamp, the head's follows from one equation.
            return frame.at(member, end)
                    .times(1.5 * span.reducedLength())
                    .plus(9, frame.chordRotation(member))
                    .plus(1, kink.at(RectangularFrame.moment(member, End.END)))
                    .plus(-0.5, kink.at(RectangularFrame.moment(member, End.START)));
        }
        LinearForm bending = end == End.START ? span.integral(6, 0) : span.integral(0, 6);
        return bending.plus(1, kink.at(RectangularFrame.moment(member, end)))
                .times(sense(end))
                .plus(6, frame.chordRotation(member));
    }

    private Condition condition(Condition.Kind kind, Node node, List<Member> members, LinearForm form) {
        return new Condition(kind, outline.station(node), node.name(), names(members), form);
    }

    private static List<String> names(List<Member> members) {
        return members.stream().map(Member::name).toList();
    }
}
