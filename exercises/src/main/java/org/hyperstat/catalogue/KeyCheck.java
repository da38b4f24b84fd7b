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
        Map<StructuralModel, ModelAnalysis> solved = new HashMap<>();
        Function<StructuralModel, ModelAnalysis> solver = model -> solved.computeIfAbsent(model, ModelAnalysis::of);
        for (Step step : exercise.steps()) {
            step.handle(
                    number -> verify(number, exercise, solver),
                    choice -> {},
                    redundants -> {},
                    diagram -> verify(diagram, solver.apply(diagram.structure())));
        }
    }

    private static void verify(NumberStep step, Exercise exercise, Function<StructuralModel, ModelAnalysis> solver) {
        NumberStep.Source source = step.source();
        if (source != null) {
            StructuralModel structure = Objects.requireNonNullElse(source.structure(), exercise.structure());
            Value.requireAgreement(
                    step.id(),
                    step.key(),
                    source.factor() * solver.apply(structure).value(source.quantity()));
        }
    }

    private static void verify(DiagramStep diagram, ModelAnalysis solver) {
        for (DiagramStep.Stretch stretch : diagram.stretches()) {
            Value.requireAgreement(
                    stretch.startField(),
                    stretch.start().key(),
                    solver.value(diagram.quantityAt(stretch.member(), Place.at(stretch.from()))));
            Value.requireAgreement(
                    stretch.endField(),
                    stretch.end().key(),
                    solver.value(diagram.quantityAt(stretch.member(), Place.before(stretch.to()))));
        }
    }
}
