package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyperstat.grader.Marking.charged;
import static org.hyperstat.grader.SimulatedStudent.numbers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Options;
import org.hyperstat.exercise.Problem;
import org.hyperstat.exercise.ProblemWithOptions;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Quantity;
import org.junit.jupiter.api.Test;

/** In every family one mistake is charged once, and what is invented earns nothing further on. */
@ForEveryFamily
class FollowThroughContractTest {
    private final Family family;
    private final List<Variant> variants;

    FollowThroughContractTest(Sample sample) {
        family = sample.family();
        variants = sample.variants();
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
                if (diagnosis != null) {
                    assertThat(diagnosis.id()).as(what).isEqualTo(slip.id());
                    named++;
                }
            }
        }
        // The others lead to the same number as a second slip does, and then the grader rightly names none.
        assertThat(named).isPositive();
    }

    /** A small part of {@link FairnessBenchmark}, with the depths in turn. */
    @Test
    void oneMisreadingIsChargedOnceAndNamedAndNoDiagnosisIsFalse() {
        List<Depth> depths = family.depths();
        List<Variant> posed = variants.stream()
                .filter(variant -> variant.code().seed() <= Math.max(1, Sample.SEEDS / 4))
                .filter(variant -> !variant.exercise().misreadings().isEmpty())
                .map(variant ->
                        atDepth(variant, depths.get((int) (variant.code().seed() % depths.size()))))
                .toList();

        Fairness found = new Fairness(Rules.DEFAULT).of(posed, 1);

        assertThat(found.chargedOnce.sheets()).isGreaterThanOrEqualTo(posed.size() / 4);
        assertHolds(found.chargedOnce, 0.95);
        assertHolds(found.chargedOnceWithBlanks, 0.95);
        assertHolds(found.chargedOnceInHomework, 0.95);
        assertHolds(found.namedIfConfirmable, 0.9);
        assertHolds(found.chargedTwiceWithASlip, 0.9);
        assertHolds(found.trueOfAll(), 0.98);
    }

    private static Variant atDepth(Variant variant, Depth depth) {
        Problem problem = ProblemWithOptions.of(variant.problem(), Options.DEFAULT.with(depth));
        Code code = variant.code();
        return new Variant(
                new Code(code.family(), code.level(), code.revision(), code.seed(), Options.DEFAULT.with(depth)),
                problem,
                problem.pose());
    }

    /** So few sheets scatter about the target, so it is taken with two standard deviations. */
    private static void assertHolds(Share share, double target) {
        double expected = (1 - target) * share.sheets();
        assertThat(share.failures()).hasSizeLessThanOrEqualTo((int) (expected + 2 * Math.sqrt(expected * target)));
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
}
