package org.hyperstat.topic.arch;

import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.quantity.Component;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.Stretches;

/**
 * A piece of a circular member over which the moments are smooth. Its angles, in radians, run from the middle of the
 * member toward its end.
 */
record ArcStretch(Member member, double from, double to) {

    /** The pieces into which these loads divide the member. */
    static List<ArcStretch> of(Member member, List<Load> loads) {
        List<Double> angles = Stretches.points(member, loads).stream()
                .map(position -> angle(member, position))
                .toList();
        return IntStream.range(1, angles.size())
                .mapToObj(i -> new ArcStretch(member, angles.get(i - 1), angles.get(i)))
                .toList();
    }

    static double radius(Member member) {
        return member.axis().radius(member.length());
    }

    AngleFunction moment(Response state) {
        Curve moments = state.along(member.name(), Component.M);
        return AngleFunction.ofMoment(
                angle -> moments.at(member.length() / 2 + radius(member) * Math.sin(angle)), from, to);
    }

    /** Such as "AB, −90° to 30°". */
    Text name() {
        return ArchTopic.WORDS.text("stretch", member.name(), Math.toDegrees(from), Math.toDegrees(to));
    }

    /** The arctangent keeps its digits at the ends of a semicircle, where the arcsine does not. */
    private static double angle(Member member, double position) {
        Point tangent = member.tangentAt(position);
        return Math.atan2(
                Math.signum(member.axis().rise()) * tangent.cross(member.direction()), tangent.dot(member.direction()));
    }
}
