package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import java.util.Random;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToleranceTest {
    @Test
    void theGraderAcceptsExactlyTheStatedRangeAlsoAtItsBounds() {
        Rules.InForce rules =
                Rules.DEFAULT.inForce(NumberStep.number("x", Text.EMPTY, Text.EMPTY, Unit.NONE, Value.of(1)));
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double key = trial % 10 == 0 ? 0 : random.nextGaussian() * Math.pow(10, random.nextInt(-6, 9));
            double largestLike = Math.abs(key) * random.nextInt(1, 40) + random.nextInt(2);
            Expectation expected = new Expectation(Value.of(key), Step.Kind.NUMBER, rules, largestLike, false);
            Range range = rules.tolerance().around(key, largestLike);
            double bound = (random.nextBoolean() ? range.low() : range.high()).doubleValue();
            double typed = bound * (1 + random.nextInt(-1, 2) * Math.pow(10, -random.nextInt(16)));
            assertThat(expected.matches(typed, key))
                    .as("%s for %s", typed, range)
                    .isEqualTo(range.contains(typed));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "default, 1.1, 1.111, true",
        "default, 1.1, 1.1111, false",
        "default, 1.1, 1.089, true",
        "default, -1.1, -1.0889, false",
        "default, 0, 0.005, true",
        "default, 0, 0.0051, false",
        "2%, 50, 51, true",
        "2%, 50, 51.01, false",
        "2%, 0, 0.001, false",
        "0.1, 0.2, 0.3, true",
        "0.1, 0.2, 0.31, false",
        "1% or 0.5, 10, 10.5, true",
        "1% or 0.5, 100, 101, true",
        "1% or 0.5, 100, 101.1, false",
        "3 figures, 1.2349, 1.23, true",
        "3 figures, 1.2349, 1.235, true",
        "3 figures, 1.2349, 1.24, false",
        "3 figures, 1.2349, 1.2, false",
        "3 figures, 12349, 12300, true",
        "2 figures, 0.0996, 0.10, true",
        "3 figures, 0, 0.004, true",
        "1 decimals, 22.25, 22.3, true",
        "1 decimals, 22.25, 22.2, true",
        "1 decimals, 22.26, 22.2, false",
        "exact, 3, 3, true",
        "exact, 3, 3.0001, false"
    })
    void boundsAreInclusiveAndDecimal(String tolerance, double key, double typed, boolean accepted) {
        assertThat(Tolerance.parse(tolerance).around(key, 5).contains(typed)).isEqualTo(accepted);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "default",
                "2.5%",
                "100",
                "2% or 0.5",
                "2% strict",
                "2% or 0.5 strict",
                "3 figures",
                "2 decimals",
                "exact"
            })
    void theWrittenFormIsReadBackAndDescribed(String written) {
        assertThat(Tolerance.parse(written)).hasToString(written);
        Text.LANGUAGES.forEach(
                language -> assertThat(Tolerance.parse(written).description().plain(language))
                        .isNotBlank());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-1%", "101%", "0 figures", "11 decimals", "roughly", "exact strict"})
    void nonsenseIsRefused(String written) {
        assertThatThrownBy(() -> Tolerance.parse(written)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theNearestRuleWins() {
        Rules course = Rules.DEFAULT
                .withTolerance(Tolerance.parse("5%"))
                .withFollowThroughShare(0.5)
                .withClose(new CloseBand(10, 0.5));
        Rules task = Rules.DEFAULT
                .withTolerance(Tolerance.parse("2%"))
                .withStep(
                        "b", Rules.DEFAULT.withTolerance(new Tolerance.Exact()).withClose(CloseBand.NONE));
        Rules all = task.over(Rules.DEFAULT).over(course);

        assertThat(all.inForce(step("a")))
                .isEqualTo(new Rules.InForce(Tolerance.parse("2%"), new CloseBand(10, 0.5), 0.5));
        assertThat(all.inForce(step("b"))).isEqualTo(new Rules.InForce(new Tolerance.Exact(), CloseBand.NONE, 0.5));
        assertThat(Rules.fromJson(all.toJson())).isEqualTo(all);
    }

    @Test
    void storedRulesOpen() {
        Rules stored = Rules.fromJson(
                "{\"tolerance\":\"2%\",\"close\":{\"percent\":5.0,\"share\":0.5},\"steps\":{\"a\":{\"followThrough\":0.25}}}");
        assertThat(stored.inForce(step("a")))
                .isEqualTo(new Rules.InForce(Tolerance.parse("2%"), new CloseBand(5, 0.5), 0.25));
    }

    private static NumberStep step(String id) {
        return NumberStep.number(id, Text.EMPTY, Text.EMPTY, Unit.KN, Value.of(1));
    }

    @ParameterizedTest
    @CsvSource({
        "default, V1, true",
        "1.5%, V2, true",
        "1.5% or 0.001, V2, true",
        "1.5% strict, V2, false",
        "1.5%, V1, false",
        "0.001, V2, false"
    })
    void aPercentageKeepsTheAllowanceForSmallValuesUnlessItIsStrict(
            String tolerance, MarkingVersion version, boolean accepted) {
        Rules.InForce rules = Rules.DEFAULT
                .withTolerance(Tolerance.parse(tolerance))
                .withVersion(version)
                .inForce(step("a"));
        Expectation small = new Expectation(Value.of(0.5), Step.Kind.NUMBER, rules, 200, false);

        assertThat(small.matches(0.7, 0.5)).isEqualTo(accepted);
        assertThat(small.matches(0.71, 0.5)).isFalse();
        assertThat(rules.description().plain(Locale.ENGLISH).contains("0.1 % of the largest"))
                .isEqualTo(accepted);
    }
}
