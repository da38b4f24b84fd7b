package org.hyperstat.grader.hand;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Support;

/**
 * The work of a virtual state on a real one, times the reference stiffness: by the table on straight members, by elementary
 * integrals on circular arcs, and by Simpson's rule on a parabola.
 *
 * @param loads those of the real state
 */
record Integrals(Hand hand, double stiffness, Forces virtual, Forces real, List<Load> loads) {
    private static final int SIMPSON_INTERVALS = 8;
    /** The moments of an arc are sums of 1, sin φ, cos φ and sin² φ. */
    private static final int POWERS = 4;

    double total() {
        return hand.sum(terms().values().stream().mapToDouble(Double::doubleValue));
    }

    /** By kind and place, as in {@code bending_AB}. */
    Map<String, Double> terms() {
        Map<String, Double> terms = new LinkedHashMap<>();
        for (Member member : real.structure().members()) {
            terms.put(
                    "bending_" + member.name(),
                    switch (member.axis().shape()) {
                        case STRAIGHT ->
                            elastic(member, Component.M, member.section().ei());
                        case ARC -> hand.sum(overStretches(member, (from, to) -> onArc(member, from, to)));
                        case PARABOLA -> bySimpson(member);
                    });
            terms.put(
                    "axial_" + member.name(),
                    elastic(member, Component.N, member.section().ea()));
            terms.put(
                    "shear_" + member.name(),
                    elastic(member, Component.V, member.section().gas()));
        }
        for (Support support : real.structure().supports()) {
            terms.put(
                    "spring_" + support.node(),
                    hand.sum(support.reactions().stream()
                            .mapToDouble(c -> stiffness
                                    / support.stiffness(c)
                                    * reaction(virtual, support, c)
                                    * reaction(real, support, c))));
        }
        loads.forEach(load -> imposed(load).forEach((name, work) -> terms.merge(name, hand.round(work), hand::sum)));
        return terms;
    }

    private Map<String, Double> imposed(Load load) {
        if (load instanceof Load.Temperature heat) {
            return Map.of(
                    "temperature_" + heat.member(), stiffness * heat.strain() * area(heat.member(), Component.N),
                    "gradient_" + heat.member(), stiffness * heat.curvature() * area(heat.member(), Component.M));
        }
        if (load instanceof Load.Misfit misfit) {
            double force = ordinate(virtual, real.structure().member(misfit.member()), Component.N, Place.START);
            return Map.of("misfit_" + misfit.member(), stiffness * misfit.excess() * force);
        }
        if (load instanceof Load.SupportMovement moved) {
            Support support = real.structure().support(moved.node()).orElseThrow();
            return Map.of(
                    "support_movement_" + moved.node(),
                    hand.sum(
                            -stiffness * moved.ux() * reaction(virtual, support, Component.FX),
                            -stiffness * moved.uy() * reaction(virtual, support, Component.FY),
                            -stiffness * moved.r() * reaction(virtual, support, Component.M)));
        }
        return Map.of();
    }

    private double area(String name, Component force) {
        Member member = real.structure().member(name);
        return hand.sum(overStretches(
                member,
                (from, to) -> hand.round(to - from)
                        / 2
                        * (ordinate(virtual, member, force, Place.at(from))
                                + ordinate(virtual, member, force, Place.before(to)))));
    }

    private double elastic(Member member, Component force, double own) {
        return own == Section.RIGID
                ? 0
                : hand.sum(overStretches(member, (from, to) -> byTable(member, force, from, to, own)));
    }

    /** Two trapezoids, and what hangs from the chord of the real one. */
    private double byTable(Member member, Component force, double from, double to, double own) {
        double reduced = hand.round((to - from) * stiffness / own);
        double i1 = ordinate(virtual, member, force, Place.at(from));
        double i2 = ordinate(virtual, member, force, Place.before(to));
        double k1 = ordinate(real, member, force, Place.at(from));
        double k2 = ordinate(real, member, force, Place.before(to));
        Curve curve = real.exact().along(member.name(), force);
        DoubleUnaryOperator rise = xi -> hand.round(
                curve.at(from + xi * (to - from)) - (1 - xi) * curve.at(from) - xi * curve.at(Place.before(to)));
        double parabola = reduced / 3 * (i1 + i2) * rise.applyAsDouble(0.5);
        double cubic = reduced * 4 / 45 * (i2 - i1) * (rise.applyAsDouble(0.75) - rise.applyAsDouble(0.25));
        return i1 == i2 && k1 == k2
                ? hand.sum(reduced * i1 * k1, parabola)
                : hand.sum(
                        reduced / 6 * i1 * hand.round(2 * k1 + k2),
                        reduced / 6 * i2 * hand.round(k1 + 2 * k2),
                        parabola,
                        cubic);
    }

