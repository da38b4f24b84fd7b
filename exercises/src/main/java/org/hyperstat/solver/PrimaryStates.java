package org.hyperstat.solver;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.solver.force.WorkEquation;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.structure.Structure;

/** The quantities of the primary system, each confirmed by a second route before it is given. */
final class PrimaryStates {
    /** How far, as a share of the length, a virtual load stands to the meant side of a cut. */
    private static final double HAIR = 4e-9;

    private final ForceSolution solution;
    private final Map<Integer, FreeBodies> checked = new ConcurrentHashMap<>();

    PrimaryStates(ForceSolution solution) {
        this.solution = solution;
    }

    double delta(Quantity.Delta delta) {
        double value = solution.delta(delta.i(), delta.k());
        FreeBodies virtual = state(delta.i());
        FreeBodies real = state(delta.k());
        return Agreement.of(
                delta,
                value,
                real.workOf(virtual),
                size -> real.sizes()
                        .like(Component.UX)
                        .reach(size / virtual.sizes().atNodes(Component.N)));
    }

    /** Row i of β times column k of δ must give the negative unit matrix. */
    double beta(Quantity.Beta beta) {
        double value = solution.beta(beta.i(), beta.k());
        double sum = 0;
        double size = 0;
        for (int j = 1; j <= solution.redundants().size(); j++) {
            if (solution.hasEquation(j)) {
                sum += solution.beta(beta.i(), j) * delta(new Quantity.Delta(j, beta.k()));
                size += Math.abs(solution.beta(beta.i(), j))
                        * Math.sqrt(solution.delta(j, j) * solution.delta(beta.k(), beta.k()));
            }
        }
        double sizeOfTerms = size;
        Agreement.of(
                "the product of " + beta + " and delta",
                sum,
                beta.i() == beta.k() ? -1 : 0,
                needed -> sizeOfTerms >= needed);
        return value;
    }

    double value(Quantity.Local quantity, int state) {
        FreeBodies real = state(state);
        double value = real.state().value(quantity);
        if (!quantity.component().isDisplacement()) {
            return quantity instanceof Quantity.AtSection section ? real.sectionForce(section) : value;
        }
        return Agreement.of(
                new Quantity.InState(quantity, state),
                value,
                byUnitLoad(quantity, real),
                real.sizes().like(quantity.component()));
    }

    private double byUnitLoad(Quantity.Local displacement, FreeBodies real) {
        Structure virtual =
                real.structure().withLoads(List.of(WorkEquation.unitLoad(real.structure(), besideCuts(displacement))));
        Response forces = ForceMethod.solve(virtual, solution.redundants()).state(0);
        return WorkEquation.terms(virtual, forces, real.structure(), real.state()).stream()
                .mapToDouble(WorkTerm::value)
                .sum();
    }

    private Quantity.Local besideCuts(Quantity.Local displacement) {
        if (!(displacement instanceof Quantity.AtSection section)) {
            return displacement;
        }
        double length = solution.structure().member(section.member()).length();
        double position = section.place().on(length);
        double hair = HAIR * length;
        boolean before =
                position > length - hair || (position > hair && section.place().side() == Place.Side.BEFORE);
        return Quantity.atSection(
                section.member(), section.component(), Place.at(before ? position - hair : position + hair));
    }

    private FreeBodies state(int i) {
        return checked.computeIfAbsent(i, this::check);
    }

    private FreeBodies check(int i) {
        Response state = solution.state(i);
        Structure loaded = i == 0 ? solution.structure() : solution.structure().withLoads(List.of());
        FreeBodies bodies = new FreeBodies(loaded, state, " in " + i);
        for (int k = 1; k <= solution.redundants().size(); k++) {
            Redundant redundant = solution.redundants().get(k - 1);
            Quantity.Local released = redundant.released();
            Agreement.of(
                    new Quantity.InState(released, i),
                    state.value(released),
                    k == i ? redundant.sign() : 0,
                    bodies.sizes().like(released.component()));
        }
        return bodies;
    }
}
