package org.hyperstat.solver;

import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.Haunch;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;
import org.jspecify.annotations.Nullable;

/** The same structure written in another way. */
final class Restated {
    private Restated() {}

    /** With every length and every force multiplied by the factor, as from kN and m to N and mm by 1000. */
    static Structure inUnits(Structure structure, double factor) {
        StructureBuilder builder = Structure.builder();
        structure.nodes().forEach(node -> builder.node(node.name(), node.x() * factor, node.y() * factor));
        structure.hinges().forEach(builder::hinge);
        for (Member member : structure.members()) {
            Section section = member.section();
            builder.member(new Member(
                    member.name(),
                    builder.node(member.from().name()),
                    builder.node(member.to().name()),
                    member.type(),
                    new Section(section.ei() * Math.pow(factor, 3), section.ea() * factor, section.gas() * factor),
                    member.releaseStart(),
                    member.releaseEnd(),
                    scaled(member.haunchStart(), factor),
                    scaled(member.haunchEnd(), factor),
                    new Axis(member.axis().shape(), member.axis().rise() * factor)));
        }
        for (Support support : structure.supports()) {
            builder.support(new Support(
                    support.node(), support.ux(), support.uy(), support.r() * factor * factor, support.angle()));
        }
        structure.loads().forEach(load -> builder.load(scaled(load, factor)));
        return builder.build();
    }

    static double valueInUnits(Response scaled, Quantity.Local quantity, double factor) {
        Component component = quantity.component();
        Quantity.Local moved = quantity instanceof Quantity.AtSection section
                ? Quantity.atSection(
                        section.member(),
                        component,
                        new Place(
                                section.place().distance() * factor,
                                section.place().side()))
                : quantity;
        double unit = switch (component) {
            case M -> factor * factor;
            case R -> 1;
            default -> factor;
        };
        return scaled.value(moved) / unit;
    }

    /** With every member drawn the other way. */
    static Structure reversed(Structure structure) {
        StructureBuilder builder = structure.toBuilder();
        for (Member member : structure.members()) {
            builder.change(
                    member.name(),
                    old -> new Member(
                            old.name(),
                            old.to(),
                            old.from(),
                            old.type(),
                            old.section(),
                            old.releaseEnd(),
                            old.releaseStart(),
                            old.haunchEnd(),
                            old.haunchStart(),
                            new Axis(old.axis().shape(), -old.axis().rise())));
        }
        return builder.loads(structure.loads().stream()
                        .map(load -> reversed(load, structure))
                        .toList())
                .build();
    }

    /** The dashed fibre changes sides, so M changes its sign; N and V = dM/ds keep theirs. */
    static double valueReversed(Response reversed, Quantity.Local quantity, Structure structure) {
        if (!(quantity instanceof Quantity.AtSection section)) {
            return reversed.value(quantity);
        }
        double length = structure.member(section.member()).length();
        double position = length - section.place().on(length);
        Place place = section.place().side() == Place.Side.BEFORE ? Place.at(position) : Place.before(position);
        double value = reversed.value(Quantity.atSection(section.member(), section.component(), place));
        return section.component() == Component.M ? -value : value;
    }

    private static Load reversed(Load load, Structure structure) {
        if (load instanceof Load.Concentrated point) {
            return new Load.Concentrated(
                    point.member(),
                    structure.member(point.member()).length() - point.at(),
                    point.fx(),
                    point.fy(),
                    point.m());
        }
        if (load instanceof Load.Line line) {
            double length = structure.member(line.member()).length();
            return new Load.Line(
                            line.member(),
                            line.direction(),
                            length - line.to(),
                            length - line.from(),
                            line.atTo(),
                            line.atFrom(),
                            line.projected())
                    .times(line.direction() == Load.Direction.NORMAL ? -1 : 1);
        }
        if (load instanceof Load.Temperature heat) {
            return new Load.Temperature(heat.member(), heat.alpha(), heat.uniform(), -heat.difference(), heat.depth());
        }
        return load;
    }

    private static @Nullable Haunch scaled(@Nullable Haunch haunch, double factor) {
        if (haunch instanceof Haunch.Deepening deepening) {
            return new Haunch.Deepening(deepening.length() * factor, deepening.ratio(), deepening.parabolic());
        }
        return haunch instanceof Haunch.PowerLaw law
                ? new Haunch.PowerLaw(law.length() * factor, law.ratio(), law.exponent())
                : null;
    }

    private static Load scaled(Load load, double factor) {
        if (load instanceof Load.AtNode node) {
            return new Load.AtNode(node.node(), node.fx(), node.fy(), node.m() * factor).times(factor);
        }
        if (load instanceof Load.Concentrated point) {
            return new Load.Concentrated(
                            point.member(), point.at() * factor, point.fx(), point.fy(), point.m() * factor)
                    .times(factor);
        }
        if (load instanceof Load.Line line) {
            return new Load.Line(
                    line.member(),
                    line.direction(),
                    line.from() * factor,
                    line.to() * factor,
                    line.atFrom(),
                    line.atTo(),
                    line.projected());
        }
        if (load instanceof Load.Temperature heat) {
            return new Load.Temperature(
                    heat.member(), heat.alpha(), heat.uniform(), heat.difference(), heat.depth() * factor);
        }
        if (load instanceof Load.SupportMovement moved) {
            return new Load.SupportMovement(moved.node(), moved.ux() * factor, moved.uy() * factor, moved.r());
        }
        return load.times(factor);
    }
}
