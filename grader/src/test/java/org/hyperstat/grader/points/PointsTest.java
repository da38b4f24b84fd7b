package org.hyperstat.grader.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.MarkingVersion;
import org.hyperstat.grader.Result;
import org.hyperstat.grader.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointsTest {
    private static final Exercise BEAM = Catalogue.variant(
                    Code.read("force-beam-2a-17").orElseThrow())
            .orElseThrow()
            .exercise();

    @ParameterizedTest
    @CsvSource({"0.125, 0.13", "0.135, 0.14", "1.005, 1.01", "0.6749999999999999, 0.68", "0.67499, 0.67", "3, 3"})
    void aHalfIsRoundedUpWhateverTheNoise(double points, double shown) {
        assertThat(Points.rounded(points)).isEqualTo(shown);
    }

    @Test
    void sumsAreDecimal() {
        assertThat(Points.sum(DoubleStream.of(0.1, 0.2))).isEqualTo(0.3);
    }

    /** The clocks go forward on 28 March 2027, so that day has 23 hours. */
    @ParameterizedTest
    @CsvSource({
        "2027-03-27T22:00:00Z, 1",
        "2027-03-27T22:00:01Z, 0.8",
        "2027-03-28T21:00:00Z, 0.8",
        "2027-03-28T21:00:01Z, 0.6",
        "2027-04-28T00:00:00Z, 0"
    })
    void eachDayBegunOnTheClockCostsTheDeduction(Instant time, double credit) {
        Instant due = Instant.parse("2027-03-27T22:00:00Z");
        assertThat(new LatePolicy(0.2, true).creditAt(time, due, ZoneId.of("Europe/Berlin")))
                .isCloseTo(credit, within(1e-12));
    }

    @Test
    void rightAnswersEarnTheWholeTaskWhicheverStepsAreVoided() {
        Result right = Grader.mark(BEAM, BEAM.keys(), Rules.DEFAULT);
        Dice dice = new Dice(1);
        for (int i = 0; i < 200; i++) {
            double points = dice.stepped(0.01, 100, 0.01);
            int percent = dice.between(0, 100);
            Map<String, TaskWorth.Voiding> voided = BEAM.steps().stream()
                    .filter(step -> dice.chance(percent))
                    .collect(Collectors.toMap(Step::id, step -> new TaskWorth.Voiding(dice.chance(50), "")));
            assertThat(new TaskWorth(points, voided, Map.of())
                            .score(right, BEAM.keys())
                            .points())
                    .isEqualTo(points);
        }
    }

    @Test
    void anOverrideCountsBeforeAVoidedStep() {
        TaskWorth worth = new TaskWorth(
                BEAM.points(),
                Map.of("degree", new TaskWorth.Voiding(true, "")),
                Map.of("degree", new TaskWorth.StaffShare(0.25, "")));
        assertThat(worth.score(Grader.mark(BEAM, Answers.NONE, Rules.DEFAULT), Answers.NONE)
                        .points())
                .isEqualTo(0.25);
    }

    @Test
    void pointsBetweenAStepsWorthAndItsRoundedWorthAreAllOfIt() {
        StepScore eighth = TaskWorth.of(BEAM.points() / 8)
                .score(Grader.mark(BEAM, Answers.NONE, Rules.DEFAULT), Answers.NONE)
                .step("degree")
                .orElseThrow();
        assertThat(eighth.shareOf(0.13)).hasValue(1);
        assertThat(eighth.shareOf(0.127)).hasValue(1);
        assertThat(eighth.shareOf(0.0625)).hasValue(0.5);
        assertThat(eighth.shareOf(0.14)).isEmpty();
    }

    @Test
    void theMarkingVersionIsStoredWithRulesAndInherited() {
        Rules first = Rules.DEFAULT.withVersion(MarkingVersion.V1);
        assertThat(Rules.fromJson(first.toJson())).isEqualTo(first);
        assertThat(Rules.DEFAULT.withFollowThroughShare(0.5).over(first).version())
                .isEqualTo(MarkingVersion.V1);
        assertThatThrownBy(() -> MarkingVersion.numbered(99)).hasMessageContaining("newer release");
    }
}
