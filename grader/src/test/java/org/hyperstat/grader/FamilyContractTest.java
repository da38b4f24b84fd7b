package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Problem;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.file.StructureJson;
import org.hyperstat.template.Template;
import org.hyperstat.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every family owes its students, over many seeds. {@code -Dfamily=REGEX} picks families and {@code -Dseeds=N} sets
 * the seeds for each level. The example templates take part under their file names; {@code -Dtemplates=DIR} takes others.
 */
@ParameterizedClass(name = "{0}")
@MethodSource("families")
class FamilyContractTest {
    private static final int SEEDS = Integer.getInteger("seeds", 12);
    private static final Path TEMPLATES = Path.of(System.getProperty("templates", "../examples/templates"));
    private static final Map<String, List<Variant>> DRAWN = new ConcurrentHashMap<>();

    private final Family family;
    private final List<Variant> variants;

    FamilyContractTest(String id) {
        family = Catalogue.family(id).orElseGet(() -> Template.read(TEMPLATES.resolve(id)));
        variants = DRAWN.computeIfAbsent(
                id,
                first -> Family.LEVELS.stream()
                        .flatMap(level -> variants(level, SEEDS).stream())
                        .toList());
    }

    static List<String> families() throws IOException {
        try (Stream<Path> files = Files.list(TEMPLATES)) {
            return Stream.concat(
                            Catalogue.families().stream().map(Family::id),
                            files.map(file -> file.getFileName().toString()).sorted())
                    .filter(id -> id.matches(System.getProperty("family", ".*")))
                    .toList();
        }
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
    void everyRuleReadsEarlierFieldsAndGivesTheKey() {
        for (Variant variant : variants) {
            Map<String, Double> keys = new HashMap<>();
            for (SimulatedStudent.Field field : SimulatedStudent.fields(variant.exercise())) {
                for (Rule rule : field.value().rules()) {
                    assertThat(keys.keySet())
                            .as("inputs of %s in %s", field.name(), variant.code())
                            .containsAll(rule.inputs());
                    double result = rule.formula()
                            .applyAsDouble(input -> rule.inputs().contains(input) ? keys.get(input) : Double.NaN);
                    // Putting redundants into an equation that lacks the wanted one gives no result; the first rule
                    // always does.
                    if (!Double.isNaN(result)
                            || rule.equals(field.value().rules().get(0))) {
                        assertThat(result)
                                .as("a rule of %s in %s", field.name(), variant.code())
                                .isCloseTo(field.value().key(), within(1e-6 * (1 + Math.abs(result))));
                    }
                }
                assertThat(keys.put(field.name(), field.value().key()))
                        .as("a second field %s in %s", field.name(), variant.code())
                        .isNull();
                assertThat(field.step().id()).matches("\\w+");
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

    @Test
    void oneMiscalculationCarriedThroughIsChargedOnce() {
        for (Variant variant : variants) {
            for (NumberStep step : numbers(variant.exercise())) {
                double slipped = step.kind() == Step.Kind.INTEGER ? step.key() + 1 : step.key() * 1.13;
                if (!Grader.accepted(variant.exercise(), step, Rules.DEFAULT).contains(slipped)) {
                    Answers answers = SimulatedStudent.work(
                            variant.exercise(),
                            (field, worked, own) -> field.name().equals(step.id()) ? slipped : worked);
                    assertThat(charged(variant, answers))
                            .extracting(Mark::step)
                            .as("%s with a slip in %s", variant.code(), step.id())
                            .containsExactly(step.id());
                }
            }
        }
    }

    @Test
    void aTypicalSlipIsChargedOnceAndGetsItsDiagnosis() {
        int made = 0;
        int named = 0;
        for (Variant variant : variants) {
            Map<String, List<Slip>> slips = new LinkedHashMap<>();
            SimulatedStudent.fields(variant.exercise())
                    .forEach(field ->
                            slips.put(field.name(), field.value().slips().get()));
            for (Slip slip : distinct(slips.values())) {
                Answers answers = SimulatedStudent.work(
                        variant.exercise(),
                        (field, worked, own) -> slips.get(field.name()).stream()
                                .filter(slip::isSameAs)
                                .findFirst()
                                .map(same -> same.result().formula().applyAsDouble(own))
                                .orElse(worked));
                List<Mark> charged = charged(variant, answers);
                if (charged.isEmpty() || showsNoWork(variant.exercise(), charged, answers)) {
                    continue;
                }
                String what = variant.code() + " with " + slip.id() + " " + slip.place();
                assertThat(charged).extracting(Mark::step).as(what).hasSize(1);
                Diagnosis diagnosis = charged.get(0).diagnosis();
                made++;
                if (diagnosis != null) {
                    assertThat(diagnosis.id()).as(what).isEqualTo(slip.id());
                    named++;
                }
            }
        }
        // The others lead to the same number as a second slip does, and then the grader rightly names none.
        assertThat(named).as("slips named, of %d", made).isPositive().isGreaterThan(made / 2);
    }

    @Test
    void anyValidPrimarySystemEarnsFullMarksAndNoInvalidOneIsAccepted() {
        Dice dice = new Dice(7);
        for (Variant variant : variants) {
            for (Step step : variant.exercise().steps()) {
                if (step instanceof RedundantsStep redundants) {
                    IntStream.range(0, 6)
                            .forEach(trial -> tryChoice(variant, redundants, OwnPrimarySystem.drawn(redundants, dice)));
                }
            }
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
    void inventedCoefficientsThatMakeTheRedundantsVanishEarnNoFollowThrough() {
        for (Variant variant : variants) {
            for (boolean byLoadTerms : List.of(true, false)) {
                Answers answers = SimulatedStudent.work(variant.exercise(), (field, worked, own) -> {
                    if (field.step() instanceof NumberStep step
                            && step.source() != null
                            && step.source().quantity() instanceof Quantity.Delta delta) {
                        return byLoadTerms
                                ? (delta.k() == 0 ? 0 : worked)
                                : (delta.i() == delta.k() && worked != 0 ? 7.77e9 : worked);
                    }
                    return worked;
                });
                assertThat(Grader.mark(variant.exercise(), answers, Rules.DEFAULT)
                                .marks())
                        .filteredOn(mark -> mark.verdict() == Verdict.FOLLOW_THROUGH)
                        .extracting(Mark::step)
                        .as("%s", variant.code())
                        .isEmpty();
            }
        }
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

    @Test
    void noLabelsCollideAndNoTextIsMissing() {
        Proofs proofs = new Proofs();
        proofs.read(family.id(), family.title(), family.summary());
        proofs.read(family.id(), family.method());
        variants.forEach(variant -> proofs.read(
                variant.code().toString(), variant.exercise(), variant.code().seed() <= SEEDS / 4));
        assertThat(proofs.faults()).isEmpty();
    }

    @Test
    void aStoredProblemOpensAsItWasIssued() {
        for (Variant variant : variants) {
            Problem opened = StoredProblem.read(StoredProblem.write(variant.problem()));
            assertThat(opened).isEqualTo(variant.problem());
            assertThat(opened.pose().keys()).isEqualTo(variant.exercise().keys());
        }
    }

    @Test
    void twoHundredSeedsGiveRealVariety() {
        Set<String> layouts = new HashSet<>();
        for (int level : Family.LEVELS) {
            List<Variant> many = variants(level, 200);
            assertThat(many.stream().map(Variant::problem).distinct().count())
                    .as("different exercises at level %d", level)
                    .isGreaterThanOrEqualTo(190);
            many.forEach(variant -> layouts.add(layout(variant.exercise().structure())));
        }
        // A template is one layout by its nature, and the pulsating bar one bar.
        assertThat(layouts)
                .hasSizeGreaterThanOrEqualTo(
                        family instanceof Template || family.id().equals("pulsating-bar") ? 1 : 8);
    }

    private void tryChoice(Variant variant, RedundantsStep step, OwnPrimarySystem own) {
        Answers answers = variant.exercise().keys().with(step.id(), RedundantsStep.write(own.choice()));
        if (own.isValid()) {
            assertAllCorrect(variant, answers.with(own.answers(variant.exercise())));
            Exercise chosen =
                    Grader.mark(variant.exercise(), answers, Rules.DEFAULT).exercise();
            assertThat(chosen.solution()).isNotEmpty();
            assertThat(chosen.points()).isEqualTo(variant.exercise().points());
            return;
        }
        Result result = Grader.mark(variant.exercise(), answers, Rules.DEFAULT);
        for (Part part : variant.exercise().parts()) {
            for (Step other : part.steps()) {
                boolean lost = other.id().equals(step.id()) || step.id().equals(part.follows());
                assertThat(result.mark(other.id()).orElseThrow().verdict())
                        .as("%s of %s with %s", other.id(), variant.code(), own.choice())
                        .isEqualTo(lost ? Verdict.WRONG : Verdict.CORRECT);
            }
        }
    }

    /** A slip that leads to zero or to an impossible value is taken as invented, and then nothing follows from it. */
    private static boolean showsNoWork(Exercise exercise, List<Mark> charged, Answers answers) {
        return charged.stream()
                .anyMatch(mark -> exercise.step(mark.step()).orElseThrow() instanceof NumberStep step
                        && step.kind() == Step.Kind.NUMBER
                        && step.value().slips().get().size() > 0
                        && (answers.text(step.id()).equals("0")
                                || (step.positive() && answers.text(step.id()).startsWith("-"))));
    }

    private static List<Slip> distinct(Collection<List<Slip>> slips) {
        List<Slip> distinct = new ArrayList<>();
        slips.stream().flatMap(List::stream).forEach(slip -> {
            if (distinct.stream().noneMatch(slip::isSameAs)) {
                distinct.add(slip);
            }
        });
        return distinct;
    }

    private List<Variant> variants(int level, int seeds) {
        return LongStream.rangeClosed(1, seeds)
                .mapToObj(seed -> Catalogue.variant(family, level, seed))
                .toList();
    }

    /** Members, supports and hinges, without any size. */
    private static String layout(StructuralModel model) {
        var file = StructureJson.write(model);
        return (file.path("members").propertyNames() + " " + file.path("supports") + file.path("hinges")
                        + (model instanceof Structure plane
                                ? plane.members().stream()
                                        .map(member ->
                                                Math.signum(member.direction().y()) + " "
                                                        + member.axis().shape())
                                        .toList()
                                : ""))
                .replaceAll(":[-\\d.]+", ":");
    }

    private static Answers everywhere(Exercise exercise, String guess) {
        return new Answers(numbers(exercise).stream().collect(Collectors.toMap(Step::id, step -> guess)));
    }

    private static List<NumberStep> numbers(Exercise exercise) {
        return exercise.steps().stream()
                .filter(NumberStep.class::isInstance)
                .map(NumberStep.class::cast)
                .toList();
    }

    private static boolean isMeasured(Step step) {
        return step.kind() == Step.Kind.NUMBER || step.kind() == Step.Kind.DIAGRAM;
    }

    private static List<Mark> charged(Variant variant, Answers answers) {
        return Grader.mark(variant.exercise(), answers, Rules.DEFAULT).marks().stream()
                .filter(mark -> mark.points() < mark.max())
                .toList();
    }

    private static void assertAllCorrect(Variant variant, Answers answers) {
        Result result = Grader.mark(variant.exercise(), answers, Rules.DEFAULT);
        assertThat(result.marks())
                .filteredOn(mark -> mark.verdict() != Verdict.CORRECT)
                .extracting(mark -> mark.step() + " " + mark.verdict())
                .as(() -> variant.code() + " with " + answers.fields())
                .isEmpty();
        assertThat(result.score()).isEqualTo(result.max());
    }
}
