package org.hyperstat.solver.stiffness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hyperstat.response.Grid;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Section;
import org.jspecify.annotations.Nullable;

/**
 * A member with its loads, cut into panels on which everything is smooth enough for one {@link Quadrature}.
 *
 * <p>A load exactly at an end acts on the member, inside any release there.
 */
final class LoadedMember {
    private static final double QUADRATURE_ERROR = 1e-13;
    private static final int MOST_HALVINGS = 45;
    private static final Comparator<Load.Concentrated> BY_POSITION = Comparator.comparingDouble(Load.Concentrated::at);

    private final Member member;
    private final Centreline line;
    private final Quadrature rule;
    private final List<Load.OnMember> loads;
    private final @Nullable Dislocation dislocation;
    private final List<Panel> panels;
    private final Screw totalLoad;
    private double freeStrain;
    private double freeCurvature;

    /**
     * A stretch between two values of the parameter.
     *
     * @param loadBefore the resultant of the loads from the member's start up to and at the panel's start
     * @param dislocated whether the member's dislocation lies before the panel
     */
    record Panel(double from, double to, List<Load.Line> lineLoads, Screw loadBefore, boolean dislocated) {}

    LoadedMember(Member member, List<Load.OnMember> loads, @Nullable Dislocation dislocation) {
        this.member = member;
        this.dislocation = dislocation;
        line = new Centreline(member);
        rule = member.isPrismatic() ? Quadrature.PRISMATIC : Quadrature.FINE;
        this.loads = loads;
        loads.forEach(this::addFreeStrain);
        if (isPlain()) {
            panels = List.of(new Panel(0, line.length(), List.of(), Screw.ZERO, false));
            totalLoad = Screw.ZERO;
        } else {
            panels = new ArrayList<>(2);
            totalLoad = cutIntoPanels();
        }
    }

    /** Whether it is prismatic and nothing acts on it, as most members of a large structure are. */
    boolean isPlain() {
        return loads.isEmpty() && dislocation == null && member.isPrismatic();
    }

    Member member() {
        return member;
    }

    Centreline line() {
        return line;
    }

    Quadrature rule() {
        return rule;
    }

    List<Panel> panels() {
        return panels;
    }

