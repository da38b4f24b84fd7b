package org.hyperstat.topic.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.hyperstat.exercise.Critic;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Member;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.EquilibriumTerms;

/** A solved state that the student gives whole: its steps, and the rules by which later steps follow from those answers. */
public final class WholeState {
    /** The places within a stretch of a curved member at which its bulge is looked at. */
    private static final List<Double> SHARES = List.of(0.25, 0.5, 0.75);

    private final StateForm form;
    private final Response truth;
    private final Function<Quantity.Local, List<Slip>> slips;
    private final Map<Quantity.Local, Double> keys = new HashMap<>();
    private final Map<String, DiagramStep.Shape> shapes = new HashMap<>();
    private final List<String> fields = new ArrayList<>();

    /** {@code slips} gives the typical slips of any force of this state. */
    public WholeState(StateForm form, Response truth, Function<Quantity.Local, List<Slip>> slips) {
        this.form = form;
        this.truth = truth;
        this.slips = slips;
        for (Piece piece : form.pieces()) {
            Stream.of(piece.start(), piece.end()).forEach(this::addKey);
            double middle = momentAt(piece, (piece.from() + piece.to()) / 2);
            shapes.put(piece.id(), DiagramStep.Shape.through(key(piece.start()), middle, key(piece.end())));
        }
        form.numbers().keySet().forEach(this::addKey);
        fields.addAll(form.diagramFields());
        fields.addAll(form.numbers().values());
    }

    /**
     * The rules for a value that is worked out from these states as the student gave them, one for each way to read them.
     *
     * @param others further fields that the formula reads
     * @param formula gets the student's states in the same order
     */
    public static List<Rule> rules(
            List<WholeState> states, List<String> others, ToDoubleBiFunction<List<Response>, Rule.Known> formula) {
        List<String> inputs = Stream.concat(states.stream().flatMap(state -> state.fields.stream()), others.stream())
                .distinct()
                .toList();
        return Stream.of(Interpolation.values())
                .map(way -> new Rule(inputs, known -> {
                    List<Response> own = new ArrayList<>();
                    for (WholeState state : states) {
                        StateErrors errors = new StateErrors(state, known);
                        if (errors.isLeftEmpty()) {
                            return Double.NaN;
                        }
                        own.add(new OwnState(state, errors, way));
                    }
                    return formula.applyAsDouble(own, known);
                }))
                .toList();
    }

    public List<Step> steps() {
        return form.steps(new Keys());
    }

    public StateForm form() {
        return form;
    }

    Response truth() {
        return truth;
    }

    double key(Quantity.Local asked) {
        return Objects.requireNonNull(keys.get(asked));
    }

    String field(Quantity.Local number) {
        return Objects.requireNonNull(form.numbers().get(number));
    }

    DiagramStep.Shape shape(Piece piece) {
        return Objects.requireNonNull(shapes.get(piece.id()));
    }

    /**
     * The signs of the bulges that are right. On a curved member a stretch can have a point of inflection, and looks
     * different over the chord and along the axis, so every bulge that shows in either picture is.
     */
    Set<Double> shapes(Piece piece) {
        Set<Double> right = new TreeSet<>(Set.of(shape(piece).bulge()));
        Member member = piece.member();
        if (!member.axis().isStraight()) {
            Curve alongAxis = Grid.ofAxis(member, List.of()).runningIntegral(s -> 1);
            double start = key(piece.start());
            double end = key(piece.end());
            for (double share : SHARES) {
                double s = piece.from() + share * piece.length();
                double ofAxis = (alongAxis.at(s) - alongAxis.at(piece.from()))
                        / (alongAxis.at(piece.to()) - alongAxis.at(piece.from()));
                for (double part : List.of(share, ofAxis)) {
                    right.add(DiagramStep.Shape.through(0, momentAt(piece, s) - start - part * (end - start), 0)
                            .bulge());
                }
            }
        }
        return right;
    }

    private double momentAt(Piece piece, double s) {
        return truth.value(Quantity.atSection(piece.member().name(), Component.M, Place.at(s)));
    }

    private void addKey(Quantity.Local force) {
        keys.put(force, Value.of(truth.value(force)).key());
    }

    /** A number beside a diagram follows from that diagram, and one in a table from the bars before it. */
    private List<Rule> withinTheState(Quantity.Local force) {
        List<Quantity.Local> earlier = form.numbers().keySet().stream()
                .takeWhile(other -> !other.equals(force))
                .toList();
        List<String> inputs = new ArrayList<>(form.diagramFields());
        earlier.forEach(other -> inputs.add(field(other)));
        List<Rule> rules = new ArrayList<>();
        if (form.pieces().isEmpty() && force instanceof Quantity.AtSection bar) {
            rules.addAll(new JointRules(this, earlier).of(bar));
        } else {
            rules.add(new Rule(inputs, known -> {
                StateErrors errors =
                        new StateErrors(this, field -> inputs.contains(field) ? known.of(field) : Double.NaN);
                return key(force) + new JointBalance(form.structure(), errors, Interpolation.SMOOTH).errorOf(force);
            }));
        }
        // A wrong reaction, or a unit load of another size, makes several forces too large by one factor.
        earlier.stream()
                .filter(other -> key(other) != 0)
                .findFirst()
                .ifPresent(first -> rules.add(Rule.of(field(first), key(force) / key(first))));
        return key(force) == 0
                ? rules
                : rules.stream().map(WholeState::withoutZero).toList();
    }

    /** A table of zeros is in equilibrium at most joints, and takes no calculation. */
    private static Rule withoutZero(Rule rule) {
        return new Rule(rule.inputs(), known -> {
            double result = rule.formula().applyAsDouble(known);
            return Double.isFinite(result) && Value.of(result).key() != 0 ? result : Double.NaN;
        });
    }

    private final class Keys implements StateForm.Values {
        private final Critic ofDiagram = typed -> new StateFaults(WholeState.this, typed).inDiagram();

        @Override
        public Value of(Quantity.Local force) {
            return plain(force)
                    .from(() -> withinTheState(force))
                    .inState(typed -> new StateFaults(WholeState.this, typed).in(force));
        }

        @Override
        public DiagramStep.Stretch stretch(Piece piece, Text label) {
            return new DiagramStep.Stretch(
                    piece.id(),
                    label,
                    piece.member().name(),
                    piece.from(),
                    piece.to(),
                    plain(piece.start()).inState(ofDiagram),
                    plain(piece.end()).inState(ofDiagram),
                    shape(piece),
                    Value.of(shape(piece).bulge())
                            .from(() ->
                                    shapes(piece).stream().map(Rule::constant).toList()));
        }

        private Value plain(Quantity.Local force) {
            return Value.of(key(force))
                    .withTerms(() -> new EquilibriumTerms(form.structure(), truth).of(force))
                    .withSlips(() -> slips.apply(force));
        }
    }
}
