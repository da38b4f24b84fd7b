package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.RedundantsStep;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgressTest {
    private static final String DEGREE = "degree";
    private static final String CHOICE = "redundants";
    private static final String DELTA = "delta_1_1";
    private static final String LOAD_TERM = "delta_1_0";
    private static final String X = "X_1";
    private static final String REACTION = "A_Fy";

    /** A beam with one redundant. */
    private static final Exercise BEAM = exercise("force-beam", 1, 2);

    private static final Answers KEYS = BEAM.keys();
    private static final Answers SYSTEM = keys(DEGREE, CHOICE);

    private static Exercise exercise(String family, int level, long seed) {
        return Catalogue.variant(Catalogue.family(family).orElseThrow(), level, seed)
                .exercise();
    }

    private static Answers keys(String... steps) {
        Answers some = Answers.NONE;
        for (String step : steps) {
            some = some.with(BEAM.step(step).orElseThrow().keyFields());
        }
        return some;
    }

    private static String times(double factor, String step) {
        return Double.toString(factor * Double.parseDouble(KEYS.text(step)));
    }

    private static Progress start(@Nullable Integer tries, double penalty) {
        return new Progress(BEAM, Rules.DEFAULT, new TryPolicy(tries, penalty));
    }

    private static Progress checked(Progress start, Answers... checks) {
        Progress progress = start;
        for (Answers typed : checks) {
            progress = progress.check(typed, 1);
        }
        return progress;
    }

    private static Mark counted(Progress progress, String step) {
        return progress.result().mark(step).orElseThrow();
    }

    private static Standing standing(Progress progress, String step, Answers typed) {
        return progress.standing(BEAM.step(step).orElseThrow(), progress.inForce(typed));
    }

    /** A choice of one redundant, other than the model one, that has that outcome. */
    private static String otherChoice(Class<? extends RedundantsStep.Choice> outcome) {
        RedundantsStep step = (RedundantsStep) BEAM.step(CHOICE).orElseThrow();
        return step.releases().candidates().stream()
                .map(candidate -> candidate.released().toString())
                .filter(choice -> !choice.equals(KEYS.text(CHOICE)) && outcome.isInstance(step.examine(choice)))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    private static Answers keysFor(String choice) {
        return Grader.mark(BEAM, Answers.NONE.with(CHOICE, choice), Rules.DEFAULT)
                .exercise()
                .keys();
    }

    @Test
    void allKeysInOneCheckEarnAllPoints() {
        assertThat(start(1, 0.5).check(KEYS, 1).result().score()).isEqualTo(BEAM.points());
    }

    @Test
    void blankUnreadableAndUnchangedAnswersCostNoTry() {
        Progress progress = checked(
                start(3, 0),
                Answers.NONE.with(REACTION, " "),
                Answers.NONE.with(REACTION, "12 +"),
                Answers.NONE.with(REACTION, "1234,5"),
                Answers.NONE.with(REACTION, "2469/2 kN"),
                Answers.NONE);
        assertThat(progress.tries(REACTION)).isEqualTo(1);
    }

    @Test
    void aStepWithoutTriesKeepsItsLastAnswerEvenAtTheHandIn() {
        Progress progress = checked(
                start(2, 0), Answers.NONE.with(REACTION, "1000"), Answers.NONE.with(REACTION, "2000"), keys(REACTION));
        assertThat(progress.inForce(keys(REACTION)).text(REACTION)).isEqualTo("2000");
        assertThat(standing(progress, REACTION, keys(REACTION)).locked()).isTrue();
        assertThat(counted(progress.handIn(keys(REACTION), 1), REACTION).points())
                .isZero();
    }

    @Test
    void eachMissCostsThePenalty() {
        Progress progress = checked(
                start(null, 0.25),
                Answers.NONE.with(REACTION, "1000"),
                Answers.NONE.with(REACTION, "2000"),
                keys(REACTION));
        assertThat(counted(progress, REACTION).points())
                .isEqualTo(0.5 * counted(progress, REACTION).max());
    }

    @Test
    void onlyWhatIsGainedLateIsReduced() {
        Rules rules = Rules.DEFAULT.withClose(new CloseBand(10, 0.5));
        Progress progress = new Progress(BEAM, rules, TryPolicy.FREE)
                .check(keys(DEGREE).with(REACTION, times(1.05, REACTION)), 1)
                .check(keys(DEGREE, REACTION), 0.6);
        assertThat(counted(progress, DEGREE).points())
                .isEqualTo(counted(progress, DEGREE).max());
        assertThat(counted(progress, REACTION).points())
                .isCloseTo((0.5 + 0.6 * 0.5) * counted(progress, REACTION).max(), within(1e-12));
    }

    @Test
    void thePrimarySystemWaitsForTheDegreeWhichItWouldGiveAway() {
        Answers wrongDegree = KEYS.with(DEGREE, "2");
        Progress progress = start(3, 0).check(wrongDegree, 1);
        for (String waiting : List.of(CHOICE, DELTA, X)) {
            assertThat(standing(progress, waiting, wrongDegree).mark()).isNull();
            assertThat(progress.tries(waiting)).isZero();
        }
        assertThat(progress.mayShowPoints()).isFalse();
        assertThat(progress.check(KEYS, 1).result().score()).isEqualTo(BEAM.points());
    }

    @Test
    void fieldsOfTheGridLookAlikeWhetherTheExerciseHasThemOrNot() {
        Answers grid = Answers.NONE.with(DELTA, KEYS.text(DELTA)).with("delta_2_2", "1");
        Progress progress = start(3, 0).check(grid, 1);
        assertThat(BEAM.form(grid).stream()
                        .flatMap(part -> part.steps().stream())
                        .filter(step -> grid.fields().containsKey(step.id()))
                        .map(step -> progress.standing(step, grid))
                        .map(standing -> standing.mark() + standing.note().plain(Locale.ENGLISH)))
                .hasSize(2)
                .containsOnly("nullThis is checked once your primary system has been found valid.");
    }

    @Test
    void aDiagramWithAnUnreadableFieldTellsNothingAboutTheOthers() {
        Answers typed = keys("diagram_M").with("diagram_M.1.start", "?");
        Progress progress = start(1, 0).check(typed, 1);
        Mark shown =
                Objects.requireNonNull(standing(progress, "diagram_M", typed).mark());
        assertThat(shown.verdict()).isEqualTo(Verdict.UNREADABLE);
        assertThat(shown.stretches()).isEmpty();
        assertThat(progress.result().score()).isZero();
    }

    @Test
    void aLockedStepCannotBeProbedThroughTheStepsThatFollowFromIt() {
        Answers locked = SYSTEM.with(DELTA, times(1.7, DELTA));
        Answers probe = SYSTEM.with(DELTA, times(3, DELTA)).with(X, times(1 / 3.0, X));
        assertThat(counted(checked(start(1, 0), locked, probe), X).verdict()).isEqualTo(Verdict.WRONG);
    }

    @Test
    void correctingAnEarlierStepCostsALaterOneNeitherPointsNorATry() {
        Answers slipped = SYSTEM.with(DELTA, times(1.7, DELTA)).with(X, times(1 / 1.7, X));
        Answers corrected = slipped.with(DELTA, KEYS.text(DELTA));
        Progress progress = checked(
                new Progress(BEAM, Rules.DEFAULT.withFollowThroughShare(0.5), new TryPolicy(2, 0.25)),
                slipped,
                corrected);
        double max = counted(progress, X).max();
        assertThat(counted(progress, X).points()).isEqualTo(0.5 * max);
        assertThat(progress.tries(X)).isZero();
        assertThat(counted(progress.handIn(corrected, 1), X).points()).isEqualTo(0.5 * max);
        assertThat(counted(progress.check(KEYS, 1), X).points()).isEqualTo(max);
    }

    @Test
    void anAnswerFollowsThroughFromAnEarlierStepThatIsFilledInLater() {
        Answers first = SYSTEM.with(X, times(1 / 1.7, X));
        Progress progress = checked(start(1, 0.5), first, first.with(DELTA, times(1.7, DELTA)));
        assertThat(counted(progress, X).verdict()).isEqualTo(Verdict.FOLLOW_THROUGH);
        assertThat(counted(progress, X).points()).isEqualTo(counted(progress, X).max());
    }

    @Test
    void anotherPrimarySystemEndsThePointsOfTheOldOneAndKeepsItsMisses() {
        String other = otherChoice(RedundantsStep.Valid.class);
        Answers before = keys(DEGREE, CHOICE, DELTA, REACTION).with(LOAD_TERM, times(1.7, LOAD_TERM));
        Answers switched = before.with(CHOICE, other);
        Progress progress = checked(start(2, 0), before, switched, switched);
        assertThat(counted(progress, DELTA).points()).isZero();
        assertThat(counted(progress, REACTION).verdict()).isEqualTo(Verdict.CORRECT);
        assertThat(List.of(progress.tries(DELTA), progress.tries(LOAD_TERM))).containsExactly(0, 1);
        assertThat(progress.check(keysFor(other), 1).result().score()).isEqualTo(BEAM.points());
    }

    @Test
    void anInvalidChoiceLeavesTheValidOneInForce() {
        Answers good = keys(DEGREE, CHOICE, DELTA);
        Answers bad = good.with(CHOICE, otherChoice(RedundantsStep.Invalid.class));
        Progress before = start(2, 0).check(good, 1);
        Progress after = before.check(bad, 1);
        assertThat(after.result().score()).isEqualTo(before.result().score());
        assertThat(after.inForce(bad).text(CHOICE)).isEqualTo(KEYS.text(CHOICE));
    }

    @Test
    void aSystemThatWasPickedButNeverCheckedCostsNothingAtTheHandIn() {
        Answers fiddled = KEYS.with(CHOICE, otherChoice(RedundantsStep.Valid.class));
        assertThat(start(3, 0).check(KEYS, 1).handIn(fiddled, 1).result().score())
                .isEqualTo(BEAM.points());
    }

    @Test
    void askingForTheModelIsFinalAndClosesTheDegree() {
        Progress progress = start(null, 0)
                .askForModel(CHOICE, Answers.NONE.with(DEGREE, "3"), 1)
                .check(KEYS, 1)
                .handIn(KEYS, 1);
        double lost =
                counted(progress, DEGREE).max() + counted(progress, CHOICE).max();
        assertThat(progress.result().score()).isEqualTo(BEAM.points() - lost);
        assertThat(progress.inForce(KEYS).text(CHOICE)).isEqualTo(RedundantsStep.MODEL);
    }

    @Test
    void typingTheWordModelShowsNothing() {
        assertThat(start(null, 0).inForce(Answers.NONE.with(CHOICE, " Model ")).text(CHOICE))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"force-beam", "force-frame", "force-truss"})
    void aHandInWithoutChecksIsMarkedAsTheGraderMarksIt(String family) {
        Random random = new Random(family.hashCode());
        for (int seed = 0; seed < 6; seed++) {
            Exercise exercise = exercise(family, 2, seed);
            for (int round = 0; round < 5; round++) {
                Answers typed = spoilt(exercise, random);
                Result expected = Grader.mark(exercise, typed, Rules.DEFAULT);
                Result handedIn = new Progress(exercise, Rules.DEFAULT, TryPolicy.FREE)
                        .handIn(typed, 1)
                        .result();
                assertThat(handedIn.marks().stream().map(mark -> mark.verdict() + " " + mark.points()))
                        .as("%s", typed)
                        .containsExactlyElementsOf(expected.marks().stream()
                                .map(mark -> mark.verdict() + " " + mark.points())
                                .toList());
            }
        }
    }

    @Test
    void withOneSystemNoCheckLowersTheScoreOrPassesTheLimit() {
        Random random = new Random(5);
        for (int student = 0; student < 20; student++) {
            Progress progress = start(3, 0.1);
            for (int check = 0; check < 8; check++) {
                Progress next = progress.check(spoilt(BEAM, random).with(CHOICE, KEYS.text(CHOICE)), 1);
                assertThat(next.result().score()).isBetween(progress.result().score(), BEAM.points());
                assertThat(BEAM.steps()).allMatch(step -> next.tries(step.id()) >= 0 && next.tries(step.id()) <= 3);
                progress = next;
            }
        }
    }

    private static Answers spoilt(Exercise exercise, Random random) {
        Map<String, String> fields = new LinkedHashMap<>(exercise.keys().fields());
        fields.replaceAll((field, key) -> switch (random.nextInt(8)) {
            case 0 -> "";
            case 1 -> "?";
            case 2 -> field.equals(CHOICE) ? key + ", " + key : "-(" + key + ")";
            case 3 -> (1 + random.nextInt(3)) + ".5*(" + key + ")";
            default -> key;
        });
        return new Answers(fields);
    }
}