    private double onArc(Member arc, double from, double to) {
        double radius = arc.axis().radius(arc.length());
        double[] i = factors(virtual, arc, from, to);
        double[] k = factors(real, arc, from, to);
        Grid grid = Grid.of(arc, List.of(from, to));
        DoubleStream.Builder products = DoubleStream.builder();
        for (int pair = 0; pair < POWERS * POWERS; pair++) {
            int a = pair / POWERS;
            int b = pair % POWERS;
            if (i[a] * k[b] != 0) {
                double integral = grid.integral(s -> s < from || s > to
                        ? 0
                        : power(arc, a, s)
                                * power(arc, b, s)
                                * arc.bendingFlexibility(s)
                                * arc.section().ei()
                                / radius);
                products.add(hand.round(i[a] * k[b]) * hand.round(integral));
            }
        }
        return radius * stiffness / arc.section().ei() * hand.sum(products.build());
    }

    /** The written formula of a state's moment on a stretch of an arc. */
    private double[] factors(Forces state, Member arc, double from, double to) {
        int samples = 2 * POWERS;
        DMatrixRMaj powers = new DMatrixRMaj(samples, POWERS);
        DMatrixRMaj moments = new DMatrixRMaj(samples, 1);
        for (int row = 0; row < samples; row++) {
            double s = from + (to - from) * (row + 0.5) / samples;
            moments.set(row, state.exact().along(arc.name(), Component.M).at(s));
            for (int column = 0; column < POWERS; column++) {
                powers.set(row, column, power(arc, column, s));
            }
        }
        DMatrixRMaj factors = new DMatrixRMaj(POWERS, 1);
        CommonOps_DDRM.solve(powers, moments, factors);
        return Arrays.stream(factors.getData())
                .map(factor -> Math.abs(factor) < 1e-6 ? 0 : hand.round(factor))
                .toArray();
    }

    private static double power(Member arc, int which, double s) {
        double sine = (s - arc.length() / 2) / arc.axis().radius(arc.length());
        return new double[] {1, sine, Math.sqrt(Math.max(0, 1 - sine * sine)), sine * sine}[which];
    }

    private double bySimpson(Member arch) {
        double interval = arch.length() / SIMPSON_INTERVALS;
        return hand.round(interval
                / 3
                * stiffness
                / arch.section().ei()
                * hand.sum(IntStream.rangeClosed(0, SIMPSON_INTERVALS)
                        .mapToDouble(n -> (n % SIMPSON_INTERVALS == 0 ? 1 : 2 + 2 * (n % 2))
                                * ordinate(virtual, arch, Component.M, Place.at(n * interval))
                                * ordinate(real, arch, Component.M, Place.at(n * interval))
                                * hand.round(1 / arch.tangentAt(n * interval).dot(arch.direction())))));
    }

    /** Between the places at which either state has a load or a cut. */
    private DoubleStream overStretches(Member member, ToDoubleBiFunction<Double, Double> integral) {
        List<Double> points = Stream.of(virtual, real)
                .flatMap(state -> state.exact().along(member.name(), Component.M).breaks().stream())
                .distinct()
                .sorted()
                .toList();
        return IntStream.range(1, points.size())
                .mapToDouble(n -> integral.applyAsDouble(points.get(n - 1), points.get(n)));
    }

    private static double ordinate(Forces state, Member member, Component force, Place place) {
        return state.value(Quantity.atSection(member.name(), force, place));
    }

    /** In the support's own axes. */
    private double reaction(Forces state, Support support, Component direction) {
        if (direction == Component.M) {
            return state.value(Quantity.atNode(support.node(), direction));
        }
        Point axis =
                direction == Component.FX ? support.xAxis() : support.xAxis().left();
        return hand.sum(
                axis.x() * state.value(Quantity.atNode(support.node(), Component.FX)),
                axis.y() * state.value(Quantity.atNode(support.node(), Component.FY)));
    }
}
