package org.hyperstat.app.grading.insight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResemblanceTest {
    private static final List<String> STEPS = List.of("a", "b", "c", "d", "e");

    /** Its keys lie between 10 and 100, where accidents are more likely than in real tasks. */
    private static Map<String, Double> variant(Dice dice) {
        Map<String, Double> keys = new HashMap<>();
        STEPS.forEach(step -> keys.put(step, dice.sign() * Math.pow(10, dice.stepped(1, 2, 0.0001))));
        return keys;
    }

    private static List<ComparableAnswers.Miss> misses(Map<String, Double> typed, int count, boolean fresh) {
        return STEPS.stream()
                .limit(count)
                .map(step -> new ComparableAnswers.Miss(step, 1.004 * Objects.requireNonNull(typed.get(step)), fresh))
                .toList();
    }

    /** Everybody has every answer wrong, and nobody has copied. */
    private static List<ComparableAnswers> honestClass(int size) {
        Dice dice = new Dice(size);
        return new ArrayList<>(IntStream.range(0, size)
                .mapToObj(id -> new ComparableAnswers(id, variant(dice), misses(variant(dice), 5, true)))
                .toList());
    }

    private static List<ResemblanceSearch.Match> withCopier(
            List<ComparableAnswers> scripts, List<ComparableAnswers.Miss> misses) {
        return ResemblanceSearch.among(Stream.concat(
                        scripts.stream(), Stream.of(new ComparableAnswers(-1, variant(new Dice(-1)), misses)))
                .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 600, 2000})
    void onlyTheCopyIsFoundAmongAnyNumberOfWrongAnswers(int size) {
        List<ComparableAnswers> scripts = honestClass(size);
        assertThat(withCopier(scripts, misses(scripts.get(7).keys(), 5, true)))
                .singleElement()
                .satisfies(match -> {
                    assertThat(match.script().attemptId()).isEqualTo(-1);
                    assertThat(match.sources()).containsExactly(7L);
                    assertThat(match.fits()).hasSize(5);
                });
    }

    @Test
    void whatTellsInASmallClassIsChanceInALargeOne() {
        List<ComparableAnswers> few = honestClass(20);
        List<ComparableAnswers> many = honestClass(2000);
        assertThat(withCopier(few, misses(few.get(7).keys(), 3, true))).hasSize(1);
        assertThat(withCopier(many, misses(many.get(7).keys(), 3, true))).isEmpty();
    }

    @Test
    void twoFitsAndTheConsequencesOfOneSlipAreNoHint() {
        List<ComparableAnswers> scripts = honestClass(10);
        assertThat(withCopier(scripts, misses(scripts.get(7).keys(), 2, true))).isEmpty();
        assertThat(withCopier(scripts, misses(scripts.get(7).keys(), 5, false))).isEmpty();
    }

    @Test
    void keysThatManyVariantsShareAreNoHint() {
        List<ComparableAnswers> scripts = honestClass(20);
        Map<String, Double> common = scripts.get(7).keys();
        IntStream.range(20, 40).forEach(id -> scripts.add(new ComparableAnswers(id, common, List.of())));
        assertThat(withCopier(scripts, misses(common, 5, true))).isEmpty();
    }
}
