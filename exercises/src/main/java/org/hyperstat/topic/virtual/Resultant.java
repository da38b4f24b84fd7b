package org.hyperstat.topic.virtual;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.StructureException;
import org.hyperstat.text.Text;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.statics.Givens;

/**
 * A load as it enters the work equation: a force, a couple, or the resultant of a line load's stretch on one disc.
 *
 * @param index its load's number, with a letter if the load has several resultants
 * @param size positive; the action has the direction
 * @param unit the load of size 1 that stands where it does
 * @param stretch of a line load
 */
record Resultant(String index, double size, Action action, Load unit, Optional<Stretch> stretch) {
    /** What a line load's resultant is made of, and the points between which it lies. */
    record Stretch(double meanIntensity, double length, Point from, Point to) {}

    /** Those of the structure's forces and couples. Imposed deformations cause no force in a determinate structure. */
    static List<Resultant> of(Mechanism mechanism, List<Load> loads) {
        List<Resultant> all = new ArrayList<>();
        List<Load> forces = loads.stream().filter(Givens::isForce).toList();
        for (int i = 0; i < forces.size(); i++) {
            List<Resultant> parts = partsOf(mechanism, forces.get(i));
            for (int part = 0; part < parts.size(); part++) {
                Resultant one = parts.get(part);
                String index = (i + 1) + (parts.size() == 1 ? "" : String.valueOf((char) ('a' + part)));
                all.add(new Resultant(index, one.size, one.action, one.unit, one.stretch));
            }
        }
        return all;
    }

    /** Such as F₁, M₂ or R₃ₐ. */
    Text symbol() {
        return Text.math((stretch.isPresent() ? "R" : action.isCouple() ? "M" : "F") + "_{#1}", index);
    }

    Text displacementSymbol() {
        return Text.math(action.isCouple() ? "ψ_{#1}" : "δ_{#1}", index);
    }

    String stepId() {
        return "virtual_" + index;
    }

    private static List<Resultant> partsOf(Mechanism mechanism, Load load) {
        if (load instanceof Load.AtNode given) {
            Node node = mechanism.structure().node(given.node());
            return concentrated(
                    new Point(given.fx(), given.fy()),
                    given.m(),
                    node.at(),
                    turning -> mechanism.discAt(node, turning),
                    unit -> new Load.AtNode(
                            given.node(), unit.force().x(), unit.force().y(), unit.couple()));
        }
        Member member = mechanism.structure().member(((Load.OnMember) load).member());
        if (load instanceof Load.Concentrated given) {
            return concentrated(
                    new Point(given.fx(), given.fy()),
                    given.m(),
                    member.pointAt(given.at()),
                    turning -> mechanism.discOn(member, given.at()),
                    unit -> onMember(member, given.at(), unit));
        }
        return distributed(mechanism, member, (Load.Line) load);
    }

    private static List<Resultant> concentrated(
            Point force, double couple, Point at, Function<Boolean, Integer> disc, Function<Action, Load> unit) {
        List<Resultant> parts = new ArrayList<>();
        if (force.length() > 0) {
            Action action = Action.force(disc.apply(false), at, force.unit());
            parts.add(new Resultant("", force.length(), action, unit.apply(action), Optional.empty()));
        }
        if (couple != 0) {
            Action action = Action.couple(disc.apply(true), at, Math.signum(couple));
            parts.add(new Resultant("", Math.abs(couple), action, unit.apply(action), Optional.empty()));
        }
        return parts;
    }

    /** The load is divided at the cut, and where it changes its sign. */
    private static List<Resultant> distributed(Mechanism mechanism, Member member, Load.Line line) {
        if (!member.axis().isStraight()) {
            throw new StructureException(MethodFaults.text("virtual.curved", member.name()));
        }
        TreeSet<Double> breaks = new TreeSet<>(List.of(line.from(), line.to()));
        mechanism
                .cutIn(member)
                .filter(cut -> cut > line.from() && cut < line.to())
                .ifPresent(breaks::add);
        if (line.atFrom() * line.atTo() < 0) {
            breaks.add(line.from() + (line.to() - line.from()) * line.atFrom() / (line.atFrom() - line.atTo()));
        }
        Point along = member.direction();
        Point direction = switch (line.direction()) {
            case X -> new Point(1, 0);
            case Y -> new Point(0, 1);
            case NORMAL -> along.left().times(-1);
        };
        double projection = line.projected() ? Math.abs(along.cross(direction)) : 1;
        List<Resultant> parts = new ArrayList<>();
        for (double from : breaks.headSet(line.to())) {
            double to = Objects.requireNonNull(breaks.higher(from));
            double mean = (line.intensityAt(from) + line.intensityAt(to)) / 2;
            if (mean != 0) {
                double centroid = from + (to - from) * (2 * mean + line.intensityAt(to)) / (6 * mean);
                Action action = Action.force(
                        mechanism.discOn(member, centroid),
                        member.pointAt(centroid),
                        direction.times(Math.signum(mean)));
                Stretch stretch =
                        new Stretch(Math.abs(mean), (to - from) * projection, member.pointAt(from), member.pointAt(to));
                parts.add(new Resultant(
                        "",
                        stretch.meanIntensity() * stretch.length(),
                        action,
                        onMember(member, centroid, action),
                        Optional.of(stretch)));
            }
        }
        return parts;
    }

    private static Load onMember(Member member, double position, Action unit) {
        return new Load.Concentrated(
                member.name(), position, unit.force().x(), unit.force().y(), unit.couple());
    }
}
