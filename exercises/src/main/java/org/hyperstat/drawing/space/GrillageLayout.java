package org.hyperstat.drawing.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyperstat.drawing.canvas.Box;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.space.Vector;

/** Where the parts of a grillage are in the picture. In an exploded view, some girders are lifted above the rest. */
final class GrillageLayout {
    /** Between the layers, for supports, loads and diagrams. */
    private static final double ROOM = 92;

    final Grillage grillage;
    final Axonometry view;

    private final Map<String, List<Girder>> girdersAt = new HashMap<>();
    private final Set<Crossing> released;
    /** By girder, how far above its true place it is drawn. */
    private final Map<String, Double> lifts = new HashMap<>();

    /** The place where a node holds a girder. */
    record Crossing(String girder, String node) {}

    GrillageLayout(Grillage grillage, List<Quantity.Local> releases, boolean exploded, boolean dimensioned) {
        this.grillage = grillage;
        List<Axonometry.Edge> spans = new ArrayList<>();
        for (Girder girder : grillage.girders()) {
            girder.nodes()
                    .forEach(node -> girdersAt
                            .computeIfAbsent(node.name(), name -> new ArrayList<>())
                            .add(girder));
            for (int i = 1; i < girder.nodes().size(); i++) {
                spans.add(new Axonometry.Edge(
                        Axonometry.inPlan(girder.nodes().get(i - 1).at()),
                        Axonometry.inPlan(girder.nodes().get(i).at())));
            }
        }
        view = Axonometry.ofPlan(spans, dimensioned ? cornersOfPlan(grillage) : List.of());
        released = releases.stream()
                .filter(release -> release instanceof Quantity.AtSection && release.component() == Component.FZ)
                .map(release -> crossing((Quantity.AtSection) release))
                .collect(Collectors.toSet());
        Set<String> cut = released.stream().map(Crossing::girder).collect(Collectors.toSet());
        lift(grillage.girders().stream()
                .filter(girder ->
                        cut.isEmpty() ? exploded && isAcross(girder) : cut.contains(girder.name()) && isLoose(girder))
                .toList());
    }

    /** The dimension chains reach out to these. Were the girders alone to fill the picture, its labels would be tiny. */
    private static List<Vector> cornersOfPlan(Grillage grillage) {
        Box plan = Box.around(grillage.nodes().stream().map(Node::at).toList());
        return List.of(new Vector(plan.left(), plan.bottom(), 0), new Vector(plan.right(), plan.top(), 0));
    }

    /** Whether it runs more across the picture than into it. */
    static boolean isAcross(Girder girder) {
        return Math.abs(girder.direction().x()) >= Math.abs(girder.direction().y());
    }

    Crossing crossing(Quantity.AtSection force) {
        Girder girder = grillage.girder(force.member());
        return new Crossing(
                girder.name(),
                girder.nodes()
                        .get(girder.nearestStation(force.place().on(girder.length())))
                        .name());
    }

    List<Girder> girdersAt(String node) {
        return girdersAt.getOrDefault(node, List.of());
    }

    /** The girders that the node still holds. */
    List<Girder> heldAt(String node) {
        return girdersAt(node).stream()
                .filter(girder -> !released.contains(new Crossing(girder.name(), node)))
                .toList();
    }

    boolean isExploded() {
        return !lifts.isEmpty();
    }

    Point at(Girder girder, double position) {
        return inLayer(girder.pointAt(position), liftOf(girder));
    }

    /** The node as a point of that girder. */
    Point at(Girder girder, Node node) {
        return inLayer(node.at(), liftOf(girder));
    }

    Point at(String node) {
        return inLayer(
                grillage.node(node).at(),
                heldAt(node).stream().mapToDouble(this::liftOf).min().orElse(0));
    }

    /** The unit vector in the picture for a direction in the plan. */
    Point along(Point direction) {
        return view.along(Axonometry.inPlan(direction)).unit();
    }

    private boolean isLoose(Girder girder) {
        return girder.nodes().stream()
                .allMatch(node -> girdersAt(node.name()).size() == 1
                        || released.contains(new Crossing(girder.name(), node.name())));
    }

    /** Girders into the picture stand side by side in one layer; each of those across it needs a layer of its own. */
    private void lift(List<Girder> loose) {
        List<Girder> below = grillage.girders().stream()
                .filter(girder -> !loose.contains(girder))
                .toList();
        List<List<Girder>> layers = new ArrayList<>();
        layers.add(loose.stream().filter(girder -> !isAcross(girder)).toList());
        loose.stream()
                .filter(GrillageLayout::isAcross)
                .map(List::of)
                .sorted(Comparator.comparingDouble(layer -> extent(layer).bottom()))
                .forEach(layers::add);
        layers.removeIf(List::isEmpty);
        double top = extent(below).top();
        for (List<Girder> layer : layers) {
            double lift = Math.max(0, top + ROOM - extent(layer).bottom());
            layer.forEach(girder -> lifts.put(girder.name(), lift));
            top = extent(layer).top() + lift;
        }
    }

    private double liftOf(Girder girder) {
        return lifts.getOrDefault(girder.name(), 0.0);
    }

    private Box extent(List<Girder> girders) {
        return Box.around(girders.stream()
                .flatMap(girder -> girder.nodes().stream())
                .map(node -> inLayer(node.at(), 0))
                .toList());
    }

    private Point inLayer(Point inPlan, double lift) {
        return view.at(Axonometry.inPlan(inPlan)).plus(Compass.UP.times(lift));
    }
}
