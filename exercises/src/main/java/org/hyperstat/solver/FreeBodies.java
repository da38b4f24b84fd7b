package org.hyperstat.solver;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.solver.stiffness.StiffnessMethod;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;

/**
 * Checks one state of a primary system, which the stiffness method cannot solve as a whole because it may be cut
 * anywhere. The stiffness method solves each member as a cantilever under its loads and the state's end forces, so
 * it must find the state's forces at the other end and at any section that is asked; and the nodes must be in equilibrium.
 */
final class FreeBodies {
    private static final List<Component> SECTION_FORCES = List.of(Component.N, Component.V, Component.M);

    /** A load within this share of the length from an end stands at that end. */
    private static final double AT_END = 1e-9;

    private final Structure structure;
    private final Response state;
    private final String name;
    private final Response cantilevers;
    private final Sizes sizes;

    /** What the nodes exert on the start and on the end of each member. */
    private final List<Load.AtNode> endForces = new ArrayList<>();

    /** Names what is compared, should the comparison fail. */
    private record Label(Object what, String state) {
        @Override
        public String toString() {
            return what + state;
        }
    }

    /**
     * The structure carries the loads of the state.
     *
     * @throws Disagreement if a member or a node is not in equilibrium
     */
    FreeBodies(Structure structure, Response state, String name) {
        this.structure = structure;
        this.state = state;
        this.name = name;
        for (Member member : structure.members()) {
            endForces.add(findActing(member, End.START));
            endForces.add(findActing(member, End.END));
        }
        cantilevers = StiffnessMethod.solve(takenApart());
        sizes = new Sizes(structure, state);
        for (Member member : structure.members()) {
            for (Component force : SECTION_FORCES) {
                sectionForce(Quantity.atSection(member.name(), force, Place.START));
            }
            checkReleases(member, End.START);
            checkReleases(member, End.END);
        }
        structure.nodes().forEach(this::checkEquilibrium);
    }

    /** The state's force at a section, if the cantilever has the same there. */
    double sectionForce(Quantity.AtSection section) {
        return Agreement.of(
                new Label(section, name),
                state.value(section),
                cantilevers.value(section),
                sizes.like(section.component()));
    }

    Structure structure() {
        return structure;
    }

    Response state() {
        return state;
    }

    Sizes sizes() {
        return sizes;
    }

    /** The work of a state without loads on the deformations that the stiffness method finds for this one. */
    double workOf(FreeBodies virtual) {
        double work = 0;
        for (Member member : structure.members()) {
            Load.AtNode force = virtual.actingAt(member, End.END);
            work += force.fx() * cantilevers.atNode(tip(member), Component.UX)
                    + force.fy() * cantilevers.atNode(tip(member), Component.UY)
                    + force.m() * cantilevers.atNode(tip(member), Component.R);
        }
        for (Support support : structure.supports()) {
            for (Component direction : support.reactions()) {
                if (support.stiffness(direction) != Support.FIXED) {
                    work += virtual.reaction(support, direction)
                            * reaction(support, direction)
                            / support.stiffness(direction);
                }
            }
        }
        for (Load load : structure.loads()) {
            if (load instanceof Load.SupportMovement moved) {
                Support support = structure.support(moved.node()).orElseThrow();
                work -= virtual.reaction(support, Component.FX) * moved.ux()
                        + virtual.reaction(support, Component.FY) * moved.uy()
                        + virtual.reaction(support, Component.M) * moved.r();
            }
        }
        return work;
    }

    private Structure takenApart() {
        StructureBuilder parts = Structure.builder();
        for (Member member : structure.members()) {
            String root = "root_" + member.name();
            parts.node(root, member.from().x(), member.from().y())
                    .node(tip(member), member.to().x(), member.to().y());
            parts.member(Member.beam(member.name(), parts.node(root), parts.node(tip(member)), member.section())
                    .withAxis(member.axis())
                    .withHaunches(member.haunchStart(), member.haunchEnd()));
            Load.AtNode end = actingAt(member, End.END);
            parts.support(Support.fixed(root)).load(new Load.AtNode(tip(member), end.fx(), end.fy(), end.m()));
        }
        structure.loads().stream().filter(Load.OnMember.class::isInstance).forEach(parts::load);
        return parts.build();
    }

    private Load.AtNode actingAt(Member member, End end) {
        return endForces.get(2 * structure.memberIndex(member.name()) + (end == End.START ? 0 : 1));
    }

    /** What the node exerts on that end of the member: the section force just inside, less any load at the end. */
    private Load.AtNode findActing(Member member, End end) {
        int outward = end == End.START ? -1 : 1;
        double position = end.place().on(member.length());
        Point tangent = member.tangentAt(position);
        Point force = tangent.times(inside(member, Component.N, end))
                .minus(tangent.left().times(inside(member, Component.V, end)))
                .times(outward);
        double moment = outward * inside(member, Component.M, end);
        for (Load load : structure.loads()) {
            if (load instanceof Load.Concentrated point
                    && Math.abs(point.at() - position) <= AT_END * member.length()
                    && point.member().equals(member.name())) {
                force = force.minus(new Point(point.fx(), point.fy()));
                moment -= point.m();
            }
        }
        return new Load.AtNode(member.node(end).name(), force.x(), force.y(), moment);
    }

    private double inside(Member member, Component force, End end) {
        return state.value(Quantity.atSection(member.name(), force, end.place()));
    }

    private void checkReleases(Member member, End end) {
        Load.AtNode acting = actingAt(member, end);
        Point force = new Point(acting.fx(), acting.fy());
        Point tangent = member.tangentAt(end.place().on(member.length()));
        for (Component released : SECTION_FORCES) {
            if (structure.isReleased(member, end, released)) {
                double passed = switch (released) {
                    case N -> tangent.dot(force);
                    case V -> tangent.cross(force);
                    default -> acting.m();
                };
                expectZero("a release of " + member.name(), passed, released);
            }
        }
    }

    private void checkEquilibrium(Node node) {
        List<Load.AtNode> acting = new ArrayList<>();
        for (Member member : structure.membersAt(node.name())) {
            acting.add(actingAt(member, member.from().equals(node) ? End.START : End.END)
                    .times(-1));
        }
        for (Load load : structure.loads()) {
            if (load instanceof Load.AtNode atNode && atNode.node().equals(node.name())) {
                acting.add(atNode);
            }
        }
        structure.support(node.name()).ifPresent(support -> acting.add(reaction(support)));
        String what = "the equilibrium of node " + node.name();
        Point force = new Point(0, 0);
        double moment = 0;
        for (Load.AtNode load : acting) {
            force = force.plus(new Point(load.fx(), load.fy()));
            moment += load.m();
        }
        expectZero(what, force.x(), Component.FX);
        expectZero(what, force.y(), Component.FY);
        expectZero(what, moment, Component.M);
    }

    private void expectZero(String what, double value, Component like) {
        Agreement.of(new Label(what, name), value, 0, sizes.like(like));
    }

    private Load.AtNode reaction(Support support) {
        String node = support.node();
        return new Load.AtNode(
                node,
                state.atNode(node, Component.FX),
                state.atNode(node, Component.FY),
                state.atNode(node, Component.M));
    }

    /** In the support's own axes. */
    private double reaction(Support support, Component direction) {
        Load.AtNode reaction = reaction(support);
        Point force = new Point(reaction.fx(), reaction.fy());
        return switch (direction) {
            case FX -> support.xAxis().dot(force);
            case FY -> support.xAxis().cross(force);
            default -> reaction.m();
        };
    }

    private static String tip(Member member) {
        return "tip_" + member.name();
    }
}
