package org.hyperstat.topic.statics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.drawing.DiagramDrawing;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.topic.MethodFaults;

/**
 * Makes the steps that ask for results: single quantities, and diagrams to draw. Each follows from what the method
 * provides and, by equilibrium, from the results before it; so ask in the order of the form.
 */
public final class ResultSteps {
    private static final double POINTS_FOR_MOMENTS = 3;
    private static final double POINTS_FOR_OTHER_DIAGRAMS = 2;
    private static final double NO_BULGE = 1e-6;

    private final Structure structure;
    private final Response result;
    private final Function<Quantity, Value> method;
    private final EarlierForces earlier;
    private final Set<String> ids = new HashSet<>();

    /** {@code method} gives a quantity's key in {@link Symbols#unit}, with its rules from the method's own steps. */
    public ResultSteps(Structure structure, Response result, Function<Quantity, Value> method) {
        this.structure = structure;
        this.result = result;
        this.method = method;
        this.earlier = new EarlierForces(structure);
    }

    /** What a {@link Quantity.Local} or an extreme along a member measures. */
    public static Component component(Quantity quantity) {
        if (quantity instanceof Quantity.Local local) {
            return local.component();
        }
        if (quantity instanceof Quantity.AlongMember extreme) {
            return extreme.component();
        }
        throw new StructureException(MethodFaults.text("result", quantity));
    }

    public static double valueIn(Response response, Quantity quantity) {
        if (quantity instanceof Quantity.AlongMember extreme) {
            Curve curve = response.along(extreme.member(), extreme.component());
            return (extreme.bound() == Quantity.Bound.MAX ? curve.max() : curve.min()).value();
        }
        return response.value((Quantity.Local) quantity);
    }

    /** The drawing with the positive direction of the asked reactions and displacements; the dashed fibre gives the rest. */
    public static SystemDrawing marked(SystemDrawing drawing, Structure structure, List<Quantity> asked) {
        SystemDrawing marked = drawing;
        for (Quantity quantity : asked) {
            if (quantity instanceof Quantity.Local local
                    && (local instanceof Quantity.AtNode || local.component().isDisplacement())) {
                marked = marked.asked(local, Symbols.of(structure, local));
            }
        }
        return marked;
    }

    public NumberStep number(Quantity quantity) {
        Component component = component(quantity);
        String id = unused(Symbols.id(structure, quantity));
        Value value = method.apply(quantity);
        return NumberStep.number(
                        id,
                        Symbols.label(structure, quantity),
                        Symbols.of(structure, quantity),
                        Symbols.unit(component),
                        quantity instanceof Quantity.Local local ? earlier.add(id, local, value) : value)
                .being(quantity, Symbols.factor(component));
    }

    /** The diagram of M, V or N. Bars take part only in that of N. */
    public DiagramStep diagram(Component force) {
        String id = diagramId(force);
        List<DiagramStep.Stretch> stretches = new ArrayList<>();
        for (Member member : structure.members()) {
            List<Double> points =
                    member.isBar() && force != Component.N ? List.of() : Stretches.points(member, structure.loads());
            for (int i = 1; i < points.size(); i++) {
                stretches.add(stretch(
                        DiagramStep.stretchId(id, stretches.size() + 1),
                        member,
                        force,
                        points.get(i - 1),
                        points.get(i)));
            }
        }
        double points = force == Component.M ? POINTS_FOR_MOMENTS : POINTS_FOR_OTHER_DIAGRAMS;
        return new DiagramStep(
                id, Symbols.WORDS.text("diagram." + force), points, structure, force, Symbols.unit(force), stretches);
    }

    /** The part in which these diagrams are drawn. */
    public Part diagrams(List<Component> forces) {
        return Part.of(
                Symbols.WORDS.text("diagrams.heading"),
                Symbols.WORDS.text("diagrams.instruction"),
                forces.stream().map(this::diagram).toList());
    }

    /** The passage with the final diagrams, and the keys of those that were drawn. */
    public Passage finalDiagrams(List<Component> drawn) {
        boolean truss = structure.members().stream().allMatch(Member::isBar);
        List<Block.Illustration> pictures = new ArrayList<>();
        for (Component force : truss ? List.of(Component.N) : List.of(Component.M, Component.V, Component.N)) {
            if (drawn.contains(force) || carries(force)) {
                Drawing drawing = truss
                        ? DiagramDrawing.barForces(structure, result)
                        : DiagramDrawing.of(structure, result, force);
                pictures.add(new Block.Illustration(drawing, Symbols.WORDS.text("final." + force)));
            }
        }
        List<Block> blocks = new ArrayList<>(List.of(new Block.Illustrations(pictures)));
        drawn.forEach(force -> blocks.add(new Block.Result(diagramId(force))));
        return new Passage(Symbols.WORDS.text("final.heading"), blocks);
    }

    private boolean carries(Component force) {
        return structure.members().stream()
                .map(member -> result.along(member.name(), force))
                .anyMatch(curve -> Value.of(curve.max().value()).key() != 0
                        || Value.of(curve.min().value()).key() != 0);
    }

    private static String diagramId(Component force) {
        return "diagram_" + force;
    }

    private DiagramStep.Stretch stretch(String id, Member member, Component force, double from, double to) {
        Quantity.AtSection first = Quantity.atSection(member.name(), force, Stretches.after(from));
        Quantity.AtSection last = Quantity.atSection(member.name(), force, Stretches.before(member, to));
        Quantity.AtSection middle = Quantity.atSection(member.name(), force, Place.at((from + to) / 2));
        Value start = ordinate(id + ".start", first);
        Value end = ordinate(id + ".end", last);
        DiagramStep.Shape shape = DiagramStep.Shape.through(start.key(), result.value(middle), end.key());
        Value bulge =
                Value.of(shape.bulge()).from(() -> force == Component.M ? bulges(first, middle, last) : List.of());
        return new DiagramStep.Stretch(
                id, Stretches.label(member, from, to), member.name(), from, to, start, end, shape, bulge);
    }

    /** The shape that each of the method's ways gives a stretch, from its ordinates at these three sections. */
    private List<Rule> bulges(Quantity first, Quantity middle, Quantity last) {
        List<Rule> start = method.apply(first).rules();
        List<Rule> between = method.apply(middle).rules();
        List<Rule> end = method.apply(last).rules();
        return IntStream.range(0, Math.min(between.size(), Math.min(start.size(), end.size())))
                .mapToObj(way -> between.get(way).plus(-0.5, start.get(way)).plus(-0.5, end.get(way)))
                .map(bulge -> new Rule(bulge.inputs(), known -> {
                    double size = bulge.formula().applyAsDouble(known);
                    return Math.abs(size) < NO_BULGE ? 0 : Math.signum(size);
                }))
                .toList();
    }

    private Value ordinate(String field, Quantity.AtSection section) {
        Value value = earlier.add(field, section, method.apply(section));
        // A diagram drawn wholly on the other side is one slip, not one for each ordinate.
        Slip mirrored =
                Slip.of(Slip.SIGN, "diagram " + section.component(), Symbols.WORDS.text("slip.side"), -value.key());
        return value.withSlips(() ->
                Stream.concat(value.slips().get().stream(), Stream.of(mirrored)).toList());
    }

    private String unused(String id) {
        String candidate = id;
        for (int number = 2; !ids.add(candidate); number++) {
            candidate = id + "_" + number;
        }
        return candidate;
    }
}
