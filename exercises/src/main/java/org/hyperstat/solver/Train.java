package org.hyperstat.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.structure.LiveLoad;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Structure;

/** The axles of a live load on their path. Distances on the path are measured along the chords of its members. */
final class Train {
    /** How far, as a share of the longest member, an axle stands from a jump that it must not reach. */
    private static final double HAIR = 4e-9;

    /** Effects that differ by less than this share of the largest possible one are equal. */
    private static final double LEVEL = 1e-10;

    private final List<LiveLoad.Axle> axles;
    private final List<Leg> legs = new ArrayList<>();
    private final double length;

    /** The axles that stand on the path, and what they add to a quantity. */
    record Stand(double effect, List<Load.Concentrated> axles) {}

    /** A member of the path, which may point against it. */
    private record Leg(Member member, double start, double length, boolean reversed) {
        double distanceOf(double position) {
            return start + (reversed ? length - position : position);
        }

        double positionAt(double distance) {
            return reversed ? start + length - distance : distance - start;
        }

        Node exit() {
            return reversed ? member.from() : member.to();
        }
    }

    Train(Structure structure, LiveLoad live) {
        axles = live.axles();
        List<Member> path = live.members().stream().map(structure::member).toList();
        double distance = 0;
        for (int i = 0; i < path.size(); i++) {
            Member member = path.get(i);
            boolean reversed = i == 0
                    ? path.size() > 1 && !touches(path.get(1), member.to())
                    : member.to().equals(legs.get(i - 1).exit());
            legs.add(new Leg(member, distance, member.length(), reversed));
            distance += member.length();
        }
        length = distance;
    }

    /** The worst stand, facing either way; axles may have left the path. {@code size} is the largest ordinate. */
    Stand worst(InfluenceLine line, int sign, double size) {
        Stand worst = new Stand(0, List.of());
        double largest =
                size * axles.stream().mapToDouble(axle -> Math.abs(axle.fy())).sum();
        if (largest > 0) {
            for (int facing : List.of(1, -1)) {
                for (Stand stand : new Passage(line, facing, largest).candidates(sign)) {
                    if (sign * (stand.effect() - worst.effect()) > LEVEL * largest) {
                        worst = stand;
                    }
                }
            }
        }
        return worst;
    }

    /** The positions on a member at which one axle can stand while another is at an end of the path. */
    List<Double> positionsInStepWithEnds(Member member) {
        List<Double> ends = List.of(0.0, length);
        List<Double> positions = new ArrayList<>();
        for (Leg leg : legs) {
            if (leg.member().equals(member)) {
                for (LiveLoad.Axle one : axles) {
                    for (LiveLoad.Axle other : axles) {
                        ends.forEach(end -> positions.add(leg.positionAt(end + one.offset() - other.offset())));
                    }
                }
            }
        }
        return positions;
    }

    private static boolean touches(Member member, Node node) {
        return member.from().equals(node) || member.to().equals(node);
    }

    /** One crossing of the path. The train's travel is the distance of its leading axle from the path's start. */
    private final class Passage {
        private final InfluenceLine line;
        private final List<Curve> curves;
        private final double largest;

        /** How far each axle is behind the leading one. */
        private final double[] behind;

        Passage(InfluenceLine line, int facing, double largest) {
            this.line = line;
            curves = legs.stream().map(leg -> line.along(leg.member().name())).toList();
            this.largest = largest;
            double lead = axles.stream()
                    .mapToDouble(axle -> facing * axle.offset())
                    .max()
                    .orElseThrow();
            behind = axles.stream()
                    .mapToDouble(axle -> lead - facing * axle.offset())
                    .toArray();
        }

        /** An axle on a break, the best stand between those, and last the limit towards a jump. */
        List<Stand> candidates(int sign) {
            Curve effect = effectOverTravel();
            List<Stand> stands = new ArrayList<>();
            effect.breaks().forEach(travel -> stands.add(standAt(travel)));
            Curve.Extreme extreme = sign > 0 ? effect.max() : effect.min();
            double travel = extreme.place().on(effect.length());
            stands.add(standAt(travel));
            double hair = HAIR * legs.stream().mapToDouble(Leg::length).max().orElseThrow();
            int side = extreme.place().side() == Place.Side.BEFORE ? -1 : 1;
            stands.add(
                    new Stand(limit(travel, side), standAt(travel + side * hair).axles()));
            return stands;
        }

        private Curve effectOverTravel() {
            List<Double> breaks = new ArrayList<>();
            for (Leg leg : legs) {
                for (double position : line.along(leg.member().name()).breaks()) {
                    Arrays.stream(behind).forEach(lag -> breaks.add(leg.distanceOf(position) + lag));
                }
            }
            double whole = length + Arrays.stream(behind).max().orElseThrow();
            DoubleUnaryOperator effect = this::effectBetweenBreaks;
            boolean polynomial = legs.stream().allMatch(leg -> leg.member().isPrismatic());
            return (polynomial ? Grid.straight(whole, breaks) : Grid.resolving(effect, largest, whole, breaks))
                    .curve(effect);
        }

        /** The effect just before (−1) or just beyond (+1) that travel. */
        private double limit(double travel, int side) {
            double same = Grid.SAME_POSITION * length;
            double effect = 0;
            for (int i = 0; i < behind.length; i++) {
                double beside = travel - behind[i] + side * same;
                if (beside > 0 && beside < length) {
                    Leg leg = legs.get(legAt(beside));
                    Curve curve = line.along(leg.member().name());
                    double position = onBreak(curve, leg.positionAt(travel - behind[i]), same);
                    effect -= axles.get(i).fy()
                            * curve.at((side < 0) == leg.reversed() ? Place.at(position) : Place.before(position));
                }
            }
            return effect;
        }

        private double effectBetweenBreaks(double travel) {
            double effect = 0;
            for (int i = 0; i < behind.length; i++) {
                double distance = travel - behind[i];
                if (distance >= 0 && distance <= length) {
                    int leg = legAt(distance);
                    effect -=
                            axles.get(i).fy() * curves.get(leg).at(legs.get(leg).positionAt(distance));
                }
            }
            return effect;
        }

        private Stand standAt(double travel) {
            double same = Grid.SAME_POSITION * length;
            double effect = 0;
            List<Load.Concentrated> standing = new ArrayList<>();
            for (int i = 0; i < behind.length; i++) {
                double distance = travel - behind[i];
                if (distance >= -same && distance <= length + same) {
                    Leg leg = legs.get(legAt(distance - same));
                    String member = leg.member().name();
                    double position = onBreak(line.along(member), leg.positionAt(distance), same);
                    effect -= axles.get(i).fy() * line.ordinate(member, position);
                    standing.add(new Load.Concentrated(
                            member, position, 0, axles.get(i).fy(), 0));
                }
            }
            return new Stand(effect, standing);
        }
    }

    private int legAt(double distance) {
        int low = 0;
        int high = legs.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (legs.get(middle).start() <= distance) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Rounding must not move an axle across a jump. */
    private static double onBreak(Curve line, double position, double same) {
        for (double at : line.breaks()) {
            if (Math.abs(at - position) <= same) {
                return at;
            }
        }
        return Math.max(0, Math.min(line.length(), position));
    }
}
