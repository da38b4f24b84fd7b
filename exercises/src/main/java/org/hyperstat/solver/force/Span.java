package org.hyperstat.solver.force;

import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Grid;
import org.hyperstat.solver.fault.SolverFaults;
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
        double along = forces[column(ALONG)];
        double across = forces[column(ACROSS)];
        Point force = new Point(
                direction.x() * along + direction.y() * across, direction.y() * along - direction.x() * across);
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
        return sectionForce(force, through, force == Component.M ? arm(s) : tangent(s));
    }

    /** {@code lever} is the section's arm for M, and its tangent for N and V. */
    private static double sectionForce(Component force, Resultant through, Point lever) {
        return switch (force) {
            case N -> lever.dot(through.force());
            case V -> -lever.cross(through.force());
            case M -> through.momentAbout(lever);
            default -> throw new StructureException(SolverFaults.text("component.member", force));
        };
    }

    /**
     * Adds N, V or M at that position when each unknown in turn is 1, times a factor, to three sums from {@code first} on.
     * On a straight member the zeros among these must be exact, or rounding would bend a member more than its normal force
     * stretches it.
     */
    void addUnitForces(Component force, double s, double factor, double[] sums, int first) {
        if (!isStraight()) {
            Point lever = force == Component.M ? arm(s) : tangent(s);
            for (int unknown = 0; unknown < UNKNOWNS; unknown++) {
                sums[first + unknown] += factor * sectionForce(force, units[unknown], lever);
            }
        } else if (force == Component.M) {
            sums[first + ACROSS] += factor * s;
            sums[first + MOMENT] += factor * units[MOMENT].moment();
        } else {
            sums[first + (force == Component.N ? ALONG : ACROSS)] += factor;
        }
    }

    /** Adds what an elongation, slip or kink at that position, going with N, V or M, does with each unknown. */
    void addDeformation(Component force, double s, double size, double[] deformations) {
        if (size != 0) {
            addUnitForces(force, s, size, deformations, column(0));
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
