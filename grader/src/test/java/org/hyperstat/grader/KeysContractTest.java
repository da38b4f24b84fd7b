package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hyperstat.grader.Marking.assertAllCorrect;
import static org.hyperstat.grader.SimulatedStudent.numbers;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In every family the keys earn full marks, however they are arrived at, and guesses earn next to nothing. */
@ForEveryFamily
class KeysContractTest {
    private final List<Variant> variants;

    KeysContractTest(Sample sample) {
        variants = sample.variants();
    }

    @Test
    void theKeysEarnFullMarks() {
        variants.forEach(variant -> assertAllCorrect(variant, variant.exercise().keys()));
    }

    @Test
    void theKeysEarnFullMarksAsTheWorkedSolutionPrintsThem() {
        for (Variant variant : variants) {
            Exercise exercise = variant.exercise();
            List<String> printed = exercise.solution().stream()
                    .flatMap(passage -> passage.blocks().stream())
                    .filter(Block.Result.class::isInstance)
                    .map(block -> ((Block.Result) block).step())
                    .toList();
            assertThat(printed)
                    .as("results in the solution of %s", variant.code())
                    .containsExactlyInAnyOrderElementsOf(
                            exercise.steps().stream().map(Step::id).toList());
            for (Locale language : Text.LANGUAGES) {
                Answers copied = exercise.keys();
                for (NumberStep step : numbers(exercise)) {
                    String line = step.printed().plain(language);
                    copied = copied.with(step.id(), line.substring(line.lastIndexOf('=') + 1));
                }
                assertAllCorrect(variant, copied);
            }
        }
    }

    @Test
    void roundingEachResultToThreeFiguresCostsNothing() {
        for (Variant variant : variants) {
            assertAllCorrect(
                    variant,
                    SimulatedStudent.work(
                            variant.exercise(),
                            (field, worked, own) ->
                                    isMeasured(field.step()) ? SimulatedStudent.toThreeFigures(worked) : worked));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "1"})
    void oneAnswerEverywhereEarnsNextToNothing(String guess) {
        double share = variants.stream()
                .map(Variant::exercise)
                .filter(exercise -> exercise.steps().stream().anyMatch(step -> step.kind() == Step.Kind.NUMBER))
                .mapToDouble(exercise -> {
                    Result result = Grader.mark(exercise, everywhere(exercise, guess), Rules.DEFAULT);
                    List<Mark> marks = exercise.steps().stream()
                            .filter(step -> step.kind() == Step.Kind.NUMBER)
                            .map(step -> result.mark(step.id()).orElseThrow())
                            .toList();
                    return marks.stream().mapToDouble(Mark::points).sum()
                            / marks.stream().mapToDouble(Mark::max).sum();
                })
                .average()
                .orElse(0);
        assertThat(share).isLessThan(0.15);
    }

    @Test
    void noAnswerMakesTheGraderFail() {
        Dice dice = new Dice(3);
        List<String> nonsense = List.of(
                "0", "1", "-1", "1e300", "-1e300", "1e-300", "7", "", "?", "A.Fy, A.Fy", "Z.M", "9".repeat(300));
        for (Variant variant : variants) {
            for (int trial = 0; trial < 8; trial++) {
                Map<String, String> typed = new HashMap<>(Map.of("no such step", "1"));
                variant.exercise()
                        .keys()
                        .fields()
                        .forEach((field, key) -> typed.put(field, dice.chance(60) ? key : dice.pick(nonsense)));
                Result result = Grader.mark(variant.exercise(), new Answers(typed), Rules.DEFAULT);
                assertThat(result.score()).isBetween(0.0, variant.exercise().points());
                assertThat(result.max()).isEqualTo(variant.exercise().points());
            }
        }
    }

    private static Answers everywhere(Exercise exercise, String guess) {
        return new Answers(numbers(exercise).stream().collect(Collectors.toMap(Step::id, step -> guess)));
    }

    private static boolean isMeasured(Step step) {
        return step.kind() == Step.Kind.NUMBER || step.kind() == Step.Kind.DIAGRAM;
    }
}
