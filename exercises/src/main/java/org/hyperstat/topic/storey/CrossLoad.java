package org.hyperstat.topic.storey;

import org.hyperstat.structure.End;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.StructureException;
import org.hyperstat.topic.MethodFaults;

/**
 * A load across a member, positive toward its dashed fibre.
 *
 * @param resultant the whole force
 * @param centre the distance of the resultant from the member's start
 */
record CrossLoad(Member member, boolean uniform, double resultant, double centre) {
    static CrossLoad of(Member member, Load load) {
        Point across = member.direction().left().times(-1);
        double length = member.length();
        if (load instanceof Load.Concentrated point && point.m() == 0) {
            return new CrossLoad(member, false, across.dot(new Point(point.fx(), point.fy())), point.at());
        }
        if (load instanceof Load.Line line && line.equals(Load.Line.uniform(member, line.direction(), line.atFrom()))) {
            double share = switch (line.direction()) {
                case X -> across.x();
                case Y -> across.y();
                case NORMAL -> 1;
            };
            return new CrossLoad(member, true, share * line.atFrom() * length, length / 2);
        }
        throw new StructureException(MethodFaults.text("storey.loads", member.name()));
    }

    Point force() {
        return member.direction().left().times(-resultant);
    }

    /** The end moment with both ends clamped: ql²/12 or Pab²/l². */
    double clamped(End end) {
        double size = uniform ? resultant * member.length() / 12 : simpleBeam() * carriedBy(end);
        return end == End.START ? size : -size;
    }

    /** The largest moment with both ends hinged: ql²/8 or Pab/l. */
    double simpleBeam() {
        return uniform ? resultant * member.length() / 8 : resultant * centre * carriedBy(End.START);
    }

    /** The share of the load that a simple beam passes to that end. */
    double carriedBy(End end) {
        return end == End.START ? 1 - centre / member.length() : centre / member.length();
    }
}
