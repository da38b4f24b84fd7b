package org.hyperstat.solver;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;

/** The value of one quantity under a unit downward force, as a function of where that force stands. */
public final class InfluenceLine {
    private static final double ROUNDING = 1e-13;

    private final Structure structure;
    private final Quantity.Local quantity;
    private final Function<String, Curve> source;
    private final Map<String, Curve> curves = new ConcurrentHashMap<>();

    InfluenceLine(Structure structure, Quantity.Local quantity, Function<String, Curve> source) {
        this.structure = structure;
        this.quantity = quantity;
        this.source = source;
    }

    public Quantity.Local quantity() {
        return quantity;
    }

    /** The line over one member. Where it jumps, a place's side is the side on which the force stands. */
    public Curve along(String member) {
        return curves.computeIfAbsent(member, source);
    }

    /**
     * The value with the force at exactly that position, as a solve with that one load gives it. In the quantity's own
     * section, the side of the section decides: a force at 2 lies before {@code V@2} and beyond {@code V@2-}.
     */
    public double ordinate(String member, double position) {
        Curve line = along(member);
        double same = Grid.SAME_POSITION * line.length();
        if (!(quantity instanceof Quantity.AtSection section)
                || !section.member().equals(member)
                || Math.abs(section.place().on(line.length()) - position) > same) {
            return line.at(position);
        }
        boolean forceIsBefore = position <= same
                || (position < line.length() - same && section.place().side() == Place.Side.AFTER);
        double jump = jump(structure.member(member).tangentAt(position));
        double value = forceIsBefore ? line.at(position) - jump : line.at(Place.before(position)) + jump;
        return Math.abs(value) <= ROUNDING * Math.abs(jump) ? 0 : value;
    }

    /** This line, of which each curve is compared with the other's before it is given. */
    InfluenceLine checkedAgainst(InfluenceLine other) {
        return new InfluenceLine(
                structure,
                quantity,
                member -> Agreement.of(
                        quantity + " for " + member, along(member), other.along(member), needed -> size() >= needed));
    }

    /** The size of its like: the largest ordinate anywhere. */
    double size() {
        double size = Sizes.underUnitForce(structure, quantity.component());
        for (Member member : structure.members()) {
            size = Math.max(size, Agreement.size(along(member.name())));
        }
        return size;
    }

    /** By how much the quantity grows when the force steps over its section. */
    private double jump(Point tangent) {
        return switch (quantity.component()) {
            case N -> -tangent.y();
            case V -> tangent.x();
            default -> 0;
        };
    }
}
