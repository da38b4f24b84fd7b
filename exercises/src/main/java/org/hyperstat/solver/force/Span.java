package org.hyperstat.solver.force;

import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Grid;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.StructureException;

/**
 * The statics of one member. Its three unknowns are what it exerts on its start node: the force along the chord, the
 * force across it, and the moment divided by the structure's reference length.
 */
final class Span {
    static final int UNKNOWNS = 3;
    static final int ALONG = 0;
    static final int ACROSS = 1;
    static final int MOMENT = 2;
    static final List<Component> SECTION_FORCES = List.of(Component.N, Component.V, Component.M);

    /** A position within this share of the length from an end is that end: lengths are often irrational. */
    private static final double AT_END = 1e-9;

    private final Member member;
    private final int index;
    private final double length;
    private final Point direction;
    private final Resultant[] units;

    Span(Member member, int index, double referenceLength) {
        this.member = member;
        this.index = index;
        length = member.length();
        direction = member.direction();
        units = new Resultant[] {
            new Resultant(direction, 0),
            new Resultant(direction.left().times(-1), 0),
            new Resultant(new Point(0, 0), referenceLength)
        };
    }

    Member member() {
        return member;
    }

    int index() {
        return index;
    }

    double length() {
        return length;
    }

    boolean isStraight() {
        return member.axis().isStraight();
    }

    /** The place of one of its unknowns among all unknowns. */
    int column(int unknown) {
        return UNKNOWNS * index + unknown;
    }

    /** The force through the member when that unknown is 1. */
    Resultant unit(int unknown) {
        return units[unknown];
    }

    Resultant atStart(double[] forces) {
        Point force = units[ALONG]
                .force()
                .times(forces[column(ALONG)])
                .plus(units[ACROSS].force().times(forces[column(ACROSS)]));
        return new Resultant(force, units[MOMENT].moment() * forces[column(MOMENT)]);
    }

    double onMember(double position) {
        if (position < AT_END * length) {
            return 0;
        }
        return position > (1 - AT_END) * length ? length : position;
    }

    boolean has(Place place) {
        return place.distance() >= 0 && place.on(length) <= (1 + AT_END) * length;
    }

    boolean isSamePosition(double first, double second) {
        return Math.abs(first - second) <= Grid.SAME_POSITION * length;
    }

    /** From the start node to the axis at that position. */
    Point arm(double s) {
        return isStraight()
                ? direction.times(s)
                : member.pointAt(s).minus(member.from().at());
    }

    Point tangent(double s) {
        return isStraight() ? direction : member.tangentAt(s);
    }

    /** N, V or M at that position, where this resultant passes through the section. */
    double sectionForce(Component force, Resultant through, double s) {
        return switch (force) {
            case N -> tangent(s).dot(through.force());
            case V -> -tangent(s).cross(through.force());
            case M -> through.momentAbout(arm(s));
            default -> throw new StructureException("a member of a plane structure has no " + force);
        };
    }

    /**
     * N, V or M at that position when one unknown is 1. On a straight member the zeros among these must be exact, or
     * rounding would bend a member more than its normal force stretches it.
     */
    double unitForce(Component force, int unknown, double s) {
        if (!isStraight()) {
            return sectionForce(force, units[unknown], s);
        }
        return switch (unknown) {
            case ALONG -> force == Component.N ? 1 : 0;
            case ACROSS -> force == Component.M ? s : (force == Component.V ? 1 : 0);
            default -> force == Component.M ? units[MOMENT].moment() : 0;
        };
    }

    /** Adds what an elongation, slip or kink at that position, going with N, V or M, does with each unknown. */
    void addDeformation(Component force, double s, double size, double[] deformations) {
        for (int unknown = 0; size != 0 && unknown < UNKNOWNS; unknown++) {
            deformations[column(unknown)] += unitForce(force, unknown, s) * size;
        }
    }

    /** The strain, shear angle or curvature per unit of N, V or M. */
    static double flexibility(Member member, Component force, double s) {
        return switch (force) {
            case N -> 1 / member.section().ea();
            case V -> 1 / member.section().gas();
            default -> member.bendingFlexibility(s);
        };
    }
}
