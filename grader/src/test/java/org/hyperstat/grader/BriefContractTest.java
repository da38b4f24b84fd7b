package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyperstat.grader.Marking.assertAllCorrect;
import static org.hyperstat.grader.Marking.charged;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Options;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.text.Figures;
import org.junit.jupiter.api.Test;

/**
 * In every family a brief exercise has at most twelve boxes, and is marked as fairly as the whole one. Its students work
 * through all the steps of the whole exercise, and hand in those that have a box.
 */
@ForEveryFamily
class BriefContractTest {
    private static final Options BRIEF = Options.DEFAULT.with(Depth.BRIEF);
    private static final int BOXES = 12;

    /** Each test has an instance of its own, and they share the draws. */
    private static final Map<Sample, List<Pair>> PAIRS = new ConcurrentHashMap<>();

    private final Sample sample;
    private final List<Pair> pairs;

    private record Pair(Exercise whole, Variant variant) {
        Exercise brief() {
            return variant.exercise();
        }

        Code code() {
            return variant.code();
        }
    }

    BriefContractTest(Sample sample) {
        this.sample = sample;
        pairs = PAIRS.computeIfAbsent(
                sample,
                first -> sample.variants().stream()
                        .filter(variant -> variant.code().seed() <= Math.max(1, Sample.SEEDS / 6))
                        .map(variant -> new Pair(
                                variant.exercise(),
                                Catalogue.variant(
                                        sample.family(),
                                        variant.code().level(),
                                        variant.code().seed(),
                                        BRIEF)))
                        .toList());
    }

    @Test
    void noFormHasMoreThanTwelveBoxesOrOneThatPaperLacks() {
        Dice dice = new Dice(5);
        for (Pair pair : pairs) {
            Exercise brief = pair.brief();
            List<String> onPaper = boxes(brief.formSteps(Answers.NONE));
            assertThat(onPaper).as("%s", pair.code()).isNotEmpty().hasSizeLessThanOrEqualTo(BOXES);
            assertThat(onPaper)
                    .containsAll(boxes(brief.steps()))
                    .containsAll(boxes(brief.withPrescribedRedundants().formSteps(Answers.NONE)));
            for (RedundantsStep choice : brief.choicesOfRedundants()) {
                for (String typed : anyChoices(choice, dice)) {
                    assertThat(onPaper)
                            .as("%s with %s", pair.code(), typed)
                            .containsAll(boxes(brief.formSteps(Answers.NONE.with(choice.id(), typed))));
                }
            }
        }
    }

    @Test
    void beforeAChoiceTheFormDoesNotTellTheDegree() {
        for (Pair pair : pairs) {
            for (RedundantsStep choice : pair.brief().choicesOfRedundants()) {
                for (Pair other : pairs) {
                    if (other.brief().step(choice.id()).isPresent()) {
                        assertThat(grid(other.brief(), choice)).isEqualTo(grid(pair.brief(), choice));
                    }
                }
            }
        }
    }

    @Test
    void itAsksTheSameAsTheWholeExerciseAndItsKeysEarnFullMarks() {
        for (Pair pair : pairs) {
            assertThat(pair.brief().structure()).isEqualTo(pair.whole().structure());
            assertThat(pair.brief().flaws()).isEqualTo(pair.whole().flaws());
            assertThat(pair.whole().keys().fields())
                    .containsAllEntriesOf(pair.brief().keys().fields());
            assertThat(pair.brief().steps())
                    .allMatch(step -> step.points()
                            == pair.whole().step(step.id()).orElseThrow().points());
            assertThat(pair.brief().parts())
                    .noneMatch(part -> part.steps().isEmpty() && part.drawings().isEmpty());
            assertAllCorrect(pair.variant(), pair.brief().keys());
        }
    }

    @Test
    void aStoredProblemAndACodeOpenAsTheyWereIssued() {
        for (Pair pair : pairs) {
            Answers keys = pair.brief().keys();
            assertThat(StoredProblem.read(StoredProblem.write(pair.variant().problem()))
                            .pose()
                            .keys())
                    .isEqualTo(keys);
            if (Catalogue.family(sample.toString()).isPresent()) {
                assertThat(Code.read(pair.code().toString()).flatMap(Catalogue::variant))
                        .map(opened -> opened.exercise().keys())
                        .contains(keys);
            }
        }
    }

