package org.hyperstat.topic.misreading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageBuilder;
import org.hyperstat.structure.grillage.GrillageLoad;
import org.hyperstat.text.Text;

/** The ways to misread one given of a grillage. */
record GrillageChanges(Grillage grillage) {
    List<Change<Grillage>> all() {
        Groups groups = new Groups(grillage.nodes());
        List<Change<Grillage>> changes = new ArrayList<>();
        for (List<GrillageLoad> loads : groups.of(grillage.loads(), GrillageChanges::likeness, this::middle)) {
            changes.addAll(Change.ofLoad(
                    name(loads),
                    amount(loads.get(0)),
                    loads.size() < grillage.loads().size(),
                    factor -> replaced(loads, load -> times(load, factor))));
            if (loads.stream()
                    .allMatch(load -> load instanceof GrillageLoad.Line line && line.atFrom() == line.atTo())) {
                changes.add(Change.fixed(
                        "load-as-resultant",
                        name(loads),
                        () -> replaced(loads, load -> resultant((GrillageLoad.Line) load))));
            }
        }
        grillage.loads().forEach(load -> changes.addAll(misplaced(load)));
        if (grillage.loads().stream().map(GrillageChanges::likeness).distinct().count() > 1) {
            changes.add(Change.fixed(
                    "sign-convention", Text.EMPTY, () -> replaced(grillage.loads(), load -> times(load, -1))));
        }
        Dimension.changes(grillage.nodes(), move -> rebuilt(move, List.of(), 1))
                .forEach(change -> changes.addAll(change.withEitherSections()));
        double softest =
                grillage.girders().stream().mapToDouble(Girder::ei).min().orElse(1);
        for (List<Girder> group : groups.of(grillage.girders(), Girder::ei, GrillageChanges::middle)) {
            changes.add(Change.ofReciprocal(
                    "stiffness",
                    Misreadings.listed(group.stream().map(Girder::name)),
                    group.get(0).ei() / softest,
                    factor -> rebuilt(node -> node, group, factor)));
        }
        return changes;
    }

    /** A point load measured from the other end or at another distance. */
    private List<Change<Grillage>> misplaced(GrillageLoad load) {
        if (load instanceof GrillageLoad.Concentrated point) {
            double length = grillage.girder(point.member()).length();
            DoubleFunction<GrillageLoad> placed =
                    at -> new GrillageLoad.Concentrated(point.member(), at, point.fz(), point.mx(), point.my());
            double distance = Math.min(point.at(), length - point.at());
            return List.of(
                    Change.fixed(
                            "load-other-end",
                            name(List.of(load)),
                            () -> replaced(List.of(load), old -> placed.apply(length - point.at()))),
                    Change.sized(
                            "load-position",
                            name(List.of(load)),
                            distance,
                            factor -> replaced(
                                    List.of(load),
                                    old -> placed.apply(
                                            point.at() == distance ? factor * distance : length - factor * distance))));
        }
        return List.of();
    }

    private static GrillageLoad resultant(GrillageLoad.Line uniform) {
        double force = uniform.atFrom() * (uniform.to() - uniform.from());
        return new GrillageLoad.Concentrated(uniform.member(), (uniform.from() + uniform.to()) / 2, force, 0, 0);
    }

    private static Point middle(Girder girder) {
        return Groups.between(
                girder.nodes().get(0), girder.nodes().get(girder.nodes().size() - 1));
    }

    private Point middle(GrillageLoad load) {
        return load instanceof GrillageLoad.OnGirder on
                ? middle(grillage.girder(on.member()))
                : grillage.node(place(load)).at();
    }

    private static double amount(GrillageLoad load) {
        if (load instanceof GrillageLoad.Line line) {
            return line.atFrom() == 0 ? line.atTo() : line.atFrom();
        }
        if (load instanceof GrillageLoad.Concentrated point) {
            return point.fz();
        }
        return load instanceof GrillageLoad.AtNode at ? at.fz() : 1;
    }

    private static Object likeness(GrillageLoad load) {
        if (load instanceof GrillageLoad.Line line) {
            return List.of(line.atFrom(), line.atTo());
        }
        return load instanceof GrillageLoad.Concentrated || load instanceof GrillageLoad.AtNode ? amount(load) : load;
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

    private Grillage replaced(List<GrillageLoad> misread, UnaryOperator<GrillageLoad> change) {
        return grillage.withLoads(grillage.loads().stream()
                .map(load -> misread.contains(load) ? change.apply(load) : load)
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
