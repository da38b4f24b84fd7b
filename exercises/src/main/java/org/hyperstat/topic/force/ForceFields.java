package org.hyperstat.topic.force;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.state.StateForm;
import org.hyperstat.topic.state.StateName;
import org.hyperstat.topic.statics.Givens;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.statics.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * The fields that follow a choice of redundants: the states, the coefficients and the redundants. They
 * are laid out without solving anything, so that a form can follow a choice and not judge it.
 *
 * @param probe the section at which each state is asked; it is the same for every choice
 * @param whole whether each state is asked whole instead
 * @param choice the redundants; none gives the fixed grid, whose units are still open
 */
record ForceFields(
        Scope scope,
        Structure structure,
        Reference reference,
        Quantity.AtSection probe,
        boolean whole,
        List<Redundant> choice) {
    static final Wording WORDS = Wording.of(ForceFields.class);

    /** As many redundants as an exercise has at most, so that the grid tells nothing. */
    private static final int GRID = 3;

    /** The keys and rules of the fields. */
    interface Values {
        List<Step> state(int i);

        Value delta(int i, int k);

        Value x(int i);
    }

    /** The same fields for other redundants, of a structure that may have them as its own. */
    ForceFields forChoice(Structure released, List<Redundant> other) {
        return new ForceFields(scope, released, reference, probe, whole, other);
    }

    List<Part> blank(int degree) {
        Value none = Value.of(0);
        return parts(choice.isEmpty() ? Math.max(GRID, degree) : choice.size(), new Values() {
            @Override
            public List<Step> state(int i) {
                return whole ? form(i).blankSteps() : List.of(probed(i, none));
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
        List<NumberStep> coefficients = new ArrayList<>();
        List<NumberStep> loadTerms = new ArrayList<>();
        List<NumberStep> redundants = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            for (int k = i; k <= count; k++) {
                coefficients.add(delta(i, k, values));
            }
            loadTerms.add(delta(i, 0, values));
            redundants.add(x(i, values));
        }
        coefficients.addAll(loadTerms);
        List<Part> parts = new ArrayList<>(whole ? wholeStates(count, values) : List.of(probedStates(count, values)));
        parts.add(Part.of(
                scope.heading(WORDS.text("deltas.heading")),
                WORDS.text("deltas.instruction", Text.math(reference.symbol())),
                coefficients));
        parts.add(Part.of(scope.heading(WORDS.text("x.heading")), WORDS.text("x.instruction"), redundants));
        return parts.stream().map(part -> part.following(scope.choiceId())).toList();
    }

    private Part probedStates(int count, Values values) {
        Part part = Part.of(
                scope.heading(WORDS.text("states.heading")),
                WORDS.text("states.instruction", Symbols.label(structure, probe)),
                IntStream.rangeClosed(firstState(), count)
                        .mapToObj(values::state)
                        .flatMap(List::stream)
                        .toList());
        return choice.isEmpty() ? part : part.showing(primarySystem());
    }

    /** A part for each state, so that it can be checked before the next is begun. */
    private List<Part> wholeStates(int count, Values values) {
        return IntStream.rangeClosed(firstState(), count)
                .mapToObj(i -> {
                    Part part = Part.of(
                            scope.heading(
                                    i == 0
                                            ? WORDS.text("state.heading.loads")
                                            : WORDS.text("state.heading.unit", Text.math(scope.x(i) + " = 1"))),
                            i == firstState() ? form(i).instruction() : Text.EMPTY,
                            values.state(i));
                    return choice.isEmpty() ? part : part.showing(loadedIn(i));
                })
                .toList();
    }

    private SystemDrawing loadedIn(int i) {
        SystemDrawing bare =
                SystemDrawing.of(structure).bare().with(SystemDrawing.Part.NODE_NAMES, SystemDrawing.Part.FIBRE);
        return i == 0
                ? bare.with(SystemDrawing.Part.LOADS, SystemDrawing.Part.LOAD_VALUES)
                        .released(choice)
                : bare.unitState(choice, i);
    }

    /** Imposed deformations alone cause no forces in a determinate system. */
    boolean hasLoadState() {
        return structure.loads().stream().anyMatch(Givens::isForce);
    }

    int firstState() {
        return hasLoadState() ? 0 : 1;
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

    /** The step that asks for state i at the probe. */
    NumberStep probed(int i, Value value) {
        Text label = i == 0 ? WORDS.text("state.loads") : WORDS.text("state.unit", Text.math(scope.x(i) + " = 1"));
        return NumberStep.number(
                        scope.stateId(i),
                        label,
                        stateSymbol(probe.component(), i),
                        stateUnit(probe.component(), i),
                        value)
                .like(scope.stateId(i))
                .being(new Quantity.InState(probe, i), 1, own());
    }

    /** What is asked of state i when it is given whole. */
    StateForm form(int i) {
        StateName name = new StateName(
                scope.stateId(i),
                force -> stateSymbol(force, i),
                force -> Text.math("#1^{(" + i + ")}", Symbols.of(structure, force)),
                force -> stateUnit(force, i),
                i,
                own() != null,
                i > 0);
        return i == 0
                ? new StateForm(name, structure, structure.loads(), List.of())
                : new StateForm(name, structure, List.of(), structure.loads());
    }

    private Unit stateUnit(Component force, int i) {
        int arm = force.isRotational() ? 1 : 0;
        return i == 0 ? Unit.ofPowers(1, arm) : unit(0, arm - 1, i, 0);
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
        return Unit.ofPowers(force, length + (int) forces)
                .under(k == 0 ? Unit.Cause.UNIT_LOAD : Unit.Cause.TWO_UNIT_LOADS);
    }

    private @Nullable Structure own() {
        return scope.mark().isEmpty() ? null : structure;
    }
}
