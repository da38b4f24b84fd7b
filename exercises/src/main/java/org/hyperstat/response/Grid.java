package org.hyperstat.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Section;

/**
 * A member cut into pieces on each of which its forces and displacements are polynomials: exactly so where it is
 * straight and prismatic, and to about twelve digits along arcs, parabolas and haunches.
 *
 * <p>It turns a function of the position on the chord into a {@link Curve} or an integral. The function must be smooth
 * between the breaks, and is asked only for positions between them. On a straight, prismatic member it must be a
 * polynomial of degree 5 at most; for a definite integral, 11.
 */
public final class Grid {
    /** Positions closer than this share of the length are one position. */
    public static final double SAME_POSITION = 1e-12;

    private static final double RESOLUTION = 1e-12;

    /** Of a piece of an arc, in radians. Over it, degree 15 follows {@link #sixthHarmonic} to about 1e-14. */
    private static final double WIDEST_ANGLE = 0.55;

    private final Chart chart;
    private final List<Double> breaks;
    private final GaussRule rule;

    /** The ends of the pieces, in the chart's variable. */
    private final double[] knots;

    /** Receives the points of a quadrature. */
    @FunctionalInterface
    public interface Quadrature {
        /** The point at that position stands for this much length of the axis. */
        void add(double position, double length);
    }

    private Grid(Chart chart, Collection<Double> positions, List<DoubleUnaryOperator> toResolve) {
        this.chart = chart;
        breaks = distinct(positions, chart.length());
        rule = toResolve.isEmpty() && chart.axis().isStraight() ? GaussRule.QUINTIC : GaussRule.FINE;
        List<Double> ends = new ArrayList<>();
        ends.add(0.0);
        for (int i = 1; i < breaks.size(); i++) {
            divide(chart.variable(breaks.get(i - 1)), chart.variable(breaks.get(i)), toResolve, ends);
        }
        knots = new double[ends.size()];
        Arrays.setAll(knots, ends::get);
    }

    /** For whatever depends on the member's stiffness. The breaks come in any order; ends and haunches are added. */
    public static Grid of(Member member, Collection<Double> breaks) {
        List<Double> all = new ArrayList<>(breaks);
        List<DoubleUnaryOperator> toResolve = shapeOf(member);
        if (member.haunchStart() != null) {
            all.add(member.haunchStart().length());
        }
        if (member.haunchEnd() != null) {
            all.add(member.length() - member.haunchEnd().length());
        }
        if (all.size() > breaks.size() && member.section().ei() != Section.RIGID) {
            toResolve.add(s -> member.bendingFlexibility(s) * member.section().ei());
        }
        return new Grid(Chart.of(member.axis(), member.length()), all, toResolve);
    }

    /** For section forces, which do not feel haunches. */
    public static Grid ofAxis(Member member, Collection<Double> breaks) {
        return new Grid(Chart.of(member.axis(), member.length()), breaks, shapeOf(member));
    }

    /** For polynomials along a straight line. */
    public static Grid straight(double length, Collection<Double> breaks) {
        return new Grid(Chart.of(Axis.STRAIGHT, length), breaks, List.of());
    }

    /** For one function along a straight line that is no polynomial, and whose values are of about the given size. */
    public static Grid resolving(DoubleUnaryOperator function, double size, double length, Collection<Double> breaks) {
        return new Grid(Chart.of(Axis.STRAIGHT, length), breaks, List.of(s -> function.applyAsDouble(s) / size));
    }

    /** The distinct breaks, ascending from 0 to the length. */
    public List<Double> breaks() {
        return breaks;
    }

    public Curve curve(DoubleUnaryOperator function) {
        Polynomial[] pieces = new Polynomial[knots.length - 1];
        for (int piece = 0; piece < pieces.length; piece++) {
            pieces[piece] = rule.through(values(function, knots[piece], knots[piece + 1]));
        }
        return new PiecewiseCurve(chart, breaks, knots, pieces);
    }

