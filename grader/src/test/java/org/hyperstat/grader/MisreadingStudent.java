package org.hyperstat.grader;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.ModelAnalysis;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.file.StructureJson;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A student who misreads one given and then works without fault. It knows none of the grader's rules or misreadings: it
 * edits the problem's file, solves that with the reference solver, and rounds.
 */
final class MisreadingStudent {
    private static final List<String> AMOUNTS =
            List.of("Fx", "Fy", "Fz", "M", "qx", "qy", "qz", "qn", "T", "dT", "misfit", "ux", "uy", "r");

    private final Dice dice;
    private final int figures;

    /** The answers, and the diagnoses that would be true of them. */
    record Sheet(Answers answers, String kind, Set<String> trueDiagnoses) {}

    MisreadingStudent(Dice dice, int figures) {
        this.dice = dice;
        this.figures = figures;
    }

    /** Empty if the misread problem has no solution, or the exercise has no such given. */
    Optional<Sheet> misread(Variant variant) {
        ObjectNode stored = (ObjectNode) JsonMapper.shared().readTree(StoredProblem.write(variant.problem()));
        JsonNode file = stored.path("problem").path(stored.path("problem").has("grillage") ? "grillage" : "structure");
        String kind = dice.pick(
                List.of("load-forgotten", "load-reversed", "load-size", "load-other-end", "length", "stiffness"));
        if (stored.path("problem").has("bar")) {
            kind = "given";
            scale(
                    stored.path("problem").path("force"),
                    List.of(dice.pick(List.of("steady", "pulsating", "speed"))),
                    dice.oneOf(0.5, 0.8));
        } else if (!edit(file, kind)) {
            return Optional.empty();
        }
        Set<String> names = switch (kind) {
            case "length" -> Set.of("misread-width", "misread-height");
            case "load-reversed" ->
                Set.of("misread-load-reversed", "misread-sign-convention", "misread-moment-sign", "sign");
            case "stiffness" -> Set.of("misread-stiffness", "stiffness-ratio-ignored", "stiffness-ratio-inverted");
            case "load-forgotten" ->
                Set.of(
                        "misread-load-forgotten",
                        "load-left-out",
                        "settlement-term-left-out",
                        "temperature-term-left-out",
                        "misfit-term-left-out");
            default -> Set.of("misread-" + kind);
        };
        try {
            return Optional.of(new Sheet(
                    work(
                            variant.exercise(),
                            StoredProblem.read(stored.toString()).pose()),
                    kind,
                    names));
        } catch (RuntimeException unsolvable) {
            return Optional.empty();
        }
    }

    private boolean edit(JsonNode file, String kind) {
        List<JsonNode> loads = file.path("loads").valueStream().toList();
        if (kind.startsWith("load") && loads.size() < (kind.equals("load-forgotten") ? 2 : 1)) {
            return false;
        }
        return switch (kind) {
            case "load-forgotten" -> scale(dice.pick(loads), AMOUNTS, 0);
            case "load-reversed" -> scale(dice.pick(loads), AMOUNTS, -1);
            case "load-size" -> scale(dice.pick(loads), AMOUNTS, dice.oneOf(0.5, 0.6, 0.8, 1.25, 1.5, 2));
            case "load-other-end" -> fromOtherEnd(dice.pick(loads), file);
            case "stiffness" ->
                scale(
                        dice.pick(file.path("members").valueStream().toList()),
                        List.of("EI", "EA"),
                        dice.oneOf(0.5, 1.5, 2, 3));
            default -> lengthen(file.path("nodes").valueStream().toList());
        };
    }

    private static boolean scale(JsonNode owner, List<String> keys, double factor) {
        for (String key : keys) {
            JsonNode amount = owner.path(key);
            if (amount.isNumber()) {
                ((ObjectNode) owner).put(key, factor * amount.asDouble());
            } else if (amount instanceof ArrayNode ends) {
                ends.set(0, factor * ends.get(0).asDouble())
                        .set(1, factor * ends.get(1).asDouble());
            }
        }
        return true;
    }

