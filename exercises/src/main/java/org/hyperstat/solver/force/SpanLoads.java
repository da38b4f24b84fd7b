package org.hyperstat.solver.force;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Point;
import org.jspecify.annotations.Nullable;

/** The loads on one member, summed from its start. A load at an end acts on the member, inside any release there. */
final class SpanLoads {
    private final Span span;
    private final List<Load.Concentrated> concentrated = new ArrayList<>();
    private final List<Load.Line> lines = new ArrayList<>();
    private final List<Double> breaks = new ArrayList<>();
    private final @Nullable LineSums lineSums;
    private double strain;
    private double curvature;

    private record LineSums(Curve x, Curve y, Curve moment) {}

    SpanLoads(Span span, List<Load.OnMember> loads) {
        this.span = span;
        loads.forEach(this::add);
        lineSums = lines.isEmpty() ? null : sumLines();
    }

    boolean isEmpty() {
        return breaks.isEmpty() && strain == 0 && curvature == 0;
    }

    /** Where the section forces are not smooth. */
    List<Double> breaks() {
        return breaks;
    }

    /** The strain or curvature from temperature and misfit that goes with N or M. */
    double imposed(Component force) {
        return switch (force) {
            case N -> strain;
            case M -> curvature;
            default -> 0;
        };
    }

    /** The loads before a section; {@code past} says whether those at its very position count. */
    Resultant upTo(double s, boolean past) {
        Resultant sum = lineSums == null
                ? Resultant.ZERO
                : new Resultant(
                        new Point(lineSums.x().at(s), lineSums.y().at(s)),
                        lineSums.moment().at(s));
        for (Load.Concentrated load : concentrated) {
            double at = span.onMember(load.at());
            if (span.isSamePosition(at, s) ? past : at < s) {
                Point force = new Point(load.fx(), load.fy());
                sum = sum.plus(new Resultant(force, span.arm(at).cross(force) + load.m()));
            }
        }
        return sum;
    }

    private void add(Load.OnMember load) {
        if (load instanceof Load.Concentrated point) {
            concentrated.add(point);
            breaks.add(span.onMember(point.at()));
        } else if (load instanceof Load.Line line) {
            lines.add(line);
            breaks.add(span.onMember(line.from()));
            breaks.add(span.onMember(line.to()));
        } else if (load instanceof Load.Temperature temperature) {
            strain += temperature.strain();
            curvature += temperature.curvature();
        } else if (load instanceof Load.Misfit misfit) {
            strain += misfit.excess() / span.length();
        }
    }

    private LineSums sumLines() {
        if (!span.isStraight() && lines.stream().anyMatch(Load.Line::projected)) {
            // A projected load has a kink where the axis turns back under it.
            Grid axis = Grid.ofAxis(span.member(), List.of());
            breaks.addAll(axis.curve(s -> span.tangent(s).x()).zeros());
            breaks.addAll(axis.curve(s -> span.tangent(s).y()).zeros());
        }
        Grid grid = Grid.ofAxis(span.member(), breaks);
        return new LineSums(
                grid.runningIntegral(s -> intensity(s).x()),
                grid.runningIntegral(s -> intensity(s).y()),
                grid.runningIntegral(s -> span.arm(s).cross(intensity(s))));
    }

    /** The line loads per length of the axis. */
    private Point intensity(double s) {
        Point tangent = span.tangent(s);
        Point sum = new Point(0, 0);
        for (Load.Line line : lines) {
            if (span.onMember(line.from()) <= s && s <= span.onMember(line.to())) {
                Point unit = switch (line.direction()) {
                    case X -> new Point(line.projected() ? Math.abs(tangent.y()) : 1, 0);
                    case Y -> new Point(0, line.projected() ? Math.abs(tangent.x()) : 1);
                    case NORMAL -> tangent.left().times(-1);
                };
                sum = sum.plus(unit.times(line.intensityAt(s)));
            }
        }
        return sum;
    }
}
