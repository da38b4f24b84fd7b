package org.hyperstat.topic.misreading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageBuilder;
import org.hyperstat.structure.grillage.GrillageLoad;
import org.hyperstat.text.Text;

/** The ways to misread one given of a grillage. */
record GrillageChanges(Grillage grillage) {
    List<Change<Grillage>> all() {
        List<Change<Grillage>> changes = new ArrayList<>();
        for (List<GrillageLoad> loads : Change.singlyAndAlike(grillage.loads(), GrillageChanges::likeness)) {
            changes.addAll(Change.ofLoad(name(loads), factor -> scaled(loads, factor)));
        }
        if (grillage.loads().size() > 1) {
            changes.add(Change.fixed("sign-convention", Text.EMPTY, () -> scaled(grillage.loads(), -1)));
        }
        changes.addAll(Dimension.changes(grillage.nodes(), move -> rebuilt(move, List.of(), 1)));
        for (List<Girder> group : Change.singlyAndAlike(grillage.girders(), Girder::ei)) {
            changes.add(Change.sized(
                    "stiffness",
                    Misreadings.listed(group.stream().map(Girder::name)),
                    factor -> rebuilt(node -> node, group, factor)));
        }
        return changes;
    }

    private static Object likeness(GrillageLoad load) {
        if (load instanceof GrillageLoad.Line line) {
            return List.of(line.atFrom(), line.atTo());
        }
        return load instanceof GrillageLoad.Concentrated point ? List.of(point.fz()) : load;
    }

    private static Text name(List<GrillageLoad> loads) {
        return Misreadings.WORDS.text(
                "subject." + loads.get(0).getClass().getSimpleName(),
                Misreadings.listed(loads.stream().map(GrillageChanges::place)));
    }

    private static String place(GrillageLoad load) {
        if (load instanceof GrillageLoad.OnGirder on) {
            return on.member();
        }
        return load instanceof GrillageLoad.AtNode at ? at.node() : ((GrillageLoad.SupportMovement) load).node();
    }

    private Grillage scaled(List<GrillageLoad> misread, double factor) {
        return grillage.withLoads(grillage.loads().stream()
                .map(load -> misread.contains(load) ? times(load, factor) : load)
                .toList());
    }

    /** Exercises load grillages with forces only. */
    private static GrillageLoad times(GrillageLoad load, double factor) {
        if (load instanceof GrillageLoad.Line line) {
            return new GrillageLoad.Line(
                    line.member(), line.from(), line.to(), factor * line.atFrom(), factor * line.atTo());
        }
        if (load instanceof GrillageLoad.Concentrated point) {
            return new GrillageLoad.Concentrated(
                    point.member(), point.at(), factor * point.fz(), point.mx(), point.my());
        }
        return load instanceof GrillageLoad.AtNode at
                ? new GrillageLoad.AtNode(at.node(), factor * at.fz(), at.mx(), at.my())
                : load;
    }

    /** The grillage with its nodes moved, and those girders that much more flexible. */
    private Grillage rebuilt(UnaryOperator<Node> move, List<Girder> softened, double factor) {
        GrillageBuilder builder = Grillage.builder().redundants(grillage.redundants());
        grillage.nodes().stream().map(move).forEach(node -> builder.node(node.name(), node.x(), node.y()));
        for (Girder old : grillage.girders()) {
            List<Node> nodes =
                    old.nodes().stream().map(node -> builder.node(node.name())).toList();
            builder.girder(new Girder(
                    old.name(),
                    nodes,
                    old.ei() / (softened.contains(old) ? factor : 1),
                    old.gj(),
                    old.releaseStart(),
                    old.releaseEnd()));
        }
        grillage.supports().forEach(builder::support);
        grillage.loads().forEach(load -> builder.load(carried(load, builder)));
        return builder.build();
    }

    /** A load at a station of its girder moves with that station. */
    private GrillageLoad carried(GrillageLoad load, GrillageBuilder moved) {
        if (load instanceof GrillageLoad.Line line) {
            return new GrillageLoad.Line(
                    line.member(),
                    position(line, line.from(), moved),
                    position(line, line.to(), moved),
                    line.atFrom(),
                    line.atTo());
        }
        return load instanceof GrillageLoad.Concentrated point
                ? new GrillageLoad.Concentrated(
                        point.member(), position(point, point.at(), moved), point.fz(), point.mx(), point.my())
                : load;
    }

    private double position(GrillageLoad.OnGirder load, double before, GrillageBuilder moved) {
        Girder old = grillage.girder(load.member());
        int station = old.nearestStation(before);
        return Math.abs(old.position(station) - before) < 1e-9
                ? moved.girder(load.member()).position(station)
                : before;
    }
}