    private static boolean fromOtherEnd(JsonNode load, JsonNode file) {
        if (!load.has("at") || !(StructureJson.read(file) instanceof Structure structure)) {
            return false;
        }
        ((ObjectNode) load)
                .put(
                        "at",
                        structure.member(load.path("member").asString()).length()
                                - load.path("at").asDouble());
        return true;
    }

    /** One dimension of a chain is read half a metre or a metre too long. */
    private boolean lengthen(List<JsonNode> nodes) {
        int axis = dice.between(0, 1);
        List<Double> rows = nodes.stream()
                .map(node -> node.get(axis).asDouble())
                .distinct()
                .sorted()
                .toList();
        if (rows.size() < 2) {
            return false;
        }
        double from = rows.get(dice.between(1, rows.size() - 1));
        double more = dice.oneOf(0.5, 1);
        nodes.stream()
                .filter(node -> node.get(axis).asDouble() >= from)
                .forEach(node -> ((ArrayNode) node).set(axis, node.get(axis).asDouble() + more));
        return true;
    }

    /** Answers the questions of the true exercise from the misread one. What that does not ask stays blank. */
    private Answers work(Exercise asked, Exercise misread) {
        Map<String, String> typed = new HashMap<>();
        StructuralModel model = misread.structure();
        for (RedundantsStep choice : asked.choicesOfRedundants()) {
            OwnPrimarySystem own = OwnPrimarySystem.drawn(choice, dice);
            boolean takesOwn =
                    asked.choicesOfRedundants().size() == 1 && choice.id().equals("redundants") && own.isValid();
            typed.put(choice.id(), RedundantsStep.write(takesOwn ? own.choice() : choice.key()));
            model = takesOwn ? ((Structure) model).withRedundants(own.choice()) : model;
        }
        ModelAnalysis analysis = ModelAnalysis.of(model);
        for (Step step : asked.steps()) {
            step.handle(
                    number -> number(number, misread, analysis).ifPresent(value -> typed.put(step.id(), write(value))),
                    choice -> misread.step(step.id()).ifPresent(same -> typed.putAll(same.keyFields())),
                    redundants -> {},
                    diagram -> diagram.stretches()
                            .forEach(stretch ->
                                    draw(diagram, stretch, (Structure) misread.structure(), analysis, typed)));
        }
        return new Answers(typed);
    }

    private static Optional<Double> number(NumberStep step, Exercise misread, ModelAnalysis whole) {
        Optional<NumberStep> same = misread.step(step.id()).flatMap(Step::asNumber);
        NumberStep.Source source = step.source();
        if (source == null) {
            return same.map(NumberStep::key);
        }
        Optional<ModelAnalysis> analysis = source.structure() == null
                ? Optional.of(whole)
                : same.map(other -> ModelAnalysis.of(other.source().structure()));
        return analysis.map(solved -> source.factor() * solved.value(source.quantity()));
    }

    private void draw(
            DiagramStep step,
            DiagramStep.Stretch stretch,
            Structure misread,
            ModelAnalysis analysis,
            Map<String, String> typed) {
        double to = stretch.to() == step.structure().member(stretch.member()).length()
                ? misread.member(stretch.member()).length()
                : stretch.to();
        double[] at = Stream.of(Place.at(stretch.from()), Place.at((stretch.from() + to) / 2), Place.before(to))
                .mapToDouble(place -> analysis.value(Quantity.atSection(stretch.member(), step.force(), place)))
                .toArray();
        double bulge = at[1] - (at[0] + at[2]) / 2;
        typed.put(stretch.startField(), write(at[0]));
        typed.put(stretch.endField(), write(at[2]));
        typed.put(stretch.shapeField(), Math.abs(bulge) < 1e-6 ? "straight" : bulge > 0 ? "curved+" : "curved-");
    }

    private String write(double value) {
        return Math.abs(value) < 1e-9
                ? "0"
                : BigDecimal.valueOf(value)
                        .round(new MathContext(figures))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
