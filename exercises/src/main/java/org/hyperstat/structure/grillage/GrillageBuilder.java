package org.hyperstat.structure.grillage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Bounds;
import org.hyperstat.structure.Names;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;

/** Collects the parts of a {@link Grillage}. Nodes come before the girders through them. */
public final class GrillageBuilder {
    String title = "";
    final Map<String, Node> nodes = new LinkedHashMap<>();
    final Map<String, Girder> girders = new LinkedHashMap<>();
    final Map<String, Bearing> bearings = new LinkedHashMap<>();
    List<GrillageLoad> loads = new ArrayList<>();
    List<Redundant> redundants = List.of();

    GrillageBuilder() {}

    public GrillageBuilder title(String text) {
        title = text;
        return this;
    }

    public GrillageBuilder node(String name, double x, double y) {
        new Bounds("nodes", name).putOnce(nodes, new Node(name, new Point(x, y)));
        return this;
    }

    public Node node(String name) {
        return Names.find(nodes, "node", name);
    }

    public GrillageBuilder girder(Girder girder) {
        new Bounds("members", girder.name()).putOnce(girders, girder);
        return this;
    }

    public Girder girder(String name) {
        return Names.find(girders, "member", name);
    }

    /** Adds a torsion-free girder through these nodes, named after the first and the last. */
    public GrillageBuilder girder(List<String> through, double ei) {
        return girder(through, ei, Girder.TORSION_FREE);
    }

    public GrillageBuilder girder(List<String> through, double ei, double gj) {
        String name = through.get(0) + through.get(through.size() - 1);
        return girder(new Girder(name, through.stream().map(this::node).toList(), ei, gj, Set.of(), Set.of()));
    }

    /** Sets the node's support, in place of any that it had. */
    public GrillageBuilder support(Bearing bearing) {
        bearings.put(bearing.node(), bearing);
        return this;
    }

    /** Holds uz at each of the nodes. */
    public GrillageBuilder pins(String... nodes) {
        List.of(nodes).forEach(node -> support(Bearing.pin(node)));
        return this;
    }

    public GrillageBuilder load(GrillageLoad load) {
        loads.add(load);
        return this;
    }

    /** Adds a uniform load over a whole girder. */
    public GrillageBuilder lineLoad(String girder, double qz) {
        return load(new GrillageLoad.Line(girder, 0, girder(girder).length(), qz, qz));
    }

    public GrillageBuilder pointLoad(String girder, double at, double fz) {
        return load(new GrillageLoad.Concentrated(girder, at, fz, 0, 0));
    }

    /** Replaces all loads. */
    public GrillageBuilder loads(List<? extends GrillageLoad> all) {
        loads = new ArrayList<>(all);
        return this;
    }

    public GrillageBuilder redundants(List<Redundant> chosen) {
        redundants = chosen;
        return this;
    }

    /**
     * Checks the parts and makes the grillage.
     *
     * @throws org.hyperstat.structure.StructureException naming the first fault
     */
    public Grillage build() {
        GrillageCheck.layout(nodes, girders.values());
        loads.replaceAll(this::snappedToStations);
        Grillage grillage = new Grillage(this);
        GrillageCheck.supportsAndLoads(grillage);
        new GrillageVocabulary(grillage).checkRedundants();
        return grillage;
    }

    private GrillageLoad snappedToStations(GrillageLoad load) {
        Girder girder = load instanceof GrillageLoad.OnGirder on ? girders.get(on.member()) : null;
        if (girder != null && load instanceof GrillageLoad.Concentrated point) {
            return new GrillageLoad.Concentrated(
                    point.member(), snapped(point.at(), girder), point.fz(), point.mx(), point.my());
        }
        if (girder != null && load instanceof GrillageLoad.Line line) {
            return new GrillageLoad.Line(
                    line.member(),
                    snapped(line.from(), girder),
                    snapped(line.to(), girder),
                    line.atFrom(),
                    line.atTo());
        }
        return load;
    }

    /** A position that misses a node only by rounding means that node. */
    private static double snapped(double position, Girder girder) {
        double station = girder.position(girder.nearestStation(position));
        return Bounds.snapped(position - station, girder.length()) == 0 ? station : position;
    }
}
