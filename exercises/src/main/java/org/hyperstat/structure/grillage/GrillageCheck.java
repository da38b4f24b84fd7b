package org.hyperstat.structure.grillage;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Bounds;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.StructureFaults;

/** The faults that can be seen in a grillage without solving it. */
final class GrillageCheck {
    private GrillageCheck() {}

    static void layout(Map<String, Node> nodes, Collection<Girder> girders) {
        Bounds.memberCount(girders.size(), Grillage.MAX_SPANS);
        int spans =
                girders.stream().mapToInt(girder -> girder.nodes().size() - 1).sum();
        if (spans > Grillage.MAX_SPANS) {
            throw new StructureException(StructureFaults.text("grillage.spans", spans, Grillage.MAX_SPANS), "members");
        }
        Set<Node> connected = new HashSet<>();
        girders.forEach(girder -> connected.addAll(girder.nodes()));
        for (Node node : nodes.values()) {
            Bounds bounds = new Bounds("nodes", node.name());
            bounds.name();
            bounds.finite("x", node.x());
            bounds.finite("y", node.y());
            bounds.connected(connected.contains(node));
        }
        girders.forEach(girder -> girder(new Bounds("members", girder.name()), girder, nodes));
    }

    static void supportsAndLoads(Grillage grillage) {
        for (Bearing bearing : grillage.supports()) {
            Bounds bounds = new Bounds("supports", bearing.node());
            bounds.known("", bearing.node(), grillage::node);
            bounds.restraint("uz", bearing.uz());
            bounds.restraint("rx", bearing.rx());
            bounds.restraint("ry", bearing.ry());
            bounds.finite("angle", bearing.angle());
        }
        for (int i = 0; i < grillage.loads().size(); i++) {
            load(Bounds.ofLoad(i), grillage.loads().get(i), grillage);
        }
    }

    private static void girder(Bounds bounds, Girder girder, Map<String, Node> nodes) {
        bounds.name();
        if (girder.nodes().size() < 2 || girder.nodes().size() > Grillage.MAX_STATIONS) {
            throw bounds.fault(StructureFaults.text("grillage.stations", Grillage.MAX_STATIONS));
        }
        if (!girder.nodes().stream().allMatch(node -> node.equals(nodes.get(node.name())))) {
            throw bounds.fault(StructureFaults.text("grillage.nodes"));
        }
        Node from = girder.from();
        bounds.length(
                girder.length(), from.at().length(), from.name(), girder.to().name());
        bounds.stiffness("EI", girder.ei());
        bounds.restraint("GJ", girder.gj());
        for (Set<Component> released : List.of(girder.releaseStart(), girder.releaseEnd())) {
            if (!Set.of(Component.M, Component.T).containsAll(released)) {
                throw bounds.fault(StructureFaults.text("grillage.releases"));
            }
        }
        stations(bounds, girder);
        passedNodes(bounds, girder, nodes.values());
    }

    private static void stations(Bounds bounds, Girder girder) {
        double reached = 0;
        for (Node node : girder.nodes().subList(1, girder.nodes().size())) {
            Point offset = node.at().minus(girder.from().at());
            double along = girder.direction().dot(offset);
            if (Bounds.snapped(girder.direction().cross(offset), girder.length()) != 0) {
                Point foot = girder.pointAt(along);
                throw bounds.fault(
                        StructureFaults.text(
                                "grillage.offLine", node.name(), Bounds.shown(foot.x()), Bounds.shown(foot.y())),
                        "via");
            }
            if (Bounds.snapped(along - reached, girder.length()) <= 0) {
                throw bounds.fault(StructureFaults.text("grillage.via"), "via");
            }
            reached = along;
        }
    }

    /** A crossing that is left out of {@code via} would silently give another structure. */
    private static void passedNodes(Bounds bounds, Girder girder, Collection<Node> nodes) {
        Point start = girder.from().at();
        Point direction = girder.direction();
        double length = girder.length();
        for (Node node : nodes) {
            Point offset = node.at().minus(start);
            double along = Bounds.snapped(direction.dot(offset), length);
            if (along > 0
                    && along < length
                    && Bounds.snapped(direction.cross(offset), length) == 0
                    && !girder.nodes().contains(node)) {
                throw bounds.fault(StructureFaults.text("grillage.passed", node.name()));
            }
        }
    }

    private static void load(Bounds bounds, GrillageLoad load, Grillage grillage) {
        if (load instanceof GrillageLoad.AtNode atNode) {
            bounds.known("node", atNode.node(), grillage::node);
            Point couple = couple(bounds, atNode.fz(), atNode.mx(), atNode.my());
            if (couple.length() > 0 && !grillage.turnsAbout(atNode.node(), couple)) {
                throw bounds.fault(StructureFaults.text("grillage.couple", atNode.node()));
            }
        } else if (load instanceof GrillageLoad.SupportMovement movement) {
            String node =
                    bounds.known("support", movement.node(), grillage::node).name();
            Bearing bearing = grillage.support(node)
                    .orElseThrow(() -> bounds.fault(StructureFaults.text("node.noSupport", node), "support"));
            bounds.movement("uz", movement.uz(), node, bearing.uz());
            bounds.movement("rx", movement.rx(), node, bearing.rx());
            bounds.movement("ry", movement.ry(), node, bearing.ry());
        } else if (load instanceof GrillageLoad.OnGirder onGirder) {
            girderLoad(bounds, onGirder, bounds.known("member", onGirder.member(), grillage::girder));
        }
    }

    private static void girderLoad(Bounds bounds, GrillageLoad.OnGirder load, Girder girder) {
        if (load instanceof GrillageLoad.Concentrated point) {
            bounds.position("at", point.at(), girder.name(), girder.length());
            Point couple = couple(bounds, point.fz(), point.mx(), point.my());
            if (!girder.hasTorsion() && !Grillage.areParallel(girder.bendingAxis(), couple)) {
                throw bounds.fault(StructureFaults.text("grillage.torsion", girder.name()));
            }
        } else if (load instanceof GrillageLoad.Line line) {
            bounds.stretch(line.from(), line.to(), girder.name(), girder.length());
            bounds.finite("qz", line.atFrom());
            bounds.finite("qz", line.atTo());
        } else if (load instanceof GrillageLoad.Temperature temperature) {
            bounds.finite("alpha", temperature.alpha());
            bounds.finite("dT", temperature.difference());
            bounds.positive("depth", temperature.depth());
        }
    }

    private static Point couple(Bounds bounds, double fz, double mx, double my) {
        bounds.finite("Fz", fz);
        bounds.finite("Mx", mx);
        bounds.finite("My", my);
        return new Point(mx, my);
    }
}