    @Test
    void anOwnPrimarySystemEarnsFullMarksAndStaysBrief() {
        Dice dice = new Dice(7);
        for (Pair pair : pairs) {
            for (RedundantsStep choice : pair.brief().choicesOfRedundants()) {
                OwnPrimarySystem own = Stream.generate(() -> OwnPrimarySystem.drawn(choice, dice))
                        .filter(OwnPrimarySystem::isValid)
                        .findFirst()
                        .orElseThrow();
                Answers answers = pair.brief()
                        .keys()
                        .with(choice.id(), RedundantsStep.write(own.choice()))
                        .with(own.answers(pair.brief()));
                assertAllCorrect(pair.variant(), answers);
                assertThat(boxes(Grader.mark(pair.brief(), answers, Rules.DEFAULT)
                                .exercise()
                                .steps()))
                        .isEqualTo(boxes(pair.brief().steps()));
            }
        }
    }

    @Test
    void everyRuleReadsEarlierBoxesAndTheFirstGivesTheKey() {
        for (Pair pair : pairs) {
            Map<String, Double> keys = new HashMap<>();
            for (SimulatedStudent.Field field : SimulatedStudent.fields(pair.brief())) {
                double key = field.value().key();
                List<Rule> rules = field.value().rules();
                assertThat(keys.keySet())
                        .as("inputs of %s in %s", field.name(), pair.code())
                        .containsAll(Stream.concat(
                                        rules.stream(),
                                        field.value().slips().get().stream().map(Slip::result))
                                .flatMap(rule -> rule.inputs().stream())
                                .toList());
                if (!rules.isEmpty()) {
                    assertThat(rules.get(0).formula().applyAsDouble(keys::get))
                            .isCloseTo(key, within(1e-6 * (1 + Math.abs(key))));
                }
                keys.put(field.name(), key);
            }
        }
    }

    @Test
    void aMiscalculationCarriedThroughTheOmittedStepsIsChargedOnce() {
        for (Pair pair : pairs) {
            for (NumberStep step : SimulatedStudent.numbers(pair.brief())) {
                double slipped = step.kind().isCount() ? step.key() + 1 : step.key() * 1.13;
                if (!Grader.accepted(pair.brief(), step, Rules.DEFAULT).contains(slipped)) {
                    Answers answers = SimulatedStudent.work(
                            pair.whole(), (field, worked, own) -> field.name().equals(step.id()) ? slipped : worked);
                    assertThat(charged(pair.variant(), answers))
                            .extracting(Mark::step)
                            .as("%s with a slip in %s", pair.code(), step.id())
                            .containsExactly(step.id());
                }
            }
        }
    }

    /** Some slips lead to an impossible value, from which nothing follows at any depth. */
    @Test
    void aTypicalSlipInAnOmittedStepIsChargedOnceAsAtTheWholeDepth() {
        for (Pair pair : pairs) {
            for (Slip slip : slipsOfOmittedSteps(pair.brief())) {
                Answers answers = SimulatedStudent.work(
                        pair.whole(),
                        (field, worked, own) -> field.value().slips().get().stream()
                                .filter(slip::isSameAs)
                                .findFirst()
                                .map(same -> same.result().formula().applyAsDouble(own))
                                .orElse(worked));
                if (hasUnearnedZero(pair.brief(), answers)) {
                    continue;
                }
                int whole = WholeSheet.charged(Grader.mark(pair.whole(), answers, Rules.DEFAULT))
                        .size();
                assertThat(charged(pair.variant(), answers))
                        .extracting(Mark::step)
                        .as("%s with %s %s", pair.code(), slip.id(), slip.place())
                        .hasSizeLessThanOrEqualTo(Math.max(1, whole));
            }
        }
    }

