package org.hyperstat.topic.misreading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.Haunch;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/** The ways to misread one length of a plane structure. */
record LengthChanges(Structure structure) {
    private static final double SLIGHTLY = 1.01;

    /** What stays as it is for a load within a member whose length changes. */
    private enum Kept {
        DISTANCE_FROM_START,
        DISTANCE_FROM_END,
        SHARE_OF_LENGTH
    }

    List<Change<Structure>> all() {
        List<Change<Structure>> changes = new ArrayList<>();
        List<Change<Structure>> fromStart =
                Dimension.changes(structure.nodes(), move -> reshaped(move, Kept.DISTANCE_FROM_START));
        List<Change<Structure>> fromEnd =
                Dimension.changes(structure.nodes(), move -> reshaped(move, Kept.DISTANCE_FROM_END));
        for (int i = 0; i < fromStart.size(); i++) {
            changes.addAll(fromStart.get(i).withEitherSections());
            // A load divides the dimension of its member in two, and either piece may be misread.
            if (movesALoad(fromStart.get(i), fromEnd.get(i))) {
                changes.addAll(fromEnd.get(i).withEitherSections());
            }
        }
        List<Node> ends = structure.nodes().stream().filter(this::isLoneEnd).toList();
        new Groups(structure.nodes())
                .of(ends, end -> (float) memberAt(end).length(), Node::at).stream()
                        .filter(group -> !isDimension(group))
                        .forEach(group -> changes.addAll(ofLoneEnds(group)));
        structure.members().stream()
                .filter(member -> !member.axis().isStraight())
                .forEach(member -> changes.add(ofRise(member)));
        structure.members().stream()
                .filter(member -> member.axis().shape() == Axis.Shape.ARC)
                .findFirst()
                .ifPresent(arc -> changes.addAll(ofRadius(arc).withEitherSections()));
        return changes;
    }

    private static boolean movesALoad(Change<Structure> one, Change<Structure> other) {
        return Misreadings.ifSolvable(() -> !one.model()
                        .apply(SLIGHTLY)
                        .loads()
                        .equals(other.model().apply(SLIGHTLY).loads()))
                .orElse(false);
    }

    /** The end of a post or an arm, whose length can be misread on its own. */
    private boolean isLoneEnd(Node end) {
        return structure.membersAt(end.name()).size() == 1;
    }

    /** Whether nothing else stands out as these ends do, so that their length is a dimension of the whole. */
    private boolean isDimension(List<Node> ends) {
        return ends.stream().allMatch(end -> {
            Point root = rootOf(end);
            Point along = end.at().minus(root);
            return (along.x() == 0 || along.y() == 0)
                    && structure.nodes().stream()
                            .allMatch(node ->
                                    ends.contains(node) || node.at().minus(root).dot(along) <= 0);
        });
    }

    private List<Change<Structure>> ofLoneEnds(List<Node> ends) {
        return Change.sized(
                        "length",
                        Misreadings.listed(
                                ends.stream().map(end -> memberAt(end).name())),
                        memberAt(ends.get(0)).length(),
                        factor -> reshaped(
                                node -> ends.contains(node) ? extended(node, factor) : node, Kept.DISTANCE_FROM_START))
                .withEitherSections();
    }

    private Node extended(Node end, double factor) {
        return new Node(end.name(), rootOf(end).plus(end.at().minus(rootOf(end)).times(factor)));
    }

    private Member memberAt(Node end) {
        return structure.membersAt(end.name()).get(0);
    }

    private Point rootOf(Node end) {
        Member member = memberAt(end);
        return (member.from().equals(end) ? member.to() : member.from()).at();
    }

    /** An arc is at most a semicircle, so the first try must flatten it. */
    private Change<Structure> ofRise(Member member) {
        Axis axis = member.axis();
        return Change.ofReciprocal(
                "rise",
                Text.literal(member.name()),
                axis.rise(),
                factor -> structure.toBuilder()
                        .change(member.name(), old -> old.withAxis(new Axis(axis.shape(), axis.rise() / factor)))
                        .build());
    }

    /** A ring or a circular arch is drawn from its radius, so everything grows with that. */
    private Change<Structure> ofRadius(Member arc) {
        return Change.sized(
                "radius",
                Text.literal(arc.name()),
                arc.axis().radius(arc.length()),
                factor -> reshaped(node -> new Node(node.name(), node.at().times(factor)), Kept.SHARE_OF_LENGTH));
    }

    private Structure reshaped(UnaryOperator<Node> move, Kept kept) {
        StructureBuilder builder = Structure.builder()
                .redundants(structure.redundants())
                .live(structure.live().orElse(null));
        structure.nodes().stream().map(move).forEach(node -> builder.node(node.name(), node.x(), node.y()));
        for (Member old : structure.members()) {
            Node from = builder.node(old.from().name());
            Node to = builder.node(old.to().name());
            double growth =
                    kept == Kept.SHARE_OF_LENGTH ? Math.hypot(to.x() - from.x(), to.y() - from.y()) / old.length() : 1;
            builder.member(new Member(
                    old.name(),
                    from,
                    to,
                    old.type(),
                    old.section(),
                    old.releaseStart(),
                    old.releaseEnd(),
                    grown(old.haunchStart(), growth),
                    grown(old.haunchEnd(), growth),
                    new Axis(old.axis().shape(), growth * old.axis().rise())));
        }
        structure.supports().forEach(builder::support);
        structure.hinges().forEach(builder::hinge);
        structure.loads().forEach(load -> builder.load(carried(load, builder, kept)));
        return builder.build();
    }

    private static @Nullable Haunch grown(@Nullable Haunch haunch, double growth) {
        if (haunch instanceof Haunch.Deepening old) {
            return new Haunch.Deepening(growth * old.length(), old.ratio(), old.parabolic());
        }
        return haunch instanceof Haunch.PowerLaw old
                ? new Haunch.PowerLaw(growth * old.length(), old.ratio(), old.exponent())
                : null;
    }

    private Load carried(Load load, StructureBuilder reshaped, Kept kept) {
        if (!(load instanceof Load.OnMember on)) {
            return load;
        }
        double before = structure.member(on.member()).length();
        double after = reshaped.member(on.member()).length();
        DoubleUnaryOperator place = at -> at == 0 || at == before
                ? at / before * after
                : switch (kept) {
                    case DISTANCE_FROM_START -> at;
                    case DISTANCE_FROM_END -> at + after - before;
                    case SHARE_OF_LENGTH -> at * after / before;
                };
        if (load instanceof Load.Line line) {
            return LoadChanges.spread(line, place.applyAsDouble(line.from()), place.applyAsDouble(line.to()));
        }
        return load instanceof Load.Concentrated point
                ? LoadChanges.moved(point, place.applyAsDouble(point.at()))
                : load;
    }
}
