package org.hyperstat.solver;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.TreeSet;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.structure.LiveLoad;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;

/** Puts the live load where it does most for one bound of a quantity. */
final class Envelope {
    /** A stretch whose mean ordinate is below this share of the largest one is left unloaded. */
    private static final double NEGLIGIBLE = 1e-11;

    private final Structure structure;
    private final LiveLoad live;
    private final int sign;
    private final Train train;

    Envelope(Structure structure, LiveLoad live, Quantity.Bound bound) {
        this.structure = structure;
        this.live = live;
        sign = bound == Quantity.Bound.MAX ? 1 : -1;
        train = new Train(structure, live);
    }

    /** +1 for the upper bound, −1 for the lower. */
    int sign() {
        return sign;
    }

    Train train() {
        return train;
    }

    /** {@code permanent} is the quantity's value under the structure's own loads. */
    WorstCase worst(InfluenceLine line, double permanent) {
        // A line may be zero throughout and still have an ordinate in its own section, as V has at a free tip.
        double size = line.quantity() instanceof Quantity.AtSection section
                ? Math.abs(line.ordinate(
                        section.member(),
                        section.place().on(structure.member(section.member()).length())))
                : 0;
        for (String member : live.members()) {
            size = Math.max(size, Agreement.size(line.along(member)));
        }
        double value = permanent;
        List<Load.Line> stretches = new ArrayList<>();
        for (String member : new LinkedHashSet<>(live.members())) {
            value += cover(structure.member(member), line.along(member), size, stretches);
        }
        Train.Stand stand = train.worst(line, sign, size);
        return new WorstCase(line.quantity(), value + stand.effect(), stretches, stand.axles());
    }

    /**
     * The value with the axles where they are listed. It differs from the limit by the step beside a jump, which counts
     * where a semicircle stands upright.
     */
    double asPlaced(WorstCase worst, InfluenceLine line, double permanent) {
        double value = permanent;
        for (Load.Line stretch : worst.stretches()) {
            Curve area = area(structure.member(stretch.member()), line.along(stretch.member()));
            value -= live.qy() * (area.at(stretch.to()) - area.at(stretch.from()));
        }
        for (Load.Concentrated axle : worst.axles()) {
            value -= axle.fy() * line.ordinate(axle.member(), axle.at());
        }
        return value;
    }

    private static Curve area(Member member, Curve line) {
        return Grid.of(member, line.breaks()).runningIntegral(line::at);
    }

    /** Adds the stretches of a member on which the line load helps the bound, and gives their effect. */
    private double cover(Member member, Curve line, double size, List<Load.Line> stretches) {
        TreeSet<Double> ends = new TreeSet<>(line.breaks());
        ends.addAll(line.zeros());
        Curve area = area(member, line);
        double effect = 0;
        double from = 0;
        for (double to : ends.tailSet(0.0, false)) {
            // The line is that of a downward force, and qy points up.
            double part = -live.qy() * (area.at(to) - area.at(from));
            if (sign * part > NEGLIGIBLE * size * Math.abs(live.qy()) * (to - from)) {
                effect += part;
                extend(stretches, member.name(), from, to);
            }
            from = to;
        }
        return effect;
    }

    private void extend(List<Load.Line> stretches, String member, double from, double to) {
        int last = stretches.size() - 1;
        boolean joins = last >= 0
                && stretches.get(last).member().equals(member)
                && stretches.get(last).to() == from;
        double start = joins ? stretches.remove(last).from() : from;
        stretches.add(new Load.Line(member, Load.Direction.Y, start, to, live.qy(), live.qy(), false));
    }
}
