package org.hyperstat.topic.statics;

import java.util.List;
import java.util.TreeSet;
import org.hyperstat.quantity.Place;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.text.Text;

/** The characteristic points of a member, which the loads alone decide. */
public final class Stretches {
    private Stretches() {}

    /** The member's ends and every place where one of these loads acts, begins or ends, ascending. */
    public static List<Double> points(Member member, List<Load> loads) {
        TreeSet<Double> points = new TreeSet<>(List.of(0.0, member.length()));
        for (Load load : loads) {
            if (load instanceof Load.Concentrated point && point.member().equals(member.name())) {
                points.add(point.at());
            }
            if (load instanceof Load.Line line && line.member().equals(member.name())) {
                points.addAll(List.of(line.from(), line.to()));
            }
        }
        return List.copyOf(points);
    }

    /** Such as "AB from A to 2 m". */
    public static Text label(Member member, double from, double to) {
        return Symbols.WORDS.text(
                "diagram.stretch",
                member.name(),
                Symbols.point(member, after(from)),
                Symbols.point(member, before(member, to)));
    }

    /** The place just after a stretch begins. */
    public static Place after(double position) {
        return Place.at(position);
    }

    /** The place just before a stretch ends. */
    public static Place before(Member member, double position) {
        return position >= member.length() ? Place.END : Place.before(position);
    }
}
