package org.hyperstat.topic.misreading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.hyperstat.structure.LiveLoad;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** The ways to misread one given of a plane structure. */
record PlaneChanges(Structure structure) {
    private static final Wording WORDS = Misreadings.WORDS;

    List<Change<Structure>> all() {
        List<Change<Structure>> changes = new ArrayList<>();
        for (List<Load> loads : Change.singlyAndAlike(structure.loads(), PlaneChanges::likeness)) {
            changes.addAll(Change.ofLoad(name(loads), factor -> replaced(loads, load -> load.times(factor))));
        }
        structure.loads().forEach(load -> changes.addAll(misplaced(load)));
        if (structure.loads().size() > 1) {
            changes.add(Change.fixed(
                    "sign-convention", Text.EMPTY, () -> replaced(structure.loads(), load -> load.times(-1))));
        }
        structure.live().ifPresent(live -> changes.addAll(ofLive(live)));
        changes.addAll(Dimension.changes(structure.nodes(), this::reshaped));
        changes.addAll(stiffnesses());
        changes.addAll(springs());
        return changes;
    }

    private static Object likeness(Load load) {
        if (load instanceof Load.Line line) {
            return List.of(line.direction(), line.atFrom(), line.atTo());
        }
        if (load instanceof Load.Temperature heat) {
            return List.of(heat.uniform(), heat.difference());
        }
        if (load instanceof Load.Concentrated point) {
            return List.of("on a member", point.fx(), point.fy(), point.m());
        }
        return load instanceof Load.AtNode point ? List.of(point.fx(), point.fy(), point.m()) : load;
    }

    private static Text name(List<Load> loads) {
        return WORDS.text(
                "subject." + loads.get(0).getClass().getSimpleName(),
                Misreadings.listed(loads.stream().map(PlaneChanges::place)));
    }

    private static String place(Load load) {
        if (load instanceof Load.OnMember on) {
            return on.member();
        }
        return load instanceof Load.AtNode at ? at.node() : ((Load.SupportMovement) load).node();
    }

    private Structure replaced(List<Load> misread, UnaryOperator<Load> change) {
        return structure.withLoads(structure.loads().stream()
                .map(load -> misread.contains(load) ? change.apply(load) : load)
                .toList());
    }

    /** A load measured from the other end; a line load taken as its resultant, or on the whole member. */
    private List<Change<Structure>> misplaced(Load load) {
        Map<String, Load> readings = new LinkedHashMap<>();
        if (load instanceof Load.Concentrated point) {
            double length = structure.member(point.member()).length();
            readings.put(
                    "load-other-end",
                    new Load.Concentrated(point.member(), length - point.at(), point.fx(), point.fy(), point.m()));
        }
        if (load instanceof Load.Line line) {
            double length = structure.member(line.member()).length();
            readings.put(
                    "load-other-end",
                    spread(line, length - line.to(), length - line.from(), line.atTo(), line.atFrom()));
            readings.put("load-whole-member", spread(line, 0, length, line.atFrom(), line.atTo()));
            if (line.atFrom() * line.atTo() >= 0
                    && structure.member(line.member()).axis().isStraight()) {
                readings.put("load-as-resultant", resultant(line));
            }
        }
        return readings.entrySet().stream()
                .filter(reading -> !reading.getValue().equals(load))
                .map(reading -> Change.fixed(
                        reading.getKey(),
                        name(List.of(load)),
                        () -> replaced(List.of(load), old -> reading.getValue())))
                .toList();
    }

    private static Load spread(Load.Line line, double from, double to, double atFrom, double atTo) {
        return new Load.Line(line.member(), line.direction(), from, to, atFrom, atTo, line.projected());
    }

