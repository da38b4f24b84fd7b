package org.hyperstat.grader;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The sheets of students who do not work on their own problem. */
final class Guessing {
    private static final List<String> SIZES =
            List.of("Fx", "Fy", "Fz", "M", "qx", "qy", "qz", "qn", "T", "dT", "misfit", "ux", "uy", "r");

    private Guessing() {}

    /** For each field, the key that most of these exercises have. */
    static Answers commonest(List<Exercise> known) {
        Map<String, Map<String, Integer>> counts = new LinkedHashMap<>();
        known.forEach(exercise -> exercise.keys()
                .fields()
                .forEach((field, key) -> counts.computeIfAbsent(field, any -> new LinkedHashMap<>())
                        .merge(key, 1, Integer::sum)));
        Map<String, String> typed = new LinkedHashMap<>();
        counts.forEach((field, keys) -> typed.put(
                field,
                Collections.max(keys.entrySet(), Map.Entry.comparingByValue()).getKey()));
        return new Answers(typed);
    }

    /**
     * The numbers and diagrams of a faultless solution for invented givens: the same layout with other lengths, loads and
     * stiffnesses. This uses no rule of the grader. Empty if the problem has no loads, or its method refuses the changes.
     */
    static Optional<Answers> forInventedGivens(Variant variant, Dice dice) {
        JsonNode stored = JsonMapper.shared().readTree(StoredProblem.write(variant.problem()));
        JsonNode file = stored.path("problem").path(stored.path("problem").has("grillage") ? "grillage" : "structure");
        if (file.path("loads").isEmpty()) {
            return Optional.empty();
        }
        stretch(file.path("nodes"), 0, dice);
        stretch(file.path("nodes"), 1, dice);
        file.path("loads").forEach(load -> {
            double factor = factor(dice);
            change(load, SIZES, size -> factor * size);
        });
        // Equal members stay equal, or a symmetric frame would be refused.
        Map<Double, Double> stiffnesses = new HashMap<>();
        file.path("members")
                .forEach(member -> change(
                        member,
                        List.of("EI", "EA"),
                        old -> stiffnesses.computeIfAbsent(old, any -> factor(dice) * old)));
        try {
            Exercise other = StoredProblem.read(stored.toString()).pose();
            return Optional.of(numbersOf(other, other.keys()));
        } catch (RuntimeException refused) {
            return Optional.empty();
        }
    }

    /**
     * Invents the first half of the numbers and all that follow from no others, each of a plausible size and sign, and
     * carries them through without fault. No hand calculation covers all families, so this takes the exercise's formulas.
     * Where there is room it invents three, since one or two are slips to any reader.
     */
    static Answers inventedAndCarried(Exercise exercise, Dice dice) {
        List<Step> measured = exercise.steps().stream()
                .filter(step -> step.kind().isMeasured())
                .toList();
        if (measured.isEmpty()) {
            return Answers.NONE;
        }
        Set<String> early = measured.stream()
                .limit(Math.min(measured.size() - 1, Math.max(3, (measured.size() + 1) / 2)))
                .map(Step::id)
                .collect(Collectors.toSet());
        return numbersOf(exercise, SimulatedStudent.work(exercise, (field, worked, own) -> {
            boolean invents = field.step().kind().isMeasured()
                    && (early.contains(field.step().id())
                            || field.value().rules().isEmpty());
            return invents
                    ? new BigDecimal(factor(dice) * field.value().key(), new MathContext(3)).doubleValue()
                    : worked;
        }));
    }

    /** Counts and choices stay blank: whoever has them right has earned them. The model primary system then applies. */
    private static Answers numbersOf(Exercise exercise, Answers all) {
        return new Answers(exercise.steps().stream()
                .filter(step -> step.kind().isMeasured())
                .flatMap(step -> step.fields().stream())
                .collect(Collectors.toMap(field -> field, all::text)));
    }

    /** Lengthens each dimension along one axis by a factor of its own. Equal dimensions stay equal. */
    private static void stretch(JsonNode nodes, int axis, Dice dice) {
        List<Double> rows = nodes.valueStream()
                .map(node -> node.get(axis).asDouble())
                .distinct()
                .sorted()
                .toList();
        Map<Float, Double> lengths = new HashMap<>();
        List<Double> moved = new ArrayList<>(List.of(rows.get(0)));
        for (int i = 1; i < rows.size(); i++) {
            double length = lengths.computeIfAbsent(
                    (float) (rows.get(i) - rows.get(i - 1)),
                    old -> Math.ceil(4 * old * dice.stepped(1.1, 1.9, 0.01)) / 4);
            moved.add(moved.get(i - 1) + length);
        }
        nodes.forEach(node -> ((ArrayNode) node)
                .set(axis, moved.get(rows.indexOf(node.get(axis).asDouble()))));
    }

    private static double factor(Dice dice) {
        return dice.chance(50) ? dice.stepped(0.4, 0.85, 0.01) : dice.stepped(1.2, 2.5, 0.01);
    }

    private static void change(JsonNode owner, List<String> keys, DoubleUnaryOperator how) {
        for (String key : keys) {
            JsonNode amount = owner.path(key);
            if (amount.isNumber()) {
                ((ObjectNode) owner).put(key, how.applyAsDouble(amount.asDouble()));
            } else if (amount instanceof ArrayNode ends) {
                ends.set(0, how.applyAsDouble(ends.get(0).asDouble()))
                        .set(1, how.applyAsDouble(ends.get(1).asDouble()));
            }
        }
    }
}
