package org.hyperstat.structure.grillage;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;

/**
 * A straight member of a grillage, continuous through all of its nodes. These are its stations, counted from 0.
 *
 * @param gj the torsional stiffness, or {@link #TORSION_FREE}; like {@code ei} it may be rigid
 */
public record Girder(
        String name, List<Node> nodes, double ei, double gj, Set<Component> releaseStart, Set<Component> releaseEnd) {
    public static final double TORSION_FREE = 0;

    public Girder {
        nodes = List.copyOf(nodes);
        releaseStart = Set.copyOf(releaseStart);
        releaseEnd = Set.copyOf(releaseEnd);
    }

    public Node from() {
        return nodes.get(0);
    }

    public Node to() {
        return nodes.get(nodes.size() - 1);
    }

    public double length() {
        return to().at().minus(from().at()).length();
    }

    /** The unit vector along it, which is the axis of its twist. */
    public Point direction() {
        return to().at().minus(from().at()).unit();
    }

    /** The axis about which a rotation lifts the girder ahead: the one to the right of its direction. */
    public Point bendingAxis() {
        return direction().left().times(-1);
    }

    public Point pointAt(double s) {
        return from().at().plus(direction().times(s));
    }

    /** The distance of a station from the start. */
    public double position(int station) {
        return nodes.get(station).at().minus(from().at()).length();
    }

    public List<Double> positions() {
        return IntStream.range(0, nodes.size()).mapToObj(this::position).toList();
    }

    public int nearestStation(double s) {
        int nearest = 0;
        for (int station = 1; station < nodes.size(); station++) {
            if (Math.abs(position(station) - s) < Math.abs(position(nearest) - s)) {
                nearest = station;
            }
        }
        return nearest;
    }

    public boolean hasTorsion() {
        return gj != TORSION_FREE;
    }

    /** Whether the node at that station can pass a bending moment ({@code M}) or a torque ({@code T}) to the girder. */
    public boolean takes(int station, Component moment) {
        boolean released = (station == 0 && releaseStart.contains(moment))
                || (station == nodes.size() - 1 && releaseEnd.contains(moment));
        return !released && (moment != Component.T || hasTorsion());
    }
}
