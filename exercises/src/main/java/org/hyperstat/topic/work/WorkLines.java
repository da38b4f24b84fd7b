package org.hyperstat.topic.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Figures;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.statics.Stretches;

/** Writes out the arithmetic behind each term of a work equation. */
record WorkLines(Structure structure, Reference reference, WorkIntegral.State virtual, WorkIntegral.State real) {

    WorkLine line(WorkTerm term) {
        double value = term.value() * reference.stiffness();
        return switch (term.kind()) {
            case BENDING ->
                elastic(
                        term,
                        value,
                        Component.M,
                        structure.member(term.place()).section().ei());
            case AXIAL ->
                elastic(
                        term,
                        value,
                        Component.N,
                        structure.member(term.place()).section().ea());
            case SHEAR ->
                elastic(
                        term,
                        value,
                        Component.V,
                        structure.member(term.place()).section().gas());
            case SPRING -> plain(term, value, springs(term.place()));
            case SUPPORT_MOVEMENT -> plain(term, value, movements(term.place()));
            case TEMPERATURE, GRADIENT, MISFIT ->
                plain(term, value, strains(term.kind(), structure.member(term.place())));
        };
    }

    private WorkLine elastic(WorkTerm term, double value, Component force, double stiffness) {
        Member member = structure.member(term.place());
        double ratio = reference.stiffness() / stiffness;
        List<TableProduct> products = new ArrayList<>();
        if (force == Component.M ? member.isPrismatic() : member.axis().isStraight()) {
            List<Double> points = Stretches.points(
                    member,
                    Stream.concat(virtual.loads().stream(), real.loads().stream())
                            .toList());
            for (int i = 1; i < points.size(); i++) {
                products.addAll(TableProduct.of(
                        virtual.forces().along(member.name(), force),
                        real.forces().along(member.name(), force),
                        points.get(i - 1),
                        points.get(i)));
            }
        }
        String sum = products.stream().map(TableProduct::written).collect(Collectors.joining(" + "));
        if (ratio != 1 && !sum.isEmpty()) {
            boolean leading = (force == Component.N) == reference.axial() && force != Component.V;
            String written = leading ? fraction(1, 1 / ratio) : fraction(reference.stiffness(), stiffness);
            sum = written + " · " + (products.size() > 1 ? "[" + sum + "]" : sum);
        }
        // A bar's term is N̄·N·l, with no factor that could be misread.
        WorkLine line = new WorkLine(
                term.kind(),
                term.place(),
                value,
                ratio,
                member.isBar() && force == Component.N ? List.of() : products,
                sum);
        double byTable =
                ratio * products.stream().mapToDouble(TableProduct::value).sum();
        if (!products.isEmpty()
                && Math.abs(byTable - value)
                        > 1e-6
                                * ratio
                                * products.stream()
                                        .mapToDouble(product -> Math.abs(product.value()))
                                        .sum()) {
            throw new IllegalStateException(
                    "the table gives " + byTable + " and the work equation " + value + " for " + term);
        }
        return line;
    }

    private List<String> springs(String node) {
        Support support = structure.support(node).orElseThrow();
        return support.reactions().stream()
                .filter(direction -> support.stiffness(direction) != Support.FIXED)
                .map(direction -> fraction(reference.stiffness(), support.stiffness(direction)) + " · "
                        + Figures.factor(reaction(virtual, support, direction)) + " · "
                        + Figures.factor(reaction(real, support, direction)))
                .toList();
    }

    private List<String> movements(String node) {
        Support support = structure.support(node).orElseThrow();
        List<String> terms = new ArrayList<>();
        for (Load load : real.loads()) {
            if (load instanceof Load.SupportMovement movement && movement.node().equals(node)) {
                for (Component direction : support.reactions()) {
                    double moved = direction == Component.FX
                            ? movement.ux()
                            : direction == Component.FY ? movement.uy() : movement.r();
                    if (moved != 0) {
                        terms.add("−" + Figures.of(reference.stiffness()) + " · "
                                + Figures.factor(reaction(virtual, support, direction)) + " · "
                                + Figures.factor(moved));
                    }
                }
            }
        }
        return terms;
    }

    private List<String> strains(WorkTerm.Kind kind, Member member) {
        List<String> terms = new ArrayList<>();
        for (Load load : member.axis().isStraight() ? real.loads() : List.<Load>of()) {
            if (load instanceof Load.OnMember onMember && onMember.member().equals(member.name())) {
                strain(kind, member, load)
                        .ifPresent(written -> terms.add(Figures.of(reference.stiffness()) + " · " + written));
            }
        }
        return terms;
    }

    private Optional<String> strain(WorkTerm.Kind kind, Member member, Load load) {
        Curve forces =
                virtual.forces().along(member.name(), kind == WorkTerm.Kind.GRADIENT ? Component.M : Component.N);
        String mean = Figures.factor(forces.integral(0, member.length()) / member.length());
        String length = Figures.of(member.length());
        if (kind == WorkTerm.Kind.MISFIT && load instanceof Load.Misfit misfit) {
            return Optional.of(mean + " · " + Figures.factor(misfit.excess()));
        }
        if (load instanceof Load.Temperature temperature) {
            String alpha = Figures.of(temperature.alpha() * 1e5) + " · 10^{-5} · ";
            if (kind == WorkTerm.Kind.TEMPERATURE && temperature.uniform() != 0) {
                return Optional.of(mean + " · " + alpha + Figures.factor(temperature.uniform()) + " · " + length);
            }
            if (kind == WorkTerm.Kind.GRADIENT && temperature.difference() != 0) {
                return Optional.of(area(member, forces) + " · \\frac{" + alpha
                        + Figures.factor(temperature.difference()) + "}{" + Figures.of(temperature.depth()) + "}");
            }
        }
        return Optional.empty();
    }

    /** The area of the virtual moment diagram, as trapezoids. */
    private String area(Member member, Curve moments) {
        List<Double> points = Stretches.points(member, virtual.loads());
        List<String> areas = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            areas.add("\\frac{" + Figures.of(moments.at(points.get(i - 1)))
                    + Figures.term(moments.at(Place.before(points.get(i)))) + "}{2} · "
                    + Figures.of(points.get(i) - points.get(i - 1)));
        }
        return areas.size() == 1 ? areas.get(0) : "[" + String.join(" + ", areas) + "]";
    }

    /** A reaction in the support's own axes. */
    private static double reaction(WorkIntegral.State state, Support support, Component direction) {
        if (direction == Component.M) {
            return state.forces().atNode(support.node(), direction);
        }
        Point force = new Point(
                state.forces().atNode(support.node(), Component.FX),
                state.forces().atNode(support.node(), Component.FY));
        return force.dot(
                direction == Component.FX ? support.xAxis() : support.xAxis().left());
    }

    private static WorkLine plain(WorkTerm term, double value, List<String> summands) {
        return new WorkLine(
                term.kind(),
                term.place(),
                value,
                1,
                List.of(),
                String.join(" + ", summands).replace("+ −", "− "));
    }

    private static String fraction(double numerator, double denominator) {
        return "\\frac{" + Figures.of(numerator) + "}{" + Figures.of(denominator) + "}";
    }
}
