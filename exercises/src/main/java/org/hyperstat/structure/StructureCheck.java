package org.hyperstat.structure;

import java.util.HashSet;
import java.util.Set;
import org.hyperstat.quantity.Component;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/** The faults that can be seen in a structure without solving it. No message is put together unless it is needed. */
final class StructureCheck {
    private static final Text LINE_LOAD = StructureFaults.text("load.intensity");

    private final Structure structure;

    private StructureCheck(Structure structure) {
        this.structure = structure;
    }

    static void structure(Structure structure) {
        Bounds.memberCount(structure.members().size(), Structure.MAX_MEMBERS);
        StructureCheck check = new StructureCheck(structure);
        for (int node = 0; node < structure.nodes().size(); node++) {
            check.node(node);
        }
        for (int member = 0; member < structure.members().size(); member++) {
            check.member(member);
        }
        structure.supports().forEach(check::support);
        structure.hinges().forEach(hinge -> new Bounds("hinges", hinge).known("", hinge, structure::node));
        loads(structure);
        structure.live().ifPresent(check::live);
        new PlaneVocabulary(structure).checkRedundants();
    }

    static void loads(Structure structure) {
        StructureCheck check = new StructureCheck(structure);
        for (int i = 0; i < structure.loads().size(); i++) {
            check.load(Bounds.ofLoad(i), structure.loads().get(i));
        }
    }

    private void node(int index) {
        Node node = structure.nodes().get(index);
        Bounds bounds = new Bounds("nodes", node.name());
        bounds.name();
        bounds.finite("x", node.x());
        bounds.finite("y", node.y());
        bounds.connected(structure.isConnected(index));
    }

    private void member(int index) {
        Member member = structure.members().get(index);
        Bounds bounds = new Bounds("members", member.name());
        bounds.name();
        Node from = member.from();
        Node to = member.to();
        if (!from.equals(nodeAt(index, End.START)) || !to.equals(nodeAt(index, End.END))) {
            throw bounds.fault(StructureFaults.text("member.ends"));
        }
        double length = member.length();
        bounds.length(length, Math.abs(from.x()) + Math.abs(from.y()), from.name(), to.name());
        bounds.stiffness("EI", member.section().ei());
        bounds.stiffness("EA", member.section().ea());
        bounds.stiffness("GAs", member.section().gas());
        releases(bounds, "releaseStart", member.releaseStart());
        releases(bounds, "releaseEnd", member.releaseEnd());
        double haunched = haunch(bounds, member.haunchStart()) + haunch(bounds, member.haunchEnd());
        if (Bounds.snapped(haunched, length) > length) {
            throw bounds.fault(StructureFaults.text("haunch.long", Bounds.shown(haunched), Bounds.shown(length)));
        }
        axis(bounds, member.axis(), length);
    }

    private Node nodeAt(int member, End end) {
        return structure.nodes().get(structure.nodeIndex(member, end));
    }

    private static void releases(Bounds bounds, String field, Set<Component> released) {
        for (Component force : released) {
            if (force != Component.N && force != Component.V && force != Component.M) {
                throw bounds.fault(StructureFaults.text("member.releases", force), field);
            }
        }
    }

    /** Returns the haunch's length. */
    private static double haunch(Bounds bounds, @Nullable Haunch haunch) {
        if (haunch == null) {
            return 0;
        }
        bounds.positive(StructureFaults.text("haunch.length"), haunch.length());
        bounds.stiffness(StructureFaults.text("haunch.ratio"), haunch.ratio());
        if (haunch instanceof Haunch.PowerLaw law) {
            bounds.finite(StructureFaults.text("haunch.exponent"), law.exponent());
            if (law.exponent() < 0) {
                throw bounds.fault(StructureFaults.text("haunch.negative"));
            }
        } else if (haunch.ratio() == Section.RIGID) {
            throw bounds.fault(StructureFaults.text("haunch.rigid"));
        }
        return haunch.length();
    }

