package org.hyperstat.topic.misreading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hyperstat.structure.LiveLoad;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** The ways to misread one load or imposed deformation of a plane structure. */
record LoadChanges(Structure structure) {
    private static final Wording WORDS = Misreadings.WORDS;

    /** One of the amounts of a load that are given apart, and the load with that amount multiplied. */
    private record Share(String symbol, double amount, DoubleFunction<Load> scaled) {}

    List<Change<Structure>> all() {
        List<Load> all = structure.loads();
        List<Change<Structure>> changes = new ArrayList<>();
        for (List<Load> loads : new Groups(structure.nodes()).of(all, LoadChanges::likeness, this::middle)) {
            changes.addAll(Change.ofLoad(
                    name(loads),
                    amount(loads.get(0)),
                    loads.size() < all.size() || structure.live().isPresent(),
                    factor -> replaced(loads, load -> load.times(factor))));
            if (loads.stream().allMatch(this::hasAResultant)) {
                changes.add(Change.fixed(
                        "load-as-resultant", name(loads), () -> replaced(loads, load -> resultant((Load.Line) load))));
            }
        }
        for (Load load : all) {
            changes.addAll(ofShares(load));
            if (load instanceof Load.Concentrated point) {
                changes.addAll(misplaced(point));
            } else if (load instanceof Load.Line line) {
                changes.addAll(misplaced(line));
            }
        }
        if (all.stream().map(LoadChanges::likeness).distinct().count() > 1) {
            changes.add(Change.fixed("sign-convention", Text.EMPTY, () -> replaced(all, load -> load.times(-1))));
        }
        structure.live().ifPresent(live -> changes.addAll(ofLive(live)));
        return changes;
    }

    /** A load with several components has an arrow or a label for each. */
    private List<Change<Structure>> ofShares(Load load) {
        List<Share> shares = shares(load);
        return shares.stream()
                .filter(share -> shares.size() > 1)
                .flatMap(share -> Change.ofLoad(
                        WORDS.text("subject.share", name(List.of(load)), Text.math(share.symbol())),
                        share.amount(),
                        true,
                        factor -> replaced(load, share.scaled().apply(factor)))
                        .stream())
                .toList();
    }

    private static List<Share> shares(Load load) {
        List<Share> shares = List.of();
        if (load instanceof Load.AtNode p) {
            shares = List.of(
                    new Share("F_x", p.fx(), f -> new Load.AtNode(p.node(), f * p.fx(), p.fy(), p.m())),
                    new Share("F_y", p.fy(), f -> new Load.AtNode(p.node(), p.fx(), f * p.fy(), p.m())),
                    new Share("M", p.m(), f -> new Load.AtNode(p.node(), p.fx(), p.fy(), f * p.m())));
        } else if (load instanceof Load.Concentrated p) {
            shares = List.of(
                    new Share("F_x", p.fx(), f -> new Load.Concentrated(p.member(), p.at(), f * p.fx(), p.fy(), p.m())),
                    new Share("F_y", p.fy(), f -> new Load.Concentrated(p.member(), p.at(), p.fx(), f * p.fy(), p.m())),
                    new Share("M", p.m(), f -> new Load.Concentrated(p.member(), p.at(), p.fx(), p.fy(), f * p.m())));
        } else if (load instanceof Load.Temperature t) {
            shares = List.of(
                    new Share(
                            "T",
                            t.uniform(),
                            f -> new Load.Temperature(
                                    t.member(), t.alpha(), f * t.uniform(), t.difference(), t.depth())),
                    new Share(
                            "ΔT",
                            t.difference(),
                            f -> new Load.Temperature(
                                    t.member(), t.alpha(), t.uniform(), f * t.difference(), t.depth())));
        } else if (load instanceof Load.SupportMovement m) {
            shares = List.of(
                    new Share("u_x", m.ux(), f -> new Load.SupportMovement(m.node(), f * m.ux(), m.uy(), m.r())),
                    new Share("u_y", m.uy(), f -> new Load.SupportMovement(m.node(), m.ux(), f * m.uy(), m.r())),
                    new Share("φ", m.r(), f -> new Load.SupportMovement(m.node(), m.ux(), m.uy(), f * m.r())));
        }
        return shares.stream().filter(share -> share.amount() != 0).toList();
    }

    static boolean isUnit(Load load) {
        return Math.abs(shares(load).stream()
                                .mapToDouble(share -> share.amount() * share.amount())
                                .sum()
                        - 1)
                < 1e-9;
    }

    private static double amount(Load load) {
        if (load instanceof Load.Line line) {
            return Math.max(Math.abs(line.atFrom()), Math.abs(line.atTo()));
        }
        return load instanceof Load.Misfit misfit
                ? misfit.excess()
                : shares(load).stream().mapToDouble(Share::amount).findFirst().orElse(1);
    }

    /** A horizontal force and its mirror image differ in sign. */
    private static Object likeness(Load load) {
        if (load instanceof Load.Line line) {
            return List.of(line.direction(), amount(line), Math.abs(line.atFrom() + line.atTo()));
        }
        return List.of(
                load.getClass(),
                Math.abs(amount(load)),
                shares(load).stream()
                        .map(share -> share.symbol() + Math.abs(share.amount()))
                        .toList());
    }

