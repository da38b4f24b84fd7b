package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Copying and guessing earn little. This is a quick part of what {@link Copying} measures. */
class CopyingTest {
    private static final Rules NEWEST = Rules.DEFAULT.withVersion(MarkingVersion.newest());

    private static Copying copying(String family, int level) {
        return new Copying(Catalogue.newest(family).orElseThrow(), level, Options.DEFAULT, NEWEST);
    }

    private static Variant variant(String code) {
        return Catalogue.variant(Code.read(code).orElseThrow()).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "degree-count, 1",
        "stability, 1",
        "kinematic-degree, 2",
        "unit-load, 1",
        "force-truss, 2",
        "symmetry-split, 1"
    })
    void theKeyOfTheNextSheetEarnsAQuarterAtMost(String family, int level) {
        List<Double> shares = copying(family, level).nextKeys("a sample secret");

        assertThat(shares).hasSize(Copying.SHEETS_OF_AN_EXAM - 1);
        assertThat(shares.stream().mapToDouble(share -> share).average().orElseThrow())
                .isLessThanOrEqualTo(0.25);
        assertThat(shares).filteredOn(share -> share >= 0.5).hasSizeLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"degree-count, 100", "stability, 100", "kinematic-degree, 100", "symmetry-split, 15"})
    void theCommonestAnswersEarnTwoFifthsAtMost(String family, int seeds) {
        for (int level : Family.LEVELS) {
            Copying copying = copying(family, level);
            assertThat(copying.commonest(copying.variants(seeds)))
                    .as("level %d", level)
                    .isLessThanOrEqualTo(0.4);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"virtual-displacement", "force-beam", "force-truss"})
    void inventedNumbersEarnAQuarterAtMost(String family) {
        Copying copying = copying(family, 1);
        List<Variant> variants = copying.variants(15);

        assertThat(copying.inventedGivens(variants).orElseThrow()).isLessThanOrEqualTo(0.25);
        assertThat(copying.inventedNumbers(variants).orElseThrow()).isLessThanOrEqualTo(0.25);
    }

    @Test
    void threeMiscountsWithNothingRightLeaveNoFollowThroughButTwoDo() {
        Exercise exercise = variant("stability-1b-9").exercise();
        assertThat(exercise.keys().fields().values()).containsExactly("6", "0", "3", "4", "3", "indeterminate", "held");
        Answers two = exercise.keys()
                .with("reactions", "5")
                .with("conditions", "3")
                .with("count", "-1")
                .with("verdict", "movable")
                .with("reason", "too-few");
        Answers three = two.with("members", "6").with("nodes", "7");

        assertThat(Grader.mark(exercise, two, NEWEST).score()).isEqualTo(6);
        assertThat(Grader.mark(exercise, three, NEWEST).score()).isZero();
    }

    @Test
    void aWrongStretchEarnsItsSideAndShapeOnlyWithAFooting() {
        Variant own = variant("force-frame-1a-1");
        Answers invented = Guessing.forInventedGivens(own, new Dice(1)).orElseThrow();
        Answers onlyTheDiagram = own.exercise().keys();
        for (String field : own.exercise().step("diagram_M").orElseThrow().fields()) {
            onlyTheDiagram = onlyTheDiagram.with(field, invented.text(field));
        }

        assertThat(wrongStretches(own.exercise(), onlyTheDiagram))
                .isNotEmpty()
                .allMatch(mark -> mark.points() > mark.max() / 2);
        assertThat(wrongStretches(own.exercise(), invented)).isNotEmpty().allMatch(mark -> mark.points() == 0);
    }

    private static List<Mark> wrongStretches(Exercise exercise, Answers answers) {
        return Grader.mark(exercise, answers, NEWEST).mark("diagram_M").orElseThrow().stretches().stream()
                .filter(mark -> mark.verdict() == Verdict.WRONG)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"force-frame-1a-1-full", "force-beam-2a-1-full", "force-truss-1a-1-full"})
    void oneWrongStateKeepsTheFootingAndInventedStatesDoNot(String code) {
        Exercise exercise = variant(code).exercise();

        Result one = withInventedStates(exercise, step -> step.startsWith("state_0"));
        Result all = withInventedStates(exercise, step -> step.startsWith("state_"));

        assertThat(one.marks())
                .filteredOn(mark -> mark.points() < mark.max())
                .isNotEmpty()
                .allMatch(mark -> mark.step().startsWith("state_0"));
        assertThat(one.mark("X_1").orElseThrow().verdict()).isEqualTo(Verdict.FOLLOW_THROUGH);
        assertThat(all.marks()).extracting(Mark::verdict).doesNotContain(Verdict.FOLLOW_THROUGH);
    }

    /** Each of their values is off by a factor of its own, and the rest is worked from them. */
    private static Result withInventedStates(Exercise exercise, Predicate<String> invented) {
        Dice dice = new Dice(1);
        Answers answers = SimulatedStudent.work(
                exercise,
                (field, worked, own) -> invented.test(field.step().id())
                        ? dice.stepped(1.15, 1.85, 0.01) * field.value().key()
                        : worked);
        return Grader.mark(exercise, answers, NEWEST);
    }
}
