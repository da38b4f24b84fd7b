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
import org.hyperstat.quantity.Quantity;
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

    private final Exercise worked;
    private final StructuralModel misread;
    private final boolean sectionsMove;
    private final Supplier<Exercise> posing;
    private final IdentityHashMap<StructuralModel, ModelAnalysis> solved = new IdentityHashMap<>();
    private final Map<String, Double> keys = new HashMap<>();
    private @Nullable Exercise posed;

    MisreadKeys(Exercise worked, StructuralModel misread, boolean sectionsMove, Supplier<Exercise> posing) {
        this.worked = worked;
        this.misread = misread;
        this.sectionsMove = sectionsMove;
        this.posing = posing;
    }

    /** Empty where the sections are to move and none does, since the same change without that has those keys. */
    Map<String, Double> all() {
        if (sectionsMove && worked.steps().stream().noneMatch(this::moves)) {
            return keys;
        }
        for (Step step : worked.steps()) {
            step.handle(this::number, this::choice, redundants -> {}, this::diagram);
        }
        return keys;
    }

    private boolean moves(Step step) {
        Sections sections = new Sections(worked.structure(), misread, true);
        return step.match(
                number -> number.source() != null
                        && (standsForALoad(number.source())
                                || sections.moves(number.source().quantity())),
                choice -> false,
                redundants -> false,
                diagram -> diagram.stretches().stream()
                        .anyMatch(stretch -> sections.moves(stretch.member(), stretch.from())));
    }

    /** Whether a step is about a unit load, which may stand where a misread load does, and point the same way. */
    private boolean standsForALoad(NumberStep.Source source) {
        return source.structure() instanceof Structure own
                && own.loads().size() == 1
                && LoadChanges.isUnit(own.loads().get(0))
                && worked.structure() instanceof Structure original
                && misread instanceof Structure changed
                && own.members().equals(original.members())
                && original.members().equals(changed.members())
                && original.supports().equals(changed.supports());
    }

    private void number(NumberStep step) {
        NumberStep.Source source = step.source();
        if (source == null || source.quantity() instanceof Quantity.Envelope) {
            // The place of the largest moment moves with the loads, and the method finds it.
            namesake(step).ifPresent(other -> put(step.id(), step.key(), other.key()));
        } else if (step.kind().isMeasured()) {
            StructuralModel own = source.structure();
            if (own == null && isKnownToTheMethod(step, source)) {
                namesake(step).ifPresent(other -> put(step.id(), step.key(), other.key()));
            } else if (own == null) {
                solve(step, source, worked.structure(), misread);
            } else if (!sectionsMove && standsForALoad(source)) {
                keys.put(step.id(), step.key());
            } else {
                namesake(step).ifPresent(other -> ofOwnStructure(step, source, own, other));
            }
        }
    }

    /** An influence ordinate or a β would take a solution of its own, and the methods that ask for them have made it. */
    private boolean isKnownToTheMethod(NumberStep step, NumberStep.Source source) {
        Quantity quantity = source.quantity();
        return (quantity instanceof Quantity.Beta || quantity instanceof Quantity.Influence)
                && namesake(step)
                        .map(NumberStep::source)
                        .filter(other -> other.quantity()
                                .equals(new Sections(worked.structure(), misread, sectionsMove).of(quantity)))
                        .isPresent();
    }

    /** The namesake has been solved already, and its factor may hold a misread length, as that of a chord rotation does. */
    private void ofOwnStructure(NumberStep step, NumberStep.Source source, StructuralModel own, NumberStep namesake) {
        NumberStep.Source other = namesake.source();
        StructuralModel counterpart = other == null ? null : other.structure();
        if (other != null && counterpart != null) {
            Quantity asked = new Sections(own, counterpart, sectionsMove).of(source.quantity());
            if (asked instanceof Quantity.Local && asked.equals(other.quantity())) {
                put(step.id(), step.key(), namesake.key());
            } else {
                solve(step, source, own, counterpart);
            }
        }
    }

    private void solve(
            NumberStep step, NumberStep.Source source, StructuralModel original, StructuralModel counterpart) {
        Sections sections = new Sections(original, counterpart, sectionsMove);
        put(step.id(), step.key(), source.factor() * analysis(sections).value(sections.of(source.quantity())));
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

    private void diagram(DiagramStep step) {
        if (!(counterpart(step) instanceof Structure structure)) {
            return;
        }
        Sections sections = new Sections(step.structure(), structure, sectionsMove);
        ModelAnalysis analysis = analysis(sections);
        for (DiagramStep.Stretch stretch : step.stretches()) {
            double from = stretch.from() == 0 ? 0 : sections.of(stretch.member(), stretch.from());
            double to = sections.of(stretch.member(), stretch.to());
            ToDoubleFunction<Place> at = place -> analysis.value(step.quantityAt(stretch.member(), place));
            double start = at.applyAsDouble(Place.at(from));
            double end = at.applyAsDouble(Place.before(to));
            double middle = at.applyAsDouble(Place.at((from + to) / 2));
            put(stretch.startField(), stretch.start().key(), start);
            put(stretch.endField(), stretch.end().key(), end);
            // The trace of a forgotten load is no curve.
            double bulge = middle - (start + end) / 2;
            keys.put(stretch.shapeField(), Math.abs(bulge) < 1000 * TRACE ? 0 : Math.signum(bulge));
        }
    }

    /** The misread structure, or for a diagram of a half system or a virtual load, that of its namesake. */
    private @Nullable StructuralModel counterpart(DiagramStep step) {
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
    private ModelAnalysis analysis(Sections sections) {
        return solved.computeIfAbsent(
                sections.original(),
                original -> original instanceof Structure plane && sections.misread() instanceof Structure other
                        ? new QuickAnalysis(other.withRedundants(sections.of(plane.redundants())))
                        : ModelAnalysis.of(sections.misread()));
    }
}