    private Point middle(Load load) {
        if (load instanceof Load.OnMember on) {
            Member member = structure.member(on.member());
            return member.pointAt(load instanceof Load.Concentrated point ? point.at() : member.length() / 2);
        }
        return structure.node(place(load)).at();
    }

    private static Text name(List<Load> loads) {
        return WORDS.text(
                "subject." + loads.get(0).getClass().getSimpleName(),
                Misreadings.listed(loads.stream().map(LoadChanges::place)));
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

    private Structure replaced(Load misread, Load reading) {
        return replaced(List.of(misread), old -> reading);
    }

    /** A point load measured from the other end, or at another distance. */
    private List<Change<Structure>> misplaced(Load.Concentrated point) {
        double length = structure.member(point.member()).length();
        List<Change<Structure>> changes =
                new ArrayList<>(readAs("load-other-end", point, moved(point, length - point.at())));
        changes.addAll(ofPosition(point, point.at(), length, at -> moved(point, at)));
        return changes;
    }

    /** A line load measured from the other end, on the whole member, or with another extent. */
    private List<Change<Structure>> misplaced(Load.Line line) {
        Member member = structure.member(line.member());
        double length = member.length();
        Load mirrored = new Load.Line(
                line.member(),
                line.direction(),
                length - line.to(),
                length - line.from(),
                /* atFrom= */ line.atTo(),
                /* atTo= */ line.atFrom(),
                line.projected());
        List<Change<Structure>> changes = new ArrayList<>(readAs("load-other-end", line, mirrored));
        changes.addAll(readAs("load-whole-member", line, spread(line, 0, length)));
        changes.addAll(ofPosition(line, line.from(), length, from -> spread(line, from, line.to())));
        changes.addAll(ofPosition(line, line.to(), length, to -> spread(line, line.from(), to)));
        return changes;
    }

    private List<Change<Structure>> readAs(String kind, Load load, Load reading) {
        return reading.equals(load)
                ? List.of()
                : Change.fixed(kind, name(List.of(load)), () -> replaced(load, reading))
                        .withEitherSections();
    }

    /**
     * The factor is that on the distance from the nearer end, so that the first try stays on the member. A section under
     * the load feels it less whichever way it moves, so both ways are tried.
     */
    private List<Change<Structure>> ofPosition(Load load, double at, double length, DoubleFunction<Load> placed) {
        double distance = Math.min(at, length - at);
        if (distance == 0) {
            return List.of();
        }
        DoubleFunction<Structure> model =
                factor -> replaced(load, placed.apply(at == distance ? factor * at : length - factor * distance));
        List<Change<Structure>> changes =
                new ArrayList<>(Change.sized("load-position", name(List.of(load)), distance, model)
                        .withEitherSections());
        changes.add(
                Change.ofReciprocal("load-position", name(List.of(load)), distance, factor -> model.apply(1 / factor)));
        return changes;
    }

    static Load moved(Load.Concentrated point, double at) {
        return new Load.Concentrated(point.member(), at, point.fx(), point.fy(), point.m());
    }

    static Load spread(Load.Line line, double from, double to) {
        return new Load.Line(line.member(), line.direction(), from, to, line.atFrom(), line.atTo(), line.projected());
    }

    /** Whether it is a line load of one sign that is spread along its member's chord. */
    private boolean hasAResultant(Load load) {
        if (!(load instanceof Load.Line line)) {
            return false;
        }
        Member member = structure.member(line.member());
        boolean perHorizontal = line.projected() && line.direction() == Load.Direction.Y;
        return line.atFrom() * line.atTo() >= 0
                && (member.axis().isStraight()
                        || (perHorizontal && member.direction().y() == 0));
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
        List<Change<Structure>> changes = new ArrayList<>();
        changes.add(Change.sized(
                "load-size",
                WORDS.text("subject.live"),
                live.qy(),
                factor -> under(live, factor * live.qy(), axle -> axle)));
        if (live.axles().isEmpty()) {
            return changes;
        }
        Text subject = WORDS.text("subject.axles");
        List<List<LiveLoad.Axle>> groups = new ArrayList<>(List.of(live.axles()));
        IntStream.range(0, live.axles().size())
                .forEach(i -> groups.add(live.axles().subList(i, i + 1)));
        for (List<LiveLoad.Axle> group : groups) {
            changes.add(Change.sized(
                    "load-size",
                    subject,
                    group.get(0).fy(),
                    factor -> under(
                            live,
                            live.qy(),
                            axle -> group.contains(axle)
                                    ? new LiveLoad.Axle(axle.offset(), factor * axle.fy())
                                    : axle)));
        }
        changes.add(Change.sized(
                "load-position",
                subject,
                live.axles().get(live.axles().size() - 1).offset(),
                factor -> under(live, live.qy(), axle -> new LiveLoad.Axle(factor * axle.offset(), axle.fy()))));
        return changes;
    }

    private Structure under(LiveLoad live, double qy, UnaryOperator<LiveLoad.Axle> change) {
        return structure.toBuilder()
                .live(new LiveLoad(
                        live.members(), qy, live.axles().stream().map(change).toList()))
                .build();
    }
}
