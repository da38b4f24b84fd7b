package org.hyperstat.grader;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.ModelAnalysis;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;

/**
 * Answers the questions of an exercise for a misread problem. Quantities come from the reference solver, and the steps
 * of a method from the misread problem's own key.
 */
final class SolvedSheet {
    private static final int FIGURES = 4;

    private final Exercise asked;
    private final Exercise misread;
    private final Set<String> unchanged;
    private final Map<String, String> typed;
    private final IdentityHashMap<StructuralModel, ModelAnalysis> solved = new IdentityHashMap<>();

    /**
     * Both exercises are worked for the student's redundants.
     *
     * @param unchanged the steps that the misreading cannot touch. A step that the misread problem lacks is zero if
     *     there are such, since its load is gone; otherwise it stays blank
     */
    SolvedSheet(Exercise asked, Exercise misread, Set<String> unchanged) {
        this.asked = asked;
        this.misread = misread;
        this.unchanged = unchanged;
        this.typed = new HashMap<>(asked.keys().fields());
    }

    Map<String, String> fields() {
        for (Step step : asked.steps()) {
            if (!unchanged.contains(step.id())) {
                step.handle(
                        this::number,
                        choice -> misread.step(step.id()).ifPresent(same -> typed.putAll(same.keyFields())),
                        redundants -> {},
                        this::diagram);
            } else if (step.kind().isMeasured()) {
                step.values().forEach((field, value) -> typed.put(field, write(value.key())));
            }
        }
        return typed;
    }

    private void number(NumberStep step) {
        Optional<NumberStep> same = misread.step(step.id()).flatMap(Step::asNumber);
        NumberStep.Source source = step.source();
        Optional<Double> value;
        if (source == null || step.kind().isCount() || source.quantity() instanceof Quantity.Envelope) {
            value = same.map(NumberStep::key);
        } else if (source.structure() == null) {
            value = Optional.of(source.factor() * analysis(misread.structure()).value(source.quantity()));
        } else {
            value = same.map(NumberStep::source)
                    .map(other -> other.factor() * analysis(other.structure()).value(source.quantity()));
        }
        if (source != null && value.isPresent()) {
            // A method that is used beyond its limits, such as equal bays, is nobody's way to work.
            same.filter(other -> other.source() != null
                            && other.source().quantity().equals(source.quantity())
                            && other.source().factor() == source.factor())
                    .ifPresent(other -> Value.requireAgreement(step.id(), other.key(), value.get()));
        }
        typed.put(step.id(), value.map(SolvedSheet::write).orElse(missing(step)));
    }

    private String missing(Step step) {
        return unchanged.isEmpty() || !step.kind().isMeasured() ? "" : "0";
    }

    private void diagram(DiagramStep step) {
        Optional<Structure> structure = step.structure().equals(asked.structure())
                ? Optional.of((Structure) misread.structure())
                : misread.step(step.id()).flatMap(Step::asDiagram).map(DiagramStep::structure);
        for (DiagramStep.Stretch stretch : step.stretches()) {
            typed.put(stretch.startField(), missing(step));
            typed.put(stretch.endField(), missing(step));
            typed.put(stretch.shapeField(), missing(step).isEmpty() ? "" : "straight");
            structure.ifPresent(own -> draw(step, stretch, own));
        }
    }

    private void draw(DiagramStep step, DiagramStep.Stretch stretch, Structure own) {
        double to = stretch.to() == step.structure().member(stretch.member()).length()
                ? own.member(stretch.member()).length()
                : stretch.to();
        double[] at = Stream.of(Place.at(stretch.from()), Place.at((stretch.from() + to) / 2), Place.before(to))
                .mapToDouble(place -> analysis(own).value(step.quantityAt(stretch.member(), place)))
                .toArray();
        double bulge = at[1] - (at[0] + at[2]) / 2;
        typed.put(stretch.startField(), write(at[0]));
        typed.put(stretch.endField(), write(at[2]));
        typed.put(stretch.shapeField(), Math.abs(bulge) < 1e-6 ? "straight" : bulge > 0 ? "curved+" : "curved-");
    }

    private ModelAnalysis analysis(StructuralModel model) {
        return solved.computeIfAbsent(model, ModelAnalysis::of);
    }

    static String write(double value) {
        return Math.abs(value) < 1e-9
                ? "0"
                : BigDecimal.valueOf(value)
                        .round(new MathContext(FIGURES))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