    /** The index of the panel that holds this value of the parameter. */
    int panelAt(double parameter) {
        int low = 0;
        int high = panels.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (parameter < panels.get(middle).to()) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    Screw totalLoad() {
        return totalLoad;
    }

    /** The resultant of all loads from the member's start to a point of that panel. */
    Screw loadUpTo(Panel panel, double parameter) {
        if (panel.lineLoads().isEmpty()) {
            return panel.loadBefore();
        }
        return line.isStraight()
                ? withTrapezoids(panel, parameter)
                : panel.loadBefore().plus(rule.resultant(t -> intensity(panel, t), panel.from(), parameter));
    }

    /** The movement per length of the axis that temperature and lack of fit cause at a station. */
    Screw freeStrainAt(Station station) {
        return station.axialGap().times(freeStrain).plus(freeCurvature, station.kink());
    }

    /** The movement across the member's dislocation, or zero. */
    Screw dislocation() {
        if (dislocation == null) {
            return Screw.ZERO;
        }
        return stationAt(dislocation.position()).gap(dislocation.force()).times(dislocation.size());
    }

    /** The positions on the chord between which all results are smooth, from 0 to the length. */
    List<Double> breaks() {
        List<Double> breaks = new ArrayList<>(2);
        breaks.add(0.0);
        for (double position : innerBreaks()) {
            if (isBefore(breaks.get(breaks.size() - 1), position)) {
                breaks.add(position);
            }
        }
        breaks.add(line.length());
        return breaks;
    }

    private void addFreeStrain(Load.OnMember load) {
        if (load instanceof Load.Temperature temperature) {
            freeStrain += temperature.strain();
            freeCurvature += temperature.curvature();
        } else if (load instanceof Load.Misfit misfit) {
            freeStrain += misfit.excess() / line.length();
        }
    }

    private List<Double> innerBreaks() {
        List<Double> inner = new ArrayList<>();
        for (Load.OnMember load : loads) {
            if (load instanceof Load.Concentrated point) {
                addIfInside(point.at(), inner);
            } else if (load instanceof Load.Line distributed) {
                addIfInside(distributed.from(), inner);
                addIfInside(distributed.to(), inner);
                if (distributed.projected()) {
                    // The projected length has a kink where the axis runs along the load.
                    line.positionParallelTo(globalAxis(distributed.direction()))
                            .ifPresent(kink -> addIfInside(kink, inner));
                }
            }
        }
        if (member.haunchStart() != null) {
            addIfInside(member.haunchStart().length(), inner);
        }
        if (member.haunchEnd() != null) {
            addIfInside(line.length() - member.haunchEnd().length(), inner);
        }
        if (dislocation != null) {
            addIfInside(dislocation.position(), inner);
        }
        Collections.sort(inner);
        return inner;
    }

    private void addIfInside(double position, List<Double> positions) {
        if (isBefore(0, position) && isBefore(position, line.length())) {
            positions.add(position);
        }
    }

    private boolean isBefore(double position, double other) {
        return other - position > Grid.SAME_POSITION * line.length();
    }

    /** Returns the resultant of all loads. */
    private Screw cutIntoPanels() {
        List<Double> breaks = breaks();
        List<Load.Concentrated> pointLoads = pointLoadsInOrder();
        Screw load = Screw.ZERO;
        int passed = 0;
        for (int i = 0; i + 1 < breaks.size(); i++) {
            double from = breaks.get(i);
            double to = breaks.get(i + 1);
            while (passed < pointLoads.size()
                    && !isBefore(from, pointLoads.get(passed).at())) {
                load = load.plus(resultant(pointLoads.get(passed++), from));
            }
            List<Load.Line> covering = lineLoadsAt((from + to) / 2);
            boolean dislocated = dislocation != null && !isBefore(from, dislocation.position());
            double start = line.parameter(from);
            for (double end : panelEnds(start, line.parameter(to))) {
                Panel panel = new Panel(start, end, covering, load, dislocated);
                panels.add(panel);
                load = loadUpTo(panel, end);
                start = end;
            }
        }
        while (passed < pointLoads.size()) {
            load = load.plus(resultant(pointLoads.get(passed++), line.length()));
        }
        return load;
    }

    private List<Load.Concentrated> pointLoadsInOrder() {
        List<Load.Concentrated> points = new ArrayList<>();
        for (Load.OnMember load : loads) {
            if (load instanceof Load.Concentrated point) {
                points.add(point);
            }
        }
        points.sort(BY_POSITION);
        return points;
    }

    private List<Load.Line> lineLoadsAt(double position) {
        List<Load.Line> covering = new ArrayList<>(0);
        for (Load.OnMember load : loads) {
            if (load instanceof Load.Line distributed && distributed.from() < position && position < distributed.to()) {
                covering.add(distributed);
            }
        }
        return covering.isEmpty() ? List.of() : covering;
    }

    private List<Double> panelEnds(double from, double to) {
        if (member.isPrismatic()) {
            return List.of(to);
        }
        List<Double> ends = new ArrayList<>();
        halve(from, to, MOST_HALVINGS, ends);
        return ends;
    }

    /** Halves until the rule has converged; this crowds the panels toward the root of a fractional power. */
    private void halve(double from, double to, int halvingsLeft, List<Double> ends) {
        double middle = (from + to) / 2;
        double whole = rule.integral(this::roughness, from, to);
        double halves = rule.integral(this::roughness, from, middle) + rule.integral(this::roughness, middle, to);
        if (halvingsLeft > 0 && Math.abs(whole - halves) > QUADRATURE_ERROR * (line.length() + halves)) {
            halve(from, middle, halvingsLeft - 1, ends);
            halve(middle, to, halvingsLeft - 1, ends);
        } else {
            ends.add(middle);
            ends.add(to);
        }
    }

    /** A sum of those factors of the integrands that are no polynomials. */
    private double roughness(double parameter) {
        Station station = line.station(parameter);
        double ei = member.section().ei();
        double haunch = ei == Section.RIGID ? 0 : ei * member.bendingFlexibility(line.position(station));
        return station.speed() * (1 + haunch + station.tangentX() * station.tangentX());
    }

    private Station stationAt(double position) {
        return line.station(line.parameter(position));
    }

    private Screw resultant(Load.Concentrated load, double position) {
        return stationAt(position).force(line.toLocal(new Point(load.fx(), load.fy())), load.m());
    }

    /** {@link #loadUpTo} on a straight member, where each line load is a trapezoid. */
    private Screw withTrapezoids(Panel panel, double position) {
        double width = position - panel.from();
        Station middle = line.station(panel.from() + width / 2);
        double x = 0;
        double y = 0;
        double turn = 0;
        for (Load.Line load : panel.lineLoads()) {
            Point unit = perLength(load, middle);
            double first = load.intensityAt(panel.from());
            double last = load.intensityAt(position);
            double area = width * (first + last) / 2;
            x += unit.x() * area;
            y += unit.y() * area;
            turn += unit.y() * (area * middle.x() + width * width * (last - first) / 12);
        }
        return panel.loadBefore().plus(new Screw(x, y, turn));
    }

    /** The line loads per unit of the parameter. */
    private Screw intensity(Panel panel, double parameter) {
        Station station = line.station(parameter);
        Screw sum = Screw.ZERO;
        for (Load.Line load : panel.lineLoads()) {
            sum = sum.plus(
                    load.intensityAt(line.position(station)) * station.speed(),
                    station.force(perLength(load, station), 0));
        }
        return sum;
    }

    /** The force on a unit length of the axis where the load's intensity is 1. */
    private Point perLength(Load.Line load, Station station) {
        boolean normal = load.direction() == Load.Direction.NORMAL;
        Point along = normal ? station.tangent().left().times(-1) : line.toLocal(globalAxis(load.direction()));
        return along.times(load.projected() ? Math.abs(along.cross(station.tangent())) : 1);
    }

    private static Point globalAxis(Load.Direction direction) {
        return direction == Load.Direction.X ? new Point(1, 0) : new Point(0, 1);
    }
}
