package org.hyperstat.drawing.space;

import java.util.ArrayList;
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

/** Where the parts of a grillage are in the picture. Girders that the releases cut loose lie in a layer above the rest. */
final class GrillageLayout {
    /** Between the layers, for supports, loads and diagrams. */
    private static final double ROOM = 92;

    final Grillage grillage;
    final Axonometry view;

    private final Map<String, List<Girder>> girdersAt = new HashMap<>();
    private final Set<Crossing> released;
    private final Set<String> lifted;
    private final Point lift;

    /** The place where a node holds a girder. */
    record Crossing(String girder, String node) {}

    GrillageLayout(Grillage grillage, List<Quantity.Local> releases) {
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
        view = Axonometry.ofPlan(spans);
        released = releases.stream()
                .filter(release -> release instanceof Quantity.AtSection && release.component() == Component.FZ)
                .map(release -> crossing((Quantity.AtSection) release))
                .collect(Collectors.toSet());
        lifted = released.stream()
                .map(Crossing::girder)
                .filter(name -> isLoose(grillage.girder(name)))
                .collect(Collectors.toSet());
        double lowestLifted = extent(true).bottom();
        lift = Compass.UP.times(lifted.isEmpty() ? 0 : Math.max(0, extent(false).top() - lowestLifted) + ROOM);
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

    boolean isLifted(Girder girder) {
        return lifted.contains(girder.name());
    }

    Point at(Girder girder, double position) {
        return inLayer(girder.pointAt(position), isLifted(girder));
    }

    /** The node as a point of that girder. */
    Point at(Girder girder, Node node) {
        return inLayer(node.at(), isLifted(girder));
    }

    Point at(String node) {
        return inLayer(grillage.node(node).at(), heldAt(node).stream().anyMatch(this::isLifted));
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

    private Box extent(boolean ofLifted) {
        return Box.around(grillage.girders().stream()
                .filter(girder -> isLifted(girder) == ofLifted)
                .flatMap(girder -> girder.nodes().stream())
                .map(node -> view.at(Axonometry.inPlan(node.at())))
                .toList());
    }

    private Point inLayer(Point inPlan, boolean upper) {
        Point point = view.at(Axonometry.inPlan(inPlan));
        return upper ? point.plus(lift) : point;
    }
}
