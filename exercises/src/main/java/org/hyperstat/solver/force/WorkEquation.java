package org.hyperstat.solver.force;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.WorkTerm.Kind;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;

/** The work of virtual forces on the deformations of a real state. Under a virtual unit load it is a displacement. */
public final class WorkEquation {
    private final Structure virtualStructure;
    private final Response virtual;
    private final Structure structure;
    private final Response real;

    /** The terms by kind, and within a kind in the order in which their places came. */
    private final Map<Kind, Map<String, Double>> sums = new EnumMap<>(Kind.class);

    WorkEquation(Structure virtualStructure, Response virtual, Structure structure, Response real) {
        this.virtualStructure = virtualStructure;
        this.virtual = virtual;
        this.structure = structure;
        this.real = real;
    }

    /**
     * The terms, by kind and then by place. One is left out if a factor of it is zero throughout.
     *
     * <p>Stiffnesses, temperature, misfit and support movements are those of {@code structure}. The virtual structure
     * has the same members, but may have fewer supports and more releases (the reduction theorem); a member that it
     * lacks does no work.
     */
    public static List<WorkTerm> terms(
            Structure virtualStructure, Response virtual, Structure structure, Response real) {
        return new WorkEquation(virtualStructure, virtual, structure, real).terms(structure.loads());
    }

    /**
     * The unit force or couple whose work is that displacement.
     *
     * @throws StructureException for the rotation of a pin joint
     */
    public static Load unitLoad(Structure structure, Quantity.Local displacement) {
        Component direction = displacement.component();
        double fx = direction == Component.UX ? 1 : 0;
        double fy = direction == Component.UY ? 1 : 0;
        double m = direction == Component.R ? 1 : 0;
        if (displacement instanceof Quantity.AtSection section) {
            return new Load.Concentrated(
                    section.member(),
                    section.place().on(structure.member(section.member()).length()),
                    fx,
                    fy,
                    m);
        }
        String node = ((Quantity.AtNode) displacement).node();
        if (m != 0 && Equilibrium.momentsAt(structure, node) == 0) {
            throw Deflection.pinJoint(node);
        }
        return new Load.AtNode(node, fx, fy, m);
    }

    List<WorkTerm> terms(List<Load> realLoads) {
        for (Member member : structure.members()) {
            addElastic(Kind.BENDING, member, Component.M, member.section().ei());
            addElastic(Kind.AXIAL, member, Component.N, member.section().ea());
            addElastic(Kind.SHEAR, member, Component.V, member.section().gas());
        }
        structure.supports().forEach(this::addSprings);
        realLoads.forEach(this::addImposed);
        List<WorkTerm> terms = new ArrayList<>();
        sums.forEach((kind, places) -> places.forEach((place, value) -> terms.add(new WorkTerm(kind, place, value))));
        return List.copyOf(terms);
    }

    private void addElastic(Kind kind, Member member, Component force, double stiffness) {
        if (stiffness != Section.RIGID && virtualStructure.hasMember(member.name())) {
            Curve forces = real.along(member.name(), force);
            addIntegral(kind, member, force, forces.breaks(), s -> forces.at(s) * Span.flexibility(member, force, s));
        }
    }

    private void addImposed(Load load) {
        if (load instanceof Load.Temperature temperature) {
            Member member = structure.member(temperature.member());
            addIntegral(Kind.TEMPERATURE, member, Component.N, List.of(), s -> temperature.strain());
            addIntegral(Kind.GRADIENT, member, Component.M, List.of(), s -> temperature.curvature());
        } else if (load instanceof Load.Misfit misfit) {
            Member member = structure.member(misfit.member());
            addIntegral(Kind.MISFIT, member, Component.N, List.of(), s -> misfit.excess() / member.length());
        } else if (load instanceof Load.SupportMovement movement) {
            Support support = structure.support(movement.node()).orElseThrow();
            for (Component direction : support.reactions()) {
                double work = -virtualReaction(support, direction) * Restraint.movement(movement, direction);
                addUnlessZero(Kind.SUPPORT_MOVEMENT, support.node(), work);
            }
        }
    }

    private void addSprings(Support support) {
        for (Component direction : support.reactions()) {
            if (support.stiffness(direction) != Support.FIXED) {
                double yielding = reaction(real, support, direction) / support.stiffness(direction);
                addUnlessZero(Kind.SPRING, support.node(), virtualReaction(support, direction) * yielding);
            }
        }
    }

    private void addIntegral(
            Kind kind, Member member, Component force, List<Double> breaks, DoubleUnaryOperator strain) {
        if (!virtualStructure.hasMember(member.name())) {
            return;
        }
        Curve forces = virtual.along(member.name(), force);
        List<Double> both = new ArrayList<>(breaks);
        both.addAll(forces.breaks());
        double[] sumAndSize = {0, 0};
        Grid.of(member, both).integrate((s, length) -> {
            double virtualForce = forces.at(s);
            double work = virtualForce == 0 ? 0 : virtualForce * strain.applyAsDouble(s) * length;
            sumAndSize[0] += work;
            sumAndSize[1] += Math.abs(work);
        });
        double integral = sumAndSize[0];
        double size = sumAndSize[1];
        if (size > 0) {
            add(kind, member.name(), Math.abs(integral) <= Vectors.ROUNDING * size ? 0 : integral);
        }
    }

    private double virtualReaction(Support support, Component direction) {
        return virtualStructure.support(support.node()).isPresent() ? reaction(virtual, support, direction) : 0;
    }

    private static double reaction(Response response, Support support, Component direction) {
        double sum = 0;
        for (Component global : Equilibrium.NODE_FORCES) {
            sum += Restraint.cosine(support, direction, global) * response.atNode(support.node(), global);
        }
        return sum;
    }

    private void addUnlessZero(Kind kind, String place, double work) {
        if (work != 0) {
            add(kind, place, work);
        }
    }

    private void add(Kind kind, String place, double work) {
        sums.computeIfAbsent(kind, first -> new LinkedHashMap<>()).merge(place, work, Double::sum);
    }
}
