package org.hyperstat.topic.betaline;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.solver.grillage.GrillageAnalysis;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.topic.statics.Reference;

/** A primary system that has X_n among its redundants: hinges at all ordinates that equilibrium does not give. */
final class HingedSystem {
    private final BetaLine line;
    private final Echelon equilibrium;
    private final List<Ordinate> redundants;
    private final StructuralModel structure;

    HingedSystem(BetaLine line) {
        this.line = line;
        equilibrium = new Echelon(
                Stream.concat(Stream.of(line.loaded()), line.system().placesForHinges().stream())
                        .map(Ordinate::id)
                        .distinct()
                        .toList(),
                line.conditions().stream()
                        .filter(Condition::isEquilibrium)
                        .map(Condition::form)
                        .toList());
        redundants = line.system().ordinates().stream()
                .filter(ordinate -> !equilibrium.solves(ordinate.id()))
                .toList();
        structure = line.system()
                .with(redundants.stream()
                        .map(ordinate -> Redundant.of(ordinate.section()))
                        .toList());
    }

    List<Ordinate> redundants() {
        return redundants;
    }

    /** With these redundants. */
    StructuralModel structure() {
        return structure;
    }

    /** The moments at all ordinates while that redundant is 1. */
    Rule.Known state(Ordinate redundant) {
        return id -> equilibrium.form(id).factor(redundant.id());
    }

    /** The coefficient of which a redundant's ordinate is the EI_c-th part. */
    Quantity.Beta beta(Ordinate redundant) {
        return new Quantity.Beta(redundants.indexOf(redundant) + 1, redundants.indexOf(line.loaded()) + 1);
    }

    /** The second method for every ordinate, also those that are no β: the general solver's Σ β_kn M_k. */
    void confirm(Reference reference) {
        if (structure instanceof Grillage grillage) {
            GrillageAnalysis solver = GrillageAnalysis.of(grillage);
            confirm(solver::value, solver::state, reference);
        } else {
            ForceSolution solver = ForceMethod.solve((Structure) structure);
            confirm(beta -> solver.beta(beta.i(), beta.k()), solver::state, reference);
        }
    }

    private void confirm(
            ToDoubleFunction<Quantity.Beta> coefficient, IntFunction<Response> state, Reference reference) {
        List<Double> betas = redundants.stream()
                .map(redundant -> coefficient.applyAsDouble(beta(redundant)))
                .toList();
        for (Ordinate ordinate : line.system().ordinates()) {
            double sum = IntStream.range(0, betas.size())
                    .mapToDouble(k -> betas.get(k) * state.apply(k + 1).value(ordinate.section()))
                    .sum();
            Value.requireAgreement(ordinate.id(), line.value(ordinate.id()), sum / reference.stiffness());
        }
    }
}
