package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.KeyCheck;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The depth full, in every family and example template that offers it. */
@ParameterizedClass(name = "{0}")
@MethodSource("samples")
class WholeStatesContractTest {
    private static final Map<Sample, List<Variant>> VARIANTS = new ConcurrentHashMap<>();

    private final Family family;
    private final List<Variant> variants;

    WholeStatesContractTest(Sample sample) {
        family = sample.family();
        variants =
                VARIANTS.computeIfAbsent(sample, first -> WrongStates.variants(family, Math.max(1, Sample.SEEDS / 3)));
    }

    static List<Sample> samples() throws IOException {
        return Sample.all().stream()
                .filter(sample -> sample.family().offers(WrongStates.FULL))
                .toList();
    }

    @Test
    void itIsTheSameProblemAndKeepsWhenStored() {
        for (Variant variant : variants) {
            Exercise usual = Catalogue.variant(
                            family, variant.code().level(), variant.code().seed())
                    .exercise();
            assertThat(variant.exercise().structure()).isEqualTo(usual.structure());
            assertThat(StoredProblem.read(StoredProblem.write(variant.problem()))
                            .pose()
                            .keys())
                    .isEqualTo(variant.exercise().keys());
            assertThat(variant.exercise().steps()).anyMatch(WrongStateStudent::isOfAState);
        }
    }

    @Test
    void theKeysOfAnyPrimarySystemAgreeWithBothSolversAndEarnFullMarks() {
        for (Variant variant : variants) {
            Exercise worked = WrongStates.withOwnChoice(
                    variant.exercise(), Dice.of(variant.code().toString(), 2));
            KeyCheck.verify(worked);
            Marking.assertAllCorrect(variant, worked.keys());
            assertThat(variant.exercise().formSteps(worked.keys()).stream().flatMap(step -> step.fields().stream()))
                    .as("the form of %s", variant.code())
                    .containsExactlyElementsOf(worked.keys().fields().keySet());
        }
    }

    @Test
    void everyRuleGivesTheKeyFromTheKeys() {
        for (Variant variant : variants) {
            Map<String, Value> values = new HashMap<>();
            for (Step step : variant.exercise().steps()) {
                step.asDiagram()
                        .ifPresent(diagram -> diagram.stretches()
                                .forEach(stretch -> values.put(stretch.shapeField(), stretch.bulge())));
                step.values().forEach((field, value) -> {
                    // A part of the equations can be singular, so of a redundant only the usual way must give a result.
                    for (Rule rule : field.matches(".*(X|eta)_\\d")
                            ? value.rules().stream().limit(1).toList()
                            : value.rules()) {
                        double result = rule.formula()
                                .applyAsDouble(input -> values.get(input).key());
                        assertThat(result)
                                .as("%s %s", variant.code(), field)
                                .isCloseTo(value.key(), within(1e-6 * (1 + Math.abs(value.key()))));
                    }
                    values.put(field, value);
                });
            }
        }
    }

    @Test
    void aWrongOrdinateCostsPointsInItsStateAlone() {
        assertThat(new WrongStates(variants, 2).overcharged()).isEmpty();
    }

    @Test
    void noAnswerMakesTheGraderFail() {
        Dice dice = new Dice(3);
        List<String> nonsense = List.of("0", "1", "1e300", "-1e300", "1e-300", "7", "", "?", "curved-", "A.Fy, A.Fy");
        for (Variant variant : variants) {
            for (int trial = 0; trial < 4; trial++) {
                Map<String, String> typed = new HashMap<>();
                variant.exercise()
                        .keys()
                        .fields()
                        .forEach((field, key) -> typed.put(field, dice.chance(70) ? key : dice.pick(nonsense)));
                assertThat(Grader.mark(variant.exercise(), new Answers(typed), Rules.DEFAULT)
                                .score())
                        .isBetween(0.0, variant.exercise().points());
            }
        }
    }

    @Test
    void theSolutionShowsEveryStepAndNoLabelsCollide() {
        Proofs proofs = new Proofs();
        for (Variant variant : variants) {
            Exercise exercise = variant.exercise();
            proofs.read(variant.code().toString(), exercise, false);
            assertThat(exercise.solution().stream()
                            .flatMap(passage -> passage.blocks().stream())
                            .filter(Block.Result.class::isInstance)
                            .map(block -> ((Block.Result) block).step()))
                    .containsExactlyInAnyOrderElementsOf(
                            exercise.steps().stream().map(Step::id).toList());
        }
        assertThat(proofs.faults()).isEmpty();
    }
}
