package org.hyperstat.structure.grillage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Names;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.StructureFaults;
import org.hyperstat.structure.Support;
import org.jspecify.annotations.Nullable;

/** A grillage with its loads. It is immutable, and it has been checked. */
public final class Grillage implements StructuralModel {
    /** Of the stretches of girder between one node and the next. */
    public static final int MAX_SPANS = 5_000;
    /** Of one girder, whose results are integrated from its start and would lose digits over more. */
    public static final int MAX_STATIONS = 50;

    /** The sine of an angle that is only rounding. */
    private static final double PARALLEL = 1e-9;

    private final String title;
    private final List<Node> nodes;
    private final List<Girder> girders;
    private final List<Bearing> bearings;
    private final List<GrillageLoad> loads;
    private final List<Redundant> redundants;
    private final Map<String, Node> nodeNamed;
    private final Map<String, Girder> girderNamed;
    private final Map<String, Bearing> bearingAt;
    private final Map<String, List<Point>> rotationAxes = new HashMap<>();

    Grillage(GrillageBuilder parts) {
        title = parts.title;
        nodeNamed = new LinkedHashMap<>(parts.nodes);
        girderNamed = new LinkedHashMap<>(parts.girders);
        bearingAt = new LinkedHashMap<>(parts.bearings);
        nodes = List.copyOf(nodeNamed.values());
        girders = List.copyOf(girderNamed.values());
        bearings = List.copyOf(bearingAt.values());
        loads = List.copyOf(parts.loads);
        redundants = List.copyOf(parts.redundants);
        girders.forEach(this::addRotationAxes);
        for (Bearing bearing : bearings) {
            addRotationAxis(bearing.node(), bearing.xAxis(), bearing.rx() != Support.FREE);
            addRotationAxis(bearing.node(), bearing.xAxis().left(), bearing.ry() != Support.FREE);
        }
    }

    public static GrillageBuilder builder() {
        return new GrillageBuilder();
    }

    /** A builder that starts with everything of this grillage. */
    public GrillageBuilder toBuilder() {
        GrillageBuilder copy = builder().title(title).loads(loads).redundants(redundants);
        nodes.forEach(node -> copy.node(node.name(), node.x(), node.y()));
        girders.forEach(copy::girder);
        bearings.forEach(copy::support);
        return copy;
    }

    /** The same grillage under these loads alone. */
    public Grillage withLoads(List<? extends GrillageLoad> others) {
        return toBuilder().loads(others).build();
    }

    public Grillage withRedundants(List<Redundant> others) {
        return toBuilder().redundants(others).build();
    }

    @Override
    public String title() {
        return title;
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Girder> girders() {
        return girders;
    }

    public List<Bearing> supports() {
        return bearings;
    }

    public List<GrillageLoad> loads() {
        return loads;
    }

    @Override
    public List<Redundant> redundants() {
        return redundants;
    }

    public boolean hasNode(String name) {
        return nodeNamed.containsKey(name);
    }

    public boolean hasGirder(String name) {
        return girderNamed.containsKey(name);
    }

    public Node node(String name) {
        return Names.find(nodeNamed, "node", name);
    }

    public Girder girder(String name) {
        return Names.find(girderNamed, "member", name);
    }

    public Optional<Bearing> support(String node) {
        return Optional.ofNullable(bearingAt.get(node));
    }

    /**
     * Up to two perpendicular unit vectors that span the rotations which a girder or a bearing ties the node to. About
     * any other axis the node turns by itself, as a pin joint does, which is neither an equation nor a mechanism.
     */
    public List<Point> rotationAxes(String node) {
        return List.copyOf(rotationAxes.getOrDefault(node, List.of()));
    }

    /** Whether the node has a rotation about that axis, and so can take a couple about it. */
    public boolean turnsAbout(String node, Point axis) {
        List<Point> axes = rotationAxes(node);
        return axes.size() == 2 || (axes.size() == 1 && areParallel(axes.get(0), axis));
    }

    /** The upward force that a node, and so the girder that crosses there, puts on this girder: {@code AB.Fz@4}. */
    public Quantity.AtSection crossingForce(String girder, String node) {
        int station = girder(girder).nodes().indexOf(node(node));
        if (station < 0) {
            throw new StructureException(StructureFaults.text("grillage.notPassed", girder, node));
        }
        boolean last = station == girder(girder).nodes().size() - 1;
        return Quantity.atSection(
                girder, Component.FZ, last ? Place.END : Place.at(girder(girder).position(station)));
    }

    @Override
    public Quantity quantity(String text) {
        return new GrillageVocabulary(this).quantity(text);
    }

    /** Reads a redundant such as {@code -AB.Fz@4} and checks its names and its place. */
    public Redundant redundant(String text) {
        return new GrillageVocabulary(this).redundant(text);
    }

    /** Throws a {@link StructureException} unless this grillage has the quantity's names, places and component. */
    public void check(Quantity quantity) {
        new GrillageVocabulary(this).check(quantity);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grillage that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Grillage" + parts();
    }

    static boolean areParallel(Point unit, Point other) {
        return Math.abs(unit.cross(other)) <= PARALLEL * other.length();
    }

    private List<Object> parts() {
        return List.of(title, nodes, girders, bearings, loads, redundants);
    }

    private void addRotationAxes(Girder girder) {
        for (int station = 0; station < girder.nodes().size(); station++) {
            String node = girder.nodes().get(station).name();
            addRotationAxis(node, girder.bendingAxis(), girder.takes(station, Component.M));
            addRotationAxis(node, girder.direction(), girder.takes(station, Component.T));
        }
    }

    private void addRotationAxis(String node, Point axis, boolean tied) {
        if (tied && !turnsAbout(node, axis)) {
            List<Point> axes = rotationAxes.computeIfAbsent(node, name -> new ArrayList<>());
            axes.add(axes.isEmpty() ? axis : axes.get(0).left());
        }
    }
}
