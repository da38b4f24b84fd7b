package org.hyperstat.solver.stiffness;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.StructureException;
import org.jspecify.annotations.Nullable;

/** A member of a solved structure. Its end forces cost nothing; its curves are built when they are first needed. */
final class MemberState {
    private static final double AT_BREAK = 1e-6;

    /** An end force below this share of the forces that make it up is a rounded zero. */
    private static final double ROUNDING = 1e-14;

    private final Element element;
    private final LoadedMember loaded;
    private final Screw force;
    private final Screw stretching;
    private final NodeVector atStart;
    private final NodeVector atEnd;
    private @Nullable Map<Component, Curve> curves;

    /**
     * @param force passes through the start, from the member to its node
     * @param stretching strains the member as if its EA were 1, without being one of its forces
     */
    MemberState(Element element, Screw force, Screw stretching, NodeVector atStart, NodeVector atEnd) {
        this.element = element;
        this.loaded = element.loaded();
        this.force = force;
        this.stretching = stretching;
        this.atStart = atStart;
        this.atEnd = atEnd;
    }

    NodeVector forceOnNode(End end) {
        return element.forceOnNode(end, force);
    }

    Curve along(Component component) {
        return switch (component) {
            case N, V, M -> new SectionForceCurve(this, component);
            case UX, UY, R -> curve(component);
            default -> throw new StructureException(SolverFaults.text("component.member", component));
        };
    }

    double length() {
        return loaded.line().length();
    }

    /** N, V or M just inside an end. */
    double endForce(End end, Component component) {
        List<LoadedMember.Panel> panels = loaded.panels();
        LoadedMember.Panel panel = panels.get(end == End.START ? 0 : panels.size() - 1);
        Screw load = end == End.START ? panel.loadBefore() : loaded.loadUpTo(panel, panel.to());
        Screw gap = loaded.line().at(end).gap(component);
        double value = gap.dot(force.minus(load));
        return Math.abs(value) <= ROUNDING * (gap.grossDot(force) + gap.grossDot(load)) ? 0 : value;
    }

    synchronized Curve curve(Component component) {
        if (curves == null) {
            curves = new EnumMap<>(Component.class);
        }
        return curves.computeIfAbsent(component, c -> c.isDisplacement() ? displacement(c) : sectionForce(c));
    }

    /** N, V or M inside the member. Only at a break is the curve needed, to tell the two sides apart. */
    double sectionForce(Component component, Place place) {
        double near = AT_BREAK * length();
        for (double edge : loaded.breaks()) {
            if (Math.abs(edge - place.distance()) <= near) {
                return curve(component).at(place);
            }
        }
        return sectionForce(component, place.distance());
    }

    private Curve sectionForce(Component component) {
        return Grid.ofAxis(loaded.member(), loaded.breaks()).curve(position -> sectionForce(component, position));
    }

    private double sectionForce(Component component, double position) {
        double parameter = loaded.line().parameter(position);
        Screw passing = forceAt(loaded.panels().get(loaded.panelAt(parameter)), parameter);
        return loaded.line().station(parameter).gap(component).dot(passing);
    }

    private Curve displacement(Component component) {
        Centreline line = loaded.line();
        List<Screw> atPanels = movementsOfPanels();
        return Grid.of(loaded.member(), loaded.breaks()).curve(position -> {
            double parameter = line.parameter(position);
            int index = loaded.panelAt(parameter);
            LoadedMember.Panel panel = loaded.panels().get(index);
            Screw movement = atPanels.get(index)
                    .plus(strainUpTo(panel, parameter))
                    .plus(panel.dislocated() ? loaded.dislocation() : Screw.ZERO);
            Point displacement = line.toGlobal(line.station(parameter).displacement(movement));
            return new NodeVector(displacement, movement.turn()).get(component);
        });
    }

    /** The movement of the section at the start of each panel, but for a dislocation. */
    private List<Screw> movementsOfPanels() {
        Screw start = atStart.asMovement(loaded.line(), End.START);
        Screw end = atEnd.asMovement(loaded.line(), End.END);
        Screw movement = start.plus(element.gapAtStart(end.minus(start), force, stretching));
        List<Screw> movements = new ArrayList<>();
        for (LoadedMember.Panel panel : loaded.panels()) {
            movements.add(movement);
            movement = movement.plus(strainUpTo(panel, panel.to()));
        }
        return movements;
    }

    private Screw forceAt(LoadedMember.Panel panel, double parameter) {
        return force.minus(loaded.loadUpTo(panel, parameter));
    }

    private Screw strainUpTo(LoadedMember.Panel panel, double parameter) {
        return loaded.rule().resultant(t -> strainAt(panel, t), panel.from(), parameter);
    }

    /** The movement that the strains cause, per unit of the parameter. */
    private Screw strainAt(LoadedMember.Panel panel, double parameter) {
        Member member = loaded.member();
        Station station = loaded.line().station(parameter);
        Screw passing = forceAt(panel, parameter);
        Screw axial = station.axialGap();
        Screw shear = station.shearGap();
        Screw bending = station.kink();
        return loaded.freeStrainAt(station)
                .plus(axial.dot(passing) / member.section().ea() + axial.dot(stretching), axial)
                .plus(shear.dot(passing) / member.section().gas(), shear)
                .plus(
                        bending.dot(passing)
                                * member.bendingFlexibility(loaded.line().position(station)),
                        bending)
                .times(station.speed());
    }
}