    @Test
    void roundingTheOmittedResultsToFourFiguresCostsNothing() {
        for (Pair pair : pairs) {
            assertAllCorrect(
                    pair.variant(),
                    SimulatedStudent.work(pair.whole(), (field, worked, own) -> rounded(field, worked, 4)));
        }
    }

    /** The band has the size of the usual calculation's terms. One that covered every other way would be twice as often above 5 %. */
    @Test
    void onTheUsualWayThreeFiguresAreEnough() {
        for (Pair pair : pairs) {
            assertAllCorrect(pair.variant(), SimulatedStudent.work(pair.whole(), (field, worked, own) -> {
                List<Rule> rules = field.value().rules();
                return rounded(
                        field, rules.isEmpty() ? worked : rules.get(0).formula().applyAsDouble(own), 3);
            }));
        }
    }

    @Test
    void theSolutionStillShowsTheOmittedResultsAndNoTextIsMissing() {
        Proofs proofs = new Proofs();
        for (Pair pair : pairs.stream().filter(pair -> pair.code().seed() == 1).toList()) {
            List<Block> blocks = pair.brief().solution().stream()
                    .flatMap(passage -> passage.blocks().stream())
                    .toList();
            assertThat(blocks)
                    .filteredOn(Block.Result.class::isInstance)
                    .extracting(block -> ((Block.Result) block).step())
                    .containsExactlyInAnyOrderElementsOf(
                            pair.brief().steps().stream().map(Step::id).toList());
            assertThat(blocks)
                    .filteredOn(Block.Equation.class::isInstance)
                    .extracting(block -> ((Block.Equation) block).formula().plain(Locale.ENGLISH))
                    .containsAll(NumberStep.among(pair.brief().omittedSteps()).stream()
                            .map(step -> step.printed().plain(Locale.ENGLISH))
                            .toList());
            pair.brief().parts().forEach(part -> proofs.read(pair.code().toString(), part.instruction()));
        }
        assertThat(proofs.faults()).isEmpty();
    }

    /** A zero shows no work, so no slip explains it. */
    private static boolean hasUnearnedZero(Exercise brief, Answers answers) {
        return SimulatedStudent.numbers(brief).stream()
                .anyMatch(step -> step.key() != 0 && answers.text(step.id()).equals("0"));
    }

    private static double rounded(SimulatedStudent.Field field, double value, int figures) {
        return field.step().kind().isMeasured()
                ? Figures.rounded(value, figures).doubleValue()
                : field.value().key();
    }

    private static List<String> boxes(List<Step> steps) {
        return steps.stream().flatMap(step -> step.fields().stream()).toList();
    }

    private static List<String> grid(Exercise exercise, RedundantsStep choice) {
        return boxes(Part.stepsOf(exercise.form(Answers.NONE).stream()
                .filter(part -> choice.id().equals(part.follows())
                        && part.steps().stream().anyMatch(BriefContractTest::isEquation))
                .toList()));
    }

    /** Whether there is room for the states depends on the number of results, which the form shows anyway. */
    private static boolean isEquation(Step step) {
        return !step.id().contains("state");
    }

    /** Valid or not, of every length that can be read, and what is no list of redundants. */
    private static List<String> anyChoices(RedundantsStep step, Dice dice) {
        List<String> choices = new ArrayList<>(List.of(RedundantsStep.MODEL, "nonsense"));
        for (int count = 1; count <= RedundantsStep.MAX_REDUNDANTS; count++) {
            choices.add(RedundantsStep.write(Stream.generate(() ->
                            Redundant.of(dice.pick(step.releases().candidates()).released()))
                    .limit(count)
                    .toList()));
        }
        return choices;
    }

    private static List<Slip> slipsOfOmittedSteps(Exercise brief) {
        List<Slip> distinct = new ArrayList<>();
        NumberStep.among(brief.omittedSteps()).stream()
                .flatMap(step -> step.value().slips().get().stream())
                .forEach(slip -> {
                    if (distinct.stream().noneMatch(slip::isSameAs)) {
                        distinct.add(slip);
                    }
                });
        return distinct;
    }
}
