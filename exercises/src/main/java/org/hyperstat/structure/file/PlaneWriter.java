package org.hyperstat.structure.file;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.Haunch;
import org.hyperstat.structure.LiveLoad;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Writes a plane structure as {@link PlaneReader} reads it. */
final class PlaneWriter {
    private PlaneWriter() {}

    static ObjectNode write(Structure structure) {
        Written file = Written.file(structure.title());
        structure.nodes().forEach(node -> file.mapping("nodes").numbers(node.name(), node.x(), node.y()));
        Set<String> bent = structure.loads().stream()
                .filter(Load.OnMember.class::isInstance)
                .map(Load.OnMember.class::cast)
                .filter(load -> LoadAcross.bends(load, structure.member(load.member())))
                .map(Load.OnMember::member)
                .collect(Collectors.toSet());
        for (Member member : structure.members()) {
            member(file.mapping("members").mapping(member.name()), member, bent.contains(member.name()));
        }
        file.texts("hinges", structure.hinges());
        structure.supports().forEach(support -> support(file.mapping("supports"), support));
        structure.loads().forEach(load -> load(file.item("loads"), load, structure));
        structure.live().ifPresent(live -> live(file.mapping("live"), live));
        return file.texts("redundants", structure.redundants()).json();
    }

    private static void member(Written out, Member member, boolean loadedAcross) {
        out.text("from", member.from().name()).text("to", member.to().name());
        if (member.isBar()) {
            out.text("type", "bar");
        }
        if (member.isBar() && member.axis().isStraight() && !loadedAcross) {
            out.unlessRigid("EI", member.section().ei());
        } else {
            out.stiffness("EI", member.section().ei());
        }
        out.unlessRigid("EA", member.section().ea())
                .unlessRigid("GAs", member.section().gas())
                .texts("releaseStart", new TreeSet<>(member.releaseStart()))
                .texts("releaseEnd", new TreeSet<>(member.releaseEnd()));
        haunch(out, "haunchStart", member.haunchStart());
        haunch(out, "haunchEnd", member.haunchEnd());
        out.unlessZero(
                member.axis().shape() == Axis.Shape.ARC ? "arc" : "parabola",
                member.axis().rise());
    }

    private static void haunch(Written member, String key, @Nullable Haunch haunch) {
        if (haunch == null) {
            return;
        }
        Written out = member.mapping(key).number("length", haunch.length()).stiffness("ratio", haunch.ratio());
        if (haunch instanceof Haunch.PowerLaw law) {
            out.number("exponent", law.exponent());
        } else if (haunch instanceof Haunch.Deepening deepening && deepening.parabolic()) {
            out.text("shape", "parabolic");
        }
    }

    private static void support(Written supports, Support support) {
        String node = support.node();
        if (support.equals(Support.fixed(node))) {
            supports.text(node, "fixed");
        } else if (support.equals(Support.pin(node))) {
            supports.text(node, "pin");
        } else if (support.equals(Support.roller(node))) {
            supports.text(node, "roller");
        } else {
            supports.mapping(node)
                    .restraint("ux", support.ux())
                    .restraint("uy", support.uy())
                    .restraint("r", support.r())
                    .unlessZero("angle", support.angle());
        }
    }

    private static void load(Written out, Load load, Structure structure) {
        if (load instanceof Load.AtNode atNode) {
            forces(out.text("node", atNode.node()), atNode.fx(), atNode.fy(), atNode.m());
        } else if (load instanceof Load.SupportMovement movement) {
            out.text("support", movement.node())
                    .unlessZero("ux", movement.ux())
                    .unlessZero("uy", movement.uy())
                    .unlessZero("r", movement.r())
                    .zeroUnlessAny("uy", "ux", "r");
        } else if (load instanceof Load.OnMember onMember) {
            memberLoad(out.text("member", onMember.member()), onMember, structure.member(onMember.member()));
        }
    }

    private static void memberLoad(Written out, Load.OnMember load, Member member) {
        if (load instanceof Load.Concentrated point) {
            forces(out.number("at", point.at()), point.fx(), point.fy(), point.m());
        } else if (load instanceof Load.Line line) {
            Source.Intensity q = new Source.Intensity(line.atFrom(), line.atTo());
            out.line(PlaneLoadReader.key(line.direction()), q, line.from(), line.to(), member.length());
            if (line.projected()) {
                out.json().put("projected", true);
            }
        } else if (load instanceof Load.Temperature temperature) {
            out.number("alpha", temperature.alpha())
                    .unlessZero("T", temperature.uniform())
                    .unlessZero("dT", temperature.difference())
                    .unlessZero("depth", temperature.depth())
                    .zeroUnlessAny("T", "dT");
        } else if (load instanceof Load.Misfit misfit) {
            out.number("misfit", misfit.excess());
        }
    }

    private static void forces(Written out, double fx, double fy, double m) {
        out.unlessZero("Fx", fx).unlessZero("Fy", fy).unlessZero("M", m).zeroUnlessAny("Fy", "Fx", "M");
    }

    private static void live(Written out, LiveLoad live) {
        out.texts("members", live.members()).number("qy", live.qy());
        live.axles()
                .forEach(axle ->
                        out.item("axles").number("offset", axle.offset()).number("Fy", axle.fy()));
    }
}
