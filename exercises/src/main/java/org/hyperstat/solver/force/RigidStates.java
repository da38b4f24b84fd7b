package org.hyperstat.solver.force;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.hyperstat.quantity.Component;
import org.hyperstat.response.Grid;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.StructureException;

/**
 * The states of self-stress that strain nothing, such as the normal force in an inextensible beam held at both ends.
 * They have no equation of their own, and take their size from the limit of one equal, growing EA.
 */
final class RigidStates {
    private final Equilibrium equilibrium;
    private final List<double[]> states;

    /** The members that have a normal force in one of the states. All of them are inextensible. */
    private final List<Span> carriers;

    private final WorkMatrix withEqualEa;

    /** @throws StructureException if such a state has moments alone, which no limit of EA settles */
    RigidStates(Equilibrium equilibrium, List<double[]> states) {
        this.equilibrium = equilibrium;
        this.states = states;
        states.forEach(state -> Vectors.clearUpTo(state, Rank.NEGLIGIBLE * Vectors.largest(state)));
        carriers = states.isEmpty()
                ? List.of()
                : equilibrium.spans().stream()
                        .filter(span -> states.stream().anyMatch(state -> hasNormalForce(span, state)))
                        .toList();
        checkMoments();
        withEqualEa = new WorkMatrix(states, this::stretching);
    }

    /**
     * If inextensible members cannot take these deformations, their forces grow with EA and their strains stay finite.
     * This gives forces whose N is that strain: all zero if the deformations fit.
     */
    double[] forcedStrains(double[] deformations) {
        double[] forces = new double[deformations.length];
        if (states.stream().anyMatch(state -> doesWork(state, deformations))) {
            withEqualEa.close(deformations, forces);
        }
        return Vectors.withoutRounding(forces);
    }

    /** Adds these states to the forces in the sizes that one equal EA gives them. */
    void settle(Loading loading, double[] forces) {
        double[] deformations = new double[forces.length];
        for (Span span : carriers) {
            SpanLoads loads = loading.on(span);
            Resultant atStart = span.atStart(forces);
            stretch(span, loads.breaks(), s -> atStart.minus(loads.upTo(s, true)), deformations);
        }
        withEqualEa.close(deformations, forces);
    }

    static boolean hasNormalForce(Span span, double[] forces) {
        return forces[span.column(Span.ALONG)] != 0 || (!span.isStraight() && forces[span.column(Span.ACROSS)] != 0);
    }

    private static boolean doesWork(double[] state, double[] deformations) {
        double rounding = Vectors.ROUNDING * Vectors.largest(state) * Vectors.largest(deformations);
        return Math.abs(Vectors.dot(state, deformations, Rank.NEGLIGIBLE)) > rounding;
    }

    private double[] stretching(double[] forces) {
        double[] deformations = new double[forces.length];
        for (Span span : carriers) {
            if (hasNormalForce(span, forces)) {
                Resultant through = span.atStart(forces);
                stretch(span, List.of(), s -> through, deformations);
            }
        }
        return deformations;
    }

    /** Adds the deformations from the normal force with EA = 1. */
    private static void stretch(
            Span span, List<Double> breaks, DoubleFunction<Resultant> through, double[] deformations) {
        Grid.ofAxis(span.member(), breaks)
                .integrate((s, length) -> span.addDeformation(
                        Component.N, s, span.sectionForce(Component.N, through.apply(s), s) * length, deformations));
    }

    private void checkMoments() {
        DMatrixRMaj normalForces = new DMatrixRMaj(2 * carriers.size(), states.size());
        for (int i = 0; i < carriers.size(); i++) {
            Span span = carriers.get(i);
            for (int k = 0; k < states.size(); k++) {
                normalForces.set(2 * i, k, states.get(k)[span.column(Span.ALONG)]);
                normalForces.set(2 * i + 1, k, span.isStraight() ? 0 : states.get(k)[span.column(Span.ACROSS)]);
            }
        }
        Set<String> bent = new LinkedHashSet<>();
        for (double[] amounts : new Rank(normalForces).nullSpace()) {
            double[] forces = Vectors.withoutRounding(Vectors.mix(amounts, states));
            for (Span span : equilibrium.spans()) {
                if (forces[span.column(Span.ACROSS)] != 0 || forces[span.column(Span.MOMENT)] != 0) {
                    bent.add(span.member().name());
                }
            }
        }
        if (!bent.isEmpty()) {
            throw new StructureException(
                    SolverFaults.text("rigid.bending", String.join(", ", bent)),
                    "members",
                    bent.iterator().next());
        }
    }
}
