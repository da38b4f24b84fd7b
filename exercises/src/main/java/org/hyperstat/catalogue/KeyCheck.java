package org.hyperstat.catalogue;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.ModelAnalysis;
import org.hyperstat.structure.StructuralModel;

/** Holds an exercise's keys against the reference solver, which works everything out by both methods. */
public final class KeyCheck {
    private KeyCheck() {}

    /**
     * Checks every key that is a quantity, and every ordinate of a diagram.
     *
     * @throws IllegalStateException if a key is not what the solver gives, or the two methods disagree
     */
    public static void verify(Exercise exercise) {
        Map<StructuralModel, Function<Quantity, Double>> solved = new HashMap<>();
        for (Step step : exercise.steps()) {
            if (step instanceof NumberStep number && number.source() != null) {
                NumberStep.Source source = number.source();
                StructuralModel structure = Objects.requireNonNullElse(source.structure(), exercise.structure());
                Value.requireAgreement(
                        step.id(),
                        number.key(),
                        source.factor()
                                * solved.computeIfAbsent(structure, KeyCheck::solver)
                                        .apply(source.quantity()));
            }
            if (step instanceof DiagramStep diagram) {
                verify(diagram, solved.computeIfAbsent(diagram.structure(), KeyCheck::solver));
            }
        }
    }

    private static void verify(DiagramStep diagram, Function<Quantity, Double> solver) {
        for (DiagramStep.Stretch stretch : diagram.stretches()) {
            Value.requireAgreement(
                    stretch.startField(),
                    stretch.start().key(),
                    solver.apply(Quantity.atSection(stretch.member(), diagram.force(), Place.at(stretch.from()))));
            Value.requireAgreement(
                    stretch.endField(),
                    stretch.end().key(),
                    solver.apply(Quantity.atSection(stretch.member(), diagram.force(), Place.before(stretch.to()))));
        }
    }

    private static Function<Quantity, Double> solver(StructuralModel structure) {
        return ModelAnalysis.of(structure)::value;
    }
}
