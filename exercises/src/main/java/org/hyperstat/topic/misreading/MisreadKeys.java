package org.hyperstat.topic.misreading;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Place;
import org.hyperstat.solver.ModelAnalysis;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.jspecify.annotations.Nullable;

/**
 * The answers that a misread structure gives to the questions of the true exercise. A step that is a quantity is solved
 * directly, with the student's own redundants. Any other takes the key of its namesake in the misread exercise.
 */
final class MisreadKeys {
    /** What is left of a forgotten load. */
    static final double TRACE = 1e-6;

    /** A key that has shrunk to this share of the true one comes from that trace alone. */
    private static final double VANISHED = 100 * TRACE;

    private final StructuralModel misread;
    private final Supplier<Exercise> posing;
    private final IdentityHashMap<StructuralModel, ModelAnalysis> solved = new IdentityHashMap<>();
    private final Map<String, Double> keys = new HashMap<>();
    private @Nullable Exercise posed;

    MisreadKeys(StructuralModel misread, Supplier<Exercise> posing) {
        this.misread = misread;
        this.posing = posing;
    }

    Map<String, Double> of(Exercise worked) {
        for (Step step : worked.steps()) {
            step.handle(
                    number -> number(number, worked),
                    this::choice,
                    redundants -> {},
                    diagram -> diagram(diagram, worked));
        }
        return keys;
    }

    private void number(NumberStep step, Exercise worked) {
        NumberStep.Source source = step.source();
        if (step.kind().isCount()) {
            return;
        }
        if (source == null) {
            namesake(step).ifPresent(other -> put(step.id(), step.key(), other.key()));
            return;
        }
        StructuralModel own = source.structure();
        Optional<StructuralModel> counterpart = own == null
                ? Optional.of(misread)
                : namesake(step).map(NumberStep::source).map(NumberStep.Source::structure);
        counterpart.ifPresent(model -> {
            ModelAnalysis analysis = analysis(own == null ? worked.structure() : own, model);
            put(step.id(), step.key(), source.factor() * analysis.value(source.quantity()));
        });
    }

    private Optional<NumberStep> namesake(Step step) {
        return posed().step(step.id()).flatMap(Step::asNumber);
    }

    private void choice(ChoiceStep step) {
        posed().step(step.id())
                .map(other -> other.keyFields().get(step.id()))
                .map(key -> step.options().stream()
                        .map(ChoiceStep.Option::id)
                        .toList()
                        .indexOf(key))
                .filter(index -> index >= 0)
                .ifPresent(index -> keys.put(step.id(), (double) index));
    }

    private void diagram(DiagramStep step, Exercise worked) {
        if (!(counterpart(step, worked) instanceof Structure structure)) {
            return;
        }
        ModelAnalysis analysis = analysis(step.structure(), structure);
        for (DiagramStep.Stretch stretch : step.stretches()) {
            boolean last =
                    stretch.to() == step.structure().member(stretch.member()).length();
            double to = last ? structure.member(stretch.member()).length() : stretch.to();
            ToDoubleFunction<Place> at = place -> analysis.value(step.quantityAt(stretch.member(), place));
            double start = at.applyAsDouble(Place.at(stretch.from()));
            double end = at.applyAsDouble(Place.before(to));
            double middle = at.applyAsDouble(Place.at((stretch.from() + to) / 2));
            put(stretch.startField(), stretch.start().key(), start);
            put(stretch.endField(), stretch.end().key(), end);
            // The trace of a forgotten load is no curve.
            double bulge = middle - (start + end) / 2;
            keys.put(stretch.shapeField(), Math.abs(bulge) < 1000 * TRACE ? 0 : Math.signum(bulge));
        }
    }

    /** The misread structure, or for a diagram of a half system or a virtual load, that of its namesake. */
    private @Nullable StructuralModel counterpart(DiagramStep step, Exercise worked) {
        return step.structure().equals(worked.structure())
                ? misread
                : posed().step(step.id())
                        .flatMap(Step::asDiagram)
                        .map(DiagramStep::structure)
                        .orElse(null);
    }

    private void put(String field, double trueKey, double key) {
        keys.put(field, Math.abs(key) < VANISHED * Math.abs(trueKey) ? 0 : key);
    }

    private Exercise posed() {
        if (posed == null) {
            posed = posing.get();
        }
        return posed;
    }

    /** Solves the counterpart of a true structure once, with that structure's redundants. */
    private ModelAnalysis analysis(StructuralModel original, StructuralModel counterpart) {
        return solved.computeIfAbsent(
                original,
                first -> original instanceof Structure plane && counterpart instanceof Structure other
                        ? new QuickAnalysis(other.withRedundants(plane.redundants()))
                        : ModelAnalysis.of(counterpart));
    }
}