    private static void axis(Bounds bounds, Axis axis, double length) {
        boolean circular = axis.shape() == Axis.Shape.ARC;
        bounds.finite(circular ? "arc" : "parabola", axis.rise());
        if (circular && Bounds.snapped(2 * Math.abs(axis.rise()), length) > length) {
            throw bounds.fault(StructureFaults.text("member.arc", Bounds.shown(length / 2)), "arc");
        }
    }

    private void support(Support support) {
        Bounds bounds = new Bounds("supports", support.node());
        bounds.known("", support.node(), structure::node);
        bounds.restraint("ux", support.ux());
        bounds.restraint("uy", support.uy());
        bounds.restraint("r", support.r());
        bounds.finite("angle", support.angle());
    }

    private void load(Bounds bounds, Load load) {
        if (load instanceof Load.AtNode atNode) {
            nodeLoad(bounds, atNode);
        } else if (load instanceof Load.SupportMovement movement) {
            movement(bounds, movement);
        } else if (load instanceof Load.OnMember onMember) {
            Member member = bounds.known("member", onMember.member(), structure::member);
            memberLoad(bounds, onMember, member.length());
        }
    }

    private void nodeLoad(Bounds bounds, Load.AtNode load) {
        bounds.known("node", load.node(), structure::node);
        forces(bounds, load.fx(), load.fy(), load.m());
        if (load.m() != 0
                && structure.isPinJoint(load.node())
                && structure.support(load.node()).map(Support::r).orElse(Support.FREE) == Support.FREE) {
            throw bounds.fault(StructureFaults.text("node.pinCouple", load.node()), "M");
        }
    }

    private void movement(Bounds bounds, Load.SupportMovement load) {
        bounds.known("support", load.node(), structure::node);
        Support support = structure
                .support(load.node())
                .orElseThrow(() -> bounds.fault(StructureFaults.text("node.noSupport", load.node()), "support"));
        bounds.movement("ux", load.ux(), load.node(), support.ux());
        bounds.movement("uy", load.uy(), load.node(), support.uy());
        bounds.movement("r", load.r(), load.node(), support.r());
    }

    private static void memberLoad(Bounds bounds, Load.OnMember load, double length) {
        if (load instanceof Load.Concentrated point) {
            bounds.position("at", point.at(), load.member(), length);
            forces(bounds, point.fx(), point.fy(), point.m());
        } else if (load instanceof Load.Line line) {
            bounds.stretch(line.from(), line.to(), load.member(), length);
            bounds.finite(LINE_LOAD, line.atFrom());
            bounds.finite(LINE_LOAD, line.atTo());
            if (line.projected() && line.direction() == Load.Direction.NORMAL) {
                throw bounds.fault(StructureFaults.text("load.projected"), "projected");
            }
        } else if (load instanceof Load.Temperature temperature) {
            bounds.finite("alpha", temperature.alpha());
            bounds.finite("T", temperature.uniform());
            bounds.finite("dT", temperature.difference());
            if (temperature.difference() != 0 || temperature.depth() != 0) {
                bounds.positive("depth", temperature.depth());
            }
        } else if (load instanceof Load.Misfit misfit) {
            bounds.finite("misfit", misfit.excess());
        }
    }

    private static void forces(Bounds bounds, double fx, double fy, double m) {
        bounds.finite("Fx", fx);
        bounds.finite("Fy", fy);
        bounds.finite("M", m);
    }

    private void live(LiveLoad live) {
        Bounds path = new Bounds("live", "members");
        if (live.members().isEmpty()) {
            throw path.fault(StructureFaults.text("live.noMember"));
        }
        Set<String> seen = new HashSet<>();
        for (String member : live.members()) {
            path.known(Integer.toString(seen.size()), member, structure::member);
            if (!seen.add(member)) {
                throw path.fault(StructureFaults.text("live.twice", member));
            }
        }
        new Bounds("live", "qy").finite("qy", live.qy());
        Bounds axles = new Bounds("live", "axles");
        if (live.axles().size() > LiveLoad.MAX_AXLES) {
            throw axles.fault(StructureFaults.text("live.axles", LiveLoad.MAX_AXLES));
        }
        for (LiveLoad.Axle axle : live.axles()) {
            axles.finite("offset", axle.offset());
            axles.finite("Fy", axle.fy());
        }
    }
}
