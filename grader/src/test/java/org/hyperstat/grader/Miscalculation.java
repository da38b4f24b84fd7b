package org.hyperstat.grader;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Problem;
import org.hyperstat.exercise.ProblemWithOptions;
import org.hyperstat.grader.MisreadingStudent.Sheet;
import org.hyperstat.grader.hand.HandStudent;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import tools.jackson.databind.json.JsonMapper;

/** One number of a sheet is miscalculated by an arbitrary amount, and a {@link HandStudent} carries it on. */
final class Miscalculation {
    private static final int EXACT = 13;
    private static final double SAME = 1e-7;

    private static final Map<String, String> FAMILY_OF_METHOD = Map.of(
            "force-method", "force-frame",
            "three-moments", "continuous-beam",
            "equal-spans", "continuous-beam",
            "slope-deflection", "storey-frame",
            "load-split", "symmetry-split");

    private final Sheet sheet;
    private final Dice dice;
    private final double factor;
    private Answers exact;

    /** @param carriedOn false if only that number is wrong, as when it is miscopied or nothing follows from it */
    record Slipped(Answers answers, boolean carriedOn) {}

    Miscalculation(Sheet sheet, Dice dice) {
        this.sheet = sheet;
        this.dice = dice;
        this.factor = Math.exp(dice.sign() * dice.between(500, 7000) / 10_000.0);
    }

    /** In any number after that step, or anywhere if there is no such step. Empty if none is left. */
    Optional<Slipped> after(String step) {
        List<String> ids = sheet.asked().steps().stream().map(any -> any.id()).toList();
        List<NumberStep> later = NumberStep.among(sheet.asked().steps()).stream()
                .filter(number -> number.kind().isMeasured() && ids.indexOf(number.id()) > ids.indexOf(step))
                .filter(number -> !sheet.answers().text(number.id()).matches("0?"))
                .toList();
        if (later.isEmpty()) {
            return Optional.empty();
        }
        String id = dice.pick(later).id();
        Answers miscopied = sheet.answers().with(id, SolvedSheet.write(factor * typed(sheet.answers(), id)));
        Optional<Answers> carried = exact().filter(exact -> !exact.text(id).isEmpty() && isAlone(id, exact))
                .flatMap(exact -> carrying(typed(exact, id)))
                .filter(answers -> changesNothingBefore(id, answers))
                .filter(answers -> !answers.text(id).isEmpty() && agree(typed(answers, id), typed(miscopied, id)));
        return Optional.of(new Slipped(carried.orElse(miscopied), carried.isPresent()));
    }

    /** In a reaction of the determinate system under its loads. Empty if that changes no answer. */
    Optional<Answers> inAReaction() {
        if (!(sheet.asked().structure() instanceof Structure structure)) {
            return Optional.empty();
        }
        ForceSolution solution = ForceMethod.solve(structure);
        // A reaction that equals another, or stands alone against a load, is not calculated on its own.
        List<Double> reactions = Stream.of(solution.state(0), solution.result())
                .map(state -> structure.supports().stream()
                        .flatMap(support -> support.reactions().stream()
                                .map(direction -> state.value(Quantity.atNode(support.node(), direction))))
                        .filter(reaction -> Math.abs(reaction) > 1e-6)
                        .toList())
                .filter(all -> all.size() > 1)
                .flatMap(all -> all.stream()
                        .filter(one ->
                                all.stream().filter(other -> isSame(one, other)).count() == 1))
                .filter(reaction -> structure.loads().stream()
                        .noneMatch(load -> load instanceof Load.AtNode on
                                && (isSame(on.fx(), reaction) || isSame(on.fy(), reaction))))
                .toList();
        return dice.shuffled(reactions).stream()
                .limit(2)
                .flatMap(reaction -> carrying(reaction).stream())
                .filter(answers -> !answers.equals(sheet.answers()))
                .findFirst();
    }

    /** The hand slips wherever it writes that value down, so an equal one elsewhere, or a common one, would be a second slip. */
    private boolean isAlone(String id, Answers exact) {
        double value = typed(exact, id);
        return new BigDecimal(value, new MathContext(8)).stripTrailingZeros().precision() > 2
                && NumberStep.among(sheet.asked().steps()).stream()
                        .filter(step ->
                                !step.id().equals(id) && !exact.text(step.id()).isEmpty())
                        .noneMatch(step -> isSame(typed(exact, step.id()), value));
    }

    private boolean changesNothingBefore(String id, Answers answers) {
        return sheet.asked().steps().stream()
                .takeWhile(step -> !step.id().equals(id))
                .flatMap(step -> step.fields().stream())
                .allMatch(field -> answers.text(field).equals(sheet.answers().text(field)));
    }

    /** An answer that the hand calculation takes at another section, as after a misread length, stays blank if it changes. */
    private Optional<Answers> carrying(double value) {
        return exact().flatMap(exact -> byHand(written -> isSame(written, value) ? factor * written : written)
                .map(slipped -> {
                    Map<String, String> changed = new HashMap<>();
                    sheet.asked().steps().stream()
                            .filter(step -> step.kind().isMeasured()
                                    && step.values().keySet().stream()
                                            .anyMatch(field ->
                                                    !slipped.text(field).equals(exact.text(field))))
                            .forEach(step -> {
                                boolean asksTheSame = step.values().keySet().stream()
                                        .allMatch(field -> !exact.text(field).isEmpty()
                                                && !sheet.answers().text(field).isEmpty()
                                                && agree(typed(exact, field), typed(sheet.answers(), field)));
                                if (asksTheSame) {
                                    step.values()
                                            .keySet()
                                            .forEach(field ->
                                                    changed.put(field, SolvedSheet.write(typed(slipped, field))));
                                } else {
                                    step.fields().forEach(field -> changed.put(field, ""));
                                }
                            });
                    return sheet.answers().with(changed);
                }));
    }

    private Optional<Answers> exact() {
        if (exact == null) {
            exact = byHand(DoubleUnaryOperator.identity()).orElse(Answers.NONE);
        }
        return Optional.of(exact).filter(answers -> !answers.equals(Answers.NONE));
    }

    /** Empty where there is no hand calculation, as for a convention or for an unusual template. */
    private Optional<Answers> byHand(DoubleUnaryOperator slip) {
        if (sheet.solved() == null) {
            return Optional.empty();
        }
        try {
            Problem plain = sheet.solved() instanceof ProblemWithOptions issued ? issued.problem() : sheet.solved();
            String method = JsonMapper.shared()
                    .readTree(StoredProblem.write(plain))
                    .path("method")
                    .asString();
            Exercise worked = MisreadingStudent.forOwnChoice(sheet.asked(), sheet.solved());
            Variant variant =
                    new Variant(new Code(FAMILY_OF_METHOD.getOrDefault(method, method), 1, 1, 1), plain, worked);
            return Optional.of(new HandStudent(EXACT, Dice.of(sheet.kind(), Double.hashCode(factor)), slip)
                    .answers(variant, worked));
        } catch (RuntimeException beyondTheHand) {
            return Optional.empty();
        }
    }

    private static boolean isSame(double one, double other) {
        return Math.abs(Math.abs(one) - Math.abs(other)) <= SAME * Math.abs(other);
    }

    private static boolean agree(double exact, double rounded) {
        return Math.abs(exact - rounded) <= 1.5e-3 * Math.abs(exact) + 1e-8;
    }

    private static double typed(Answers answers, String field) {
        return Double.parseDouble(answers.text(field));
    }
}
