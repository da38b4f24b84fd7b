package org.hyperstat.solver.force;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.response.Motion;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.StructureException;

/** The displaced shape: each member follows its start node, opens at its cuts, and bends and stretches on the way. */
final class Deflection implements Motion {
    private final Equilibrium equilibrium;
    private final double[] displacements;
    private final Loading loading;
    private final Strains strains;
    private final double rounding;
    private final List<Gap> gaps = new ArrayList<>();
    private final Map<Integer, Shape> shapes = new ConcurrentHashMap<>();

    /** The strain, shear angle or curvature that goes with N, V or M. */
    interface Strains {
        double at(Span span, Component force, double s);
    }

    /** A strain concentrated in a cut. */
    private record Gap(Cut.InMember cut, double size) {}

    private record Shape(Curve ux, Curve uy, Curve rotation) {}

    /** {@code displacements} has one entry for each equation of the nodes, and then for each of the cuts. */
    Deflection(Equilibrium equilibrium, List<Cut> cuts, double[] displacements, Loading loading, Strains strains) {
        this.equilibrium = equilibrium;
        this.displacements = displacements;
        this.loading = loading;
        this.strains = strains;
        rounding = Vectors.ROUNDING * Vectors.largest(displacements);
        for (int i = 0; i < cuts.size(); i++) {
            open(
                    cuts.get(i),
                    displacements[equilibrium.nodeEquations() + i]
                            / equilibrium.unit(cuts.get(i).force()));
        }
        loading.dislocated().ifPresent(cut -> open(cut, 1));
    }

    static Motion ofMechanism(Equilibrium equilibrium, List<Cut> cuts, double[] displacements) {
        return new Deflection(
                equilibrium, cuts, displacements, new Loading(equilibrium, List.of()), (span, force, s) -> 0);
    }

    /** How the part beyond a cut moves against the part before it when N or V is opened by 1. */
    private static Point slip(Cut.InMember cut) {
        Point tangent = cut.span().tangent(cut.position());
        return switch (cut.force()) {
            case N -> tangent;
            case V -> tangent.left().times(-1);
            default -> new Point(0, 0);
        };
    }

    double atNode(String node, Component component) {
        int row = equilibrium.row(node, component);
        if (row < 0) {
            throw pinJoint(node);
        }
        return displacements[row] / equilibrium.unit(component);
    }

    static StructureException pinJoint(String node) {
        return new StructureException(SolverFaults.text("pin.rotation", node));
    }

    Curve along(Span span, Component component) {
        Shape shape = shapes.computeIfAbsent(span.index(), index -> integrate(span));
        return switch (component) {
            case UX -> shape.ux();
            case UY -> shape.uy();
            case R -> shape.rotation();
            default -> throw new StructureException(SolverFaults.text("component.member", component));
        };
    }

    @Override
    public Point ofNode(String node) {
        return new Point(atNode(node, Component.UX), atNode(node, Component.UY));
    }

    @Override
    public Point onMember(String member, Place place) {
        Span span = equilibrium.span(member);
        return new Point(
                along(span, Component.UX).at(place), along(span, Component.UY).at(place));
    }

    @Override
    public double rotation(String member, Place place) {
        return along(equilibrium.span(member), Component.R).at(place);
    }

    private void open(Cut cut, double size) {
        if (cut instanceof Cut.InMember inMember) {
            gaps.add(new Gap(inMember, size));
        }
    }

    private Shape integrate(Span span) {
        List<Gap> own = gaps.stream()
                .filter(gap -> gap.cut().span().index() == span.index())
                .toList();
        List<Double> breaks = new ArrayList<>(loading.on(span).breaks());
        own.forEach(gap -> breaks.add(gap.cut().position()));
        Grid grid = Grid.of(span.member(), breaks);
        String start = span.member().from().name();

        // At a pin joint the gap in the member's own hinge is its whole rotation.
        double startRotation = equilibrium.row(start, Component.R) < 0 ? 0 : atNode(start, Component.R);
        Curve bending = grid.runningIntegral(s -> strains.at(span, Component.M, s));
        Curve rotation =
                grid.curve(s -> withoutRounding(startRotation + kinksBefore(s, own) + bending.at(s), Component.R));

        Point origin = ofNode(start);
        Curve x = grid.runningIntegral(s -> slope(span, rotation, s).x());
        Curve y = grid.runningIntegral(s -> slope(span, rotation, s).y());
        return new Shape(
                grid.curve(s -> withoutRounding(origin.x() + slipsBefore(s, own).x() + x.at(s), Component.UX)),
                grid.curve(s -> withoutRounding(origin.y() + slipsBefore(s, own).y() + y.at(s), Component.UY)),
                rotation);
    }

    /** The change of the displacement per length of the axis. */
    private Point slope(Span span, Curve rotation, double s) {
        Point tangent = span.tangent(s);
        double across = rotation.at(s) - strains.at(span, Component.V, s);
        return tangent.times(strains.at(span, Component.N, s))
                .plus(tangent.left().times(across));
    }

    private double withoutRounding(double value, Component component) {
        return Math.abs(value) * equilibrium.unit(component) <= rounding ? 0 : value;
    }

    private static double kinksBefore(double s, List<Gap> gaps) {
        double sum = 0;
        for (Gap gap : gaps) {
            if (gap.cut().position() < s && gap.cut().force() == Component.M) {
                sum += gap.size();
            }
        }
        return sum;
    }

    private static Point slipsBefore(double s, List<Gap> gaps) {
        Point sum = new Point(0, 0);
        for (Gap gap : gaps) {
            if (gap.cut().position() < s) {
                sum = sum.plus(slip(gap.cut()).times(gap.size()));
            }
        }
        return sum;
    }
}