    private Load resultant(Load.Line line) {
        Point along = structure.member(line.member()).direction();
        double sum = line.atFrom() + line.atTo();
        double extent = line.to() - line.from();
        Point force = switch (line.direction()) {
            case X -> new Point(line.projected() ? Math.abs(along.y()) : 1, 0);
            case Y -> new Point(0, line.projected() ? Math.abs(along.x()) : 1);
            case NORMAL -> along.left().times(-1);
        };
        double centroid = line.from() + (sum == 0 ? extent / 2 : extent * (sum + line.atTo()) / (3 * sum));
        return new Load.Concentrated(
                line.member(), centroid, force.x() * extent * sum / 2, force.y() * extent * sum / 2, 0);
    }

    private List<Change<Structure>> ofLive(LiveLoad live) {
        DoubleFunction<LiveLoad> line = factor -> new LiveLoad(live.members(), factor * live.qy(), live.axles());
        DoubleFunction<LiveLoad> axles = factor -> new LiveLoad(
                live.members(),
                live.qy(),
                live.axles().stream()
                        .map(axle -> new LiveLoad.Axle(axle.offset(), factor * axle.fy()))
                        .toList());
        return List.of(
                Change.sized(
                        "load-size",
                        WORDS.text("subject.live"),
                        factor -> structure.toBuilder().live(line.apply(factor)).build()),
                Change.sized(
                        "load-size",
                        WORDS.text("subject.axles"),
                        factor ->
                                structure.toBuilder().live(axles.apply(factor)).build()));
    }

    /** The factor is that on the flexibility, in which the coefficients are linear. */
    private List<Change<Structure>> stiffnesses() {
        List<Member> elastic = structure.members().stream()
                .filter(member -> !member.section().times(2).equals(member.section()))
                .toList();
        List<List<Member>> groups = new ArrayList<>(Change.singlyAndAlike(elastic, Member::section));
        if (!groups.contains(elastic)) {
            groups.add(elastic);
        }
        return groups.stream()
                .map(group -> Change.sized(
                        "stiffness", Misreadings.listed(group.stream().map(Member::name)), factor -> {
                            StructureBuilder builder = structure.toBuilder();
                            group.forEach(member -> builder.change(
                                    member.name(),
                                    old -> old.withSection(old.section().times(1 / factor))));
                            return builder.build();
                        }))
                .toList();
    }

    private List<Change<Structure>> springs() {
        return structure.supports().stream()
                .filter(support -> !softer(support, 2).equals(support))
                .map(support -> Change.sized(
                        "spring",
                        Text.literal(support.node()),
                        factor -> structure.toBuilder()
                                .support(softer(support, factor))
                                .build()))
                .toList();
    }

    private static Support softer(Support support, double factor) {
        return new Support(
                support.node(), support.ux() / factor, support.uy() / factor, support.r() / factor, support.angle());
    }

    /** The structure with its nodes moved. A load keeps its distance from the start of its member, or stays at the end. */
    private Structure reshaped(UnaryOperator<Node> move) {
        StructureBuilder builder = Structure.builder()
                .redundants(structure.redundants())
                .live(structure.live().orElse(null));
        structure.nodes().stream().map(move).forEach(node -> builder.node(node.name(), node.x(), node.y()));
        for (Member old : structure.members()) {
            builder.member(new Member(
                    old.name(),
                    builder.node(old.from().name()),
                    builder.node(old.to().name()),
                    old.type(),
                    old.section(),
                    old.releaseStart(),
                    old.releaseEnd(),
                    old.haunchStart(),
                    old.haunchEnd(),
                    old.axis()));
        }
        structure.supports().forEach(builder::support);
        structure.hinges().forEach(builder::hinge);
        for (Load load : structure.loads()) {
            boolean toTheEnd = load instanceof Load.Line line
                    && line.to() == structure.member(line.member()).length();
            builder.load(
                    toTheEnd && load instanceof Load.Line line
                            ? spread(
                                    line,
                                    line.from(),
                                    builder.member(line.member()).length(),
                                    line.atFrom(),
                                    line.atTo())
                            : load);
        }
        return builder.build();
    }
}
