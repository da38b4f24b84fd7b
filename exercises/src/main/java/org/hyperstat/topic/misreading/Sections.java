package org.hyperstat.topic.misreading;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;

/**
 * Where the sections of a model lie in a misread one.
 *
 * @param move whether a section under a load stays under it, and one at midspan stays there; otherwise only an end moves
 */
record Sections(StructuralModel original, StructuralModel misread, boolean move) {
    private static final double SAME_PLACE = 1e-9;

    Quantity of(Quantity quantity) {
        if (!move) {
            return quantity;
        }
        if (quantity instanceof Quantity.InState state) {
            return new Quantity.InState(of(state.of()), state.state());
        }
        if (quantity instanceof Quantity.Influence line) {
            return new Quantity.Influence(local(line.of()), line.member(), of(line.member(), line.place()));
        }
        return quantity instanceof Quantity.Local local ? local(local) : quantity;
    }

    boolean moves(Quantity quantity) {
        if (quantity instanceof Quantity.InState state) {
            return moves(state.of());
        }
        if (quantity instanceof Quantity.Influence line) {
            return moves(line.of()) || moves(line.member(), line.place().distance());
        }
        return quantity instanceof Quantity.AtSection section
                && moves(section.member(), section.place().distance());
    }

    /** Whether a section within that member lies elsewhere. */
    boolean moves(String member, double distance) {
        return distance > 0 && Double.isFinite(distance) && Math.abs(of(member, distance) - distance) > SAME_PLACE;
    }

    List<Redundant> of(List<Redundant> redundants) {
        return redundants.stream()
                .map(redundant -> move ? new Redundant(local(redundant.released()), redundant.reversed()) : redundant)
                .toList();
    }

    double of(String member, double distance) {
        double[] before = stations(original, member);
        double[] after = stations(misread, member);
        int last = before.length - 1;
        if (distance >= before[last] - SAME_PLACE) {
            return after[after.length - 1];
        }
        if (!move || before.length != after.length) {
            return distance;
        }
        int next = 1;
        while (next < last && before[next] <= distance + SAME_PLACE) {
            next++;
        }
        double share = Math.max(0, distance - before[next - 1]) / (before[next] - before[next - 1]);
        return after[next - 1] + share * (after[next] - after[next - 1]);
    }

    private Quantity.Local local(Quantity.Local local) {
        return local instanceof Quantity.AtSection section
                ? Quantity.atSection(section.member(), section.component(), of(section.member(), section.place()))
                : local;
    }

    private Place of(String member, Place place) {
        return place.distance() == 0 || place.equals(Place.END)
                ? place
                : new Place(of(member, place.distance()), place.side());
    }

    /** The ends of a member and the places of its loads, or the nodes of a girder. */
    private static double[] stations(StructuralModel model, String member) {
        if (model instanceof Grillage grillage) {
            Girder girder = grillage.girder(member);
            double[] nodes = new double[girder.nodes().size()];
            Arrays.setAll(nodes, girder::position);
            return nodes;
        }
        Structure structure = (Structure) model;
        DoubleStream loaded = structure.loads().stream()
                .filter(load -> load instanceof Load.OnMember on && on.member().equals(member))
                .flatMapToDouble(Sections::places);
        return DoubleStream.concat(DoubleStream.of(0, structure.member(member).length()), loaded)
                .sorted()
                .distinct()
                .toArray();
    }

    private static DoubleStream places(Load load) {
        if (load instanceof Load.Line line) {
            return DoubleStream.of(line.from(), line.to());
        }
        return load instanceof Load.Concentrated point ? DoubleStream.of(point.at()) : DoubleStream.empty();
    }
}
