package org.hyperstat.solver.force;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.response.Response;
import org.jspecify.annotations.Nullable;

/** Forces in equilibrium with some loads. Diagrams and displacements are worked out when they are first asked for. */
final class State implements Response {
    private final Compatibility system;
    private final Equilibrium equilibrium;
    private final Loading loading;
    private final double[] ofLoads;
    private final double[] forces;
    private final List<Cut> openCuts;
    private final double rounding;
    private final Map<Diagram, Curve> diagrams = new ConcurrentHashMap<>();
    private volatile @Nullable Deflection deflection;

    private record Diagram(String member, Component component) {}

    /** {@code openCuts} are those of the redundants in a state of the primary system, and none in the real structure. */
    State(Compatibility system, Loading loading, double[] ofLoads, double[] forces, List<Cut> openCuts) {
        this.system = system;
        this.loading = loading;
        this.ofLoads = ofLoads;
        this.forces = forces;
        this.openCuts = openCuts;
        equilibrium = system.statics().equilibrium();
        rounding = Vectors.ROUNDING * Vectors.largest(forces);
    }

    @Override
    public double atNode(String node, Component component) {
        return component.isDisplacement()
                ? deflection().atNode(node, component)
                : of(equilibrium.reaction(node, component));
    }

    @Override
    public Curve along(String member, Component component) {
        return diagrams.computeIfAbsent(new Diagram(member, component), this::draw);
    }

    @Override
    public double value(Quantity.Local quantity) {
        return quantity.component().isDisplacement() ? Response.super.value(quantity) : of(equilibrium.cut(quantity));
    }

    double[] forces() {
        return forces;
    }

    double[] deformations() {
        return system.deformations(forces, ofLoads);
    }

    private double of(Cut cut) {
        return withoutRounding(cut.of(forces) + cut.fromLoads(loading), cut.force());
    }

    private Curve draw(Diagram diagram) {
        Span span = equilibrium.span(diagram.member());
        if (diagram.component().isDisplacement()) {
            return deflection().along(span, diagram.component());
        }
        return Grid.ofAxis(span.member(), loading.on(span).breaks())
                .curve(s -> sectionForce(span, diagram.component(), s));
    }

    private double sectionForce(Span span, Component force, double s) {
        Resultant through = span.atStart(forces).minus(loading.on(span).upTo(s, true));
        return withoutRounding(span.sectionForce(force, through, s), force);
    }

    private double strain(Span span, Component force, double s) {
        double flexibility = Span.flexibility(span.member(), force, s);
        return loading.imposed(span, force, s) + (flexibility == 0 ? 0 : flexibility * sectionForce(span, force, s));
    }

    private double withoutRounding(double value, Component force) {
        return Math.abs(value) <= rounding * equilibrium.unit(force) ? 0 : value;
    }

    private Deflection deflection() {
        Deflection known = deflection;
        if (known == null) {
            double[] displacements = system.statics().displacements(deformations());
            known = new Deflection(
                    equilibrium, equilibrium.withReleases(openCuts), displacements, loading, this::strain);
            deflection = known;
        }
        return known;
    }
}
