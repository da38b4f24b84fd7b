package org.hyperstat.topic.symmetry;

import java.util.List;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.solver.force.PrimarySystem;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.topic.force.Candidates;
import org.hyperstat.topic.force.ForceWorking;
import org.hyperstat.topic.force.Misreading;
import org.hyperstat.topic.statics.EquilibriumTerms;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.statics.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * A part system with its solution: by the force method, or by equilibrium alone if it is determinate.
 *
 * @param working null for a determinate part
 */
record SolvedPart(PartSystem system, @Nullable ForceWorking working, Response result) {
    static SolvedPart of(PartSystem system, Reference reference, Depth depth) {
        Structure structure = system.structure();
        if (PrimarySystem.of(structure, List.of()) instanceof PrimarySystem.Determinate) {
            return new SolvedPart(system, null, ForceMethod.solve(structure).result());
        }
        return of(
                system,
                ForceWorking.of(
                        system.scope(), Candidates.withModelChoice(structure), reference, system.misreadings(), depth));
    }

    static SolvedPart of(PartSystem system, ForceWorking working) {
        return new SolvedPart(system, working, working.result());
    }

    /** A force or displacement of this part system. Its first rule is by the redundants, and the others by the states as well. */
    Value value(Quantity.Local force) {
        double factor = Symbols.factor(force.component());
        double key = factor * result.value(force);
        Value value = working == null
                ? Value.of(key)
                        .from(Rule.constant(key))
                        .withTerms(() -> factor * new EquilibriumTerms(system.structure(), result).of(force))
                : working.superposed(force);
        return value.withSlips(() -> system.misreadings().stream()
                .map(misreading ->
                        misreading.slip(factor * solved(misreading).result().value(force)))
                .toList());
    }

    private ForceSolution solved(Misreading misreading) {
        return working == null
                ? ForceMethod.solve(misreading.misread().apply(system.structure()))
                : working.solved(misreading);
    }

    Text symbol(Quantity.Local force) {
        return Text.math("#1^{\\text{" + system.mark() + "}}", Symbols.of(system.structure(), force));
    }
}