    /** The integral along the axis (not the chord) from the start to each position. */
    public Curve runningIntegral(DoubleUnaryOperator function) {
        Polynomial[] pieces = new Polynomial[knots.length - 1];
        double sum = 0;
        for (int piece = 0; piece < pieces.length; piece++) {
            double width = knots[piece + 1] - knots[piece];
            double[] values = values(function, knots[piece], knots[piece + 1]);
            for (int i = 0; i < values.length; i++) {
                values[i] *= chart.axisRate(knots[piece] + width * rule.point(i));
            }
            pieces[piece] = rule.through(values).antiderivative(width, sum);
            sum = pieces[piece].at(1);
        }
        return new PiecewiseCurve(chart, breaks, knots, pieces);
    }

    /** The integral along the whole axis (not the chord). */
    public double integral(DoubleUnaryOperator function) {
        double[] sum = {0};
        integrate((position, length) -> sum[0] += function.applyAsDouble(position) * length);
        return sum[0];
    }

    /** Hands out the Gauss points of the whole axis, for several integrals at once. */
    public void integrate(Quadrature quadrature) {
        for (int piece = 0; piece < knots.length - 1; piece++) {
            double width = knots[piece + 1] - knots[piece];
            for (int i = 0; i < rule.size(); i++) {
                double t = knots[piece] + width * rule.point(i);
                quadrature.add(chart.position(t), width * rule.weight(i) * chart.axisRate(t));
            }
        }
    }

    private double[] values(DoubleUnaryOperator function, double from, double to) {
        double[] values = new double[rule.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = function.applyAsDouble(chart.position(from + (to - from) * rule.point(i)));
        }
        return values;
    }

    private void divide(double from, double to, List<DoubleUnaryOperator> toResolve, List<Double> ends) {
        double angle = 2 * chart.halfAngle() * (to - from) / chart.length();
        int pieces = 1 + (int) (angle / WIDEST_ANGLE);
        double start = from;
        for (int piece = 1; piece <= pieces; piece++) {
            double end = piece == pieces ? to : from + (to - from) * piece / pieces;
            subdivide(start, end, toResolve, ends);
            start = end;
        }
    }

    /** An error counts by the width of its piece, so halving ends even at the root of a fractional power. */
    private void subdivide(double from, double to, List<DoubleUnaryOperator> toResolve, List<Double> ends) {
        for (DoubleUnaryOperator function : toResolve) {
            if (rule.tail(values(function, from, to)) * (to - from) > RESOLUTION * chart.length()) {
                subdivide(from, (from + to) / 2, toResolve, ends);
                subdivide((from + to) / 2, to, toResolve, ends);
                return;
            }
        }
        ends.add(to);
    }

    private static List<DoubleUnaryOperator> shapeOf(Member member) {
        List<DoubleUnaryOperator> shape = new ArrayList<>();
        if (member.axis().shape() == Axis.Shape.PARABOLA) {
            Point chord = member.direction();
            shape.add(s -> sixthHarmonic(chord.dot(member.tangentAt(s))));
        }
        return shape;
    }

    /** cos 6φ from cos φ. Integrands on a curved axis hold products of up to six sines and cosines of its slope. */
    private static double sixthHarmonic(double cosine) {
        double third = (4 * cosine * cosine - 3) * cosine;
        return 2 * third * third - 1;
    }

    private static List<Double> distinct(Collection<Double> positions, double length) {
        List<Double> sorted = new ArrayList<>(positions);
        Collections.sort(sorted);
        List<Double> distinct = new ArrayList<>();
        distinct.add(0.0);
        double gap = SAME_POSITION * length;
        for (double position : sorted) {
            if (position > distinct.get(distinct.size() - 1) + gap && position < length - gap) {
                distinct.add(position);
            }
        }
        distinct.add(length);
        return Collections.unmodifiableList(distinct);
    }
}
