package org.hyperstat.topic.force;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.Givens;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.statics.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * The fields that follow a choice of redundants: one ordinate of each state, the coefficients and the redundants. They
 * are laid out without solving anything, so that a form can follow a choice and not judge it.
 *
 * @param probe the section at which each state is asked; it is the same for every choice
 * @param choice the redundants; none gives the fixed grid, whose units are still open
 */
record ForceFields(
        Scope scope, Structure structure, Reference reference, Quantity.AtSection probe, List<Redundant> choice) {
    static final Wording WORDS = Wording.of(ForceFields.class);

    /** As many redundants as an exercise has at most, so that the grid tells nothing. */
    private static final int GRID = 3;

    /** The keys and rules of the fields. */
    interface Values {
        Value state(int i);

        Value delta(int i, int k);

        Value x(int i);
    }

    List<Part> blank(int degree) {
        Value none = Value.of(0);
        return parts(choice.isEmpty() ? Math.max(GRID, degree) : choice.size(), new Values() {
            @Override
            public Value state(int i) {
                return none;
            }

            @Override
            public Value delta(int i, int k) {
                return none;
            }

            @Override
            public Value x(int i) {
                return none;
            }
        });
    }

    List<Part> parts(int count, Values values) {
        List<NumberStep> states = new ArrayList<>(hasLoadState() ? List.of(state(0, values)) : List.of());
        List<NumberStep> coefficients = new ArrayList<>();
        List<NumberStep> loadTerms = new ArrayList<>();
        List<NumberStep> redundants = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            states.add(state(i, values));
            for (int k = i; k <= count; k++) {
                coefficients.add(delta(i, k, values));
            }
            loadTerms.add(delta(i, 0, values));
            redundants.add(x(i, values));
        }
        coefficients.addAll(loadTerms);
        Part statePart = Part.of(
                scope.heading(WORDS.text("states.heading")),
                WORDS.text("states.instruction", Symbols.label(structure, probe)),
                states);
        return Stream.of(
                        choice.isEmpty() ? statePart : statePart.showing(primarySystem()),
                        Part.of(
                                scope.heading(WORDS.text("deltas.heading")),
                                WORDS.text("deltas.instruction", Text.math(reference.symbol())),
                                coefficients),
                        Part.of(scope.heading(WORDS.text("x.heading")), WORDS.text("x.instruction"), redundants))
                .map(part -> part.following(scope.choiceId()))
                .toList();
    }

    /** Imposed deformations alone cause no forces in a determinate system. */
    boolean hasLoadState() {
        return structure.loads().stream().anyMatch(Givens::isForce);
    }

    SystemDrawing primarySystem() {
        return SystemDrawing.of(structure)
                .bare()
                .with(SystemDrawing.Part.NODE_NAMES, SystemDrawing.Part.FIBRE)
                .primary(choice);
    }

    Text deltaSymbol(int i, int k) {
        return Text.math(reference.symbol() + " " + scope.symbol("δ", i + "" + k));
    }

    /** M₀ or M̄ᵢ, with the letter of that force. */
    Text stateSymbol(Component force, int i) {
        return Text.math(scope.symbol(i == 0 ? force.toString() : "\\bar{" + force + "}", String.valueOf(i)));
    }

    private NumberStep state(int i, Values values) {
        int arm = probe.component().isRotational() ? 1 : 0;
        Unit unit = i == 0 ? Unit.ofPowers(1, arm) : unit(0, arm - 1, i, 0);
        Text label = i == 0 ? WORDS.text("state.loads") : WORDS.text("state.unit", Text.math(scope.x(i) + " = 1"));
        return NumberStep.number(scope.stateId(i), label, stateSymbol(probe.component(), i), unit, values.state(i))
                .like(scope.stateId(i))
                .being(new Quantity.InState(probe, i), 1, own());
    }

    private NumberStep delta(int i, int k, Values values) {
        int metres = reference.axial() ? -1 : 1;
        Unit unit = k == 0 ? unit(1, metres + 1, i, 0) : unit(0, metres, i, k);
        Text label = k == 0 ? WORDS.text("delta.load", i) : WORDS.text("delta.unit", i, Text.math(scope.x(k) + " = 1"));
        NumberStep step = NumberStep.number(scope.deltaId(i, k), label, deltaSymbol(i, k), unit, values.delta(i, k))
                .like(scope.prefix() + (k == 0 ? "load term " : "coefficient ") + unit)
                .being(new Quantity.Delta(i, k), reference.stiffness(), own());
        return i == k && step.key() > 0 ? step.alwaysPositive() : step;
    }

    private NumberStep x(int i, Values values) {
        Text label = choice.isEmpty() ? WORDS.text("x.open", i) : meaning(i);
        Unit unit = choice.isEmpty()
                ? Unit.NONE
                : Symbols.unit(choice.get(i - 1).released().component());
        return NumberStep.number(scope.xId(i), label, Text.math(scope.x(i)), unit, values.x(i))
                .being(new Quantity.X(i), 1, own());
    }

    /** What redundant i is, in words. */
    Text meaning(int i) {
        Redundant redundant = choice.get(i - 1);
        Text label = Symbols.label(structure, redundant.released());
        return redundant.reversed() ? WORDS.text("x.reversed", label) : label;
    }

    /** A unit force is a pure number, so it brings one length more into a coefficient than a unit moment does. */
    private Unit unit(int force, int length, int i, int k) {
        if (choice.isEmpty()) {
            return Unit.NONE;
        }
        long forces = IntStream.of(i, k)
                .filter(index -> index > 0
                        && !choice.get(index - 1).released().component().isRotational())
                .count();
        return Unit.ofPowers(force, length + (int) forces);
    }

    private @Nullable Structure own() {
        return scope.mark().isEmpty() ? null : structure;
    }
}
