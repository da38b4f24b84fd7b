package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.Structure;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Rounding costs a student who makes no mistake nothing, and wrong numbers still cost their points. */
@ForEveryFamily
class RoundingContractTest {
    private static final int SEEDS = Math.max(1, Sample.SEEDS / 6);
    /** Simpson's rule with eight intervals is no closer to the integral. */
    private static final double ON_A_PARABOLA = 0.02;

    private final Sample sample;
    private List<Variant> variants;

    RoundingContractTest(Sample sample) {
        this.sample = sample;
    }

    /** Nobody has worked a template by hand, and counts are not rounded. */
    @BeforeEach
    void pickVariants() {
        assumeTrue(Catalogue.revisionsOf(sample.family().id()).contains(sample.family()));
        variants = Family.LEVELS.stream()
                .flatMap(level -> sample.variants(level, SEEDS).stream())
                .filter(Rounding::hasMeasuredNumbers)
                .toList();
        assumeTrue(!variants.isEmpty());
    }

    @Test
    void withManyFiguresTheHandCalculationGivesTheKeys() {
        for (Variant variant : variants) {
            double share = hasParabola(variant) ? ON_A_PARABOLA : 1e-6;
            for (Depth depth : sample.family().depths()) {
                RoundedSheet sheet = RoundedSheet.of(variant, depth, 1, 12);
                sheet.measured()
                        .forEach((field, value) -> assertThat(sheet.typed(field))
                                .as("%s of %s", field, sheet)
                                .isCloseTo(value.key(), within(share * (1 + sheet.largestLike(field)))));
            }
        }
    }

    @Test
    void fourFiguresCostNothingAndThreeHardlyEver() {
        for (Depth depth : sample.family().depths()) {
            Rounding found = new Rounding(variants, depth, Rules.DEFAULT);

            assertThat(found.doubted(4)).as(depth.toString()).isEmpty();
            assertThat(found.doubted(3)).as(depth.toString()).hasSizeLessThanOrEqualTo((int)
                    Math.ceil(0.02 * found.sheets()));
        }
    }

    @Test
    void aSlipOfATenthOfTheLargestLikeValueHardlyEverPasses() {
        assertThat(new Rounding(variants, Depth.STEPS, Rules.DEFAULT).passingBeside(0.1))
                .isLessThanOrEqualTo(0.05);
    }

    @Test
    void thePrintedRangeIsWhatTheGraderAccepts() {
        Exercise exercise = variants.get(variants.size() - 1).exercise();
        for (NumberStep step : NumberStep.among(exercise.steps())) {
            double margin =
                    Grader.accepted(exercise, step, Rules.DEFAULT).high().doubleValue() - step.key();
            if (step.kind().isMeasured() && margin > 0) {
                assertThat(verdict(exercise, step, step.key() + margin))
                        .as(step.id())
                        .isEqualTo(Verdict.CORRECT);
                assertThat(verdict(exercise, step, step.key() + 1.01 * margin))
                        .as(step.id())
                        .isEqualTo(Verdict.WRONG);
            }
        }
    }

    private static Verdict verdict(Exercise exercise, Step step, double typed) {
        return Grader.mark(exercise, exercise.keys().with(step.id(), Double.toString(typed)), Rules.DEFAULT)
                .mark(step.id())
                .orElseThrow()
                .verdict();
    }

    private static boolean hasParabola(Variant variant) {
        return variant.exercise().structure() instanceof Structure plane
                && plane.members().stream().anyMatch(member -> member.axis().shape() == Axis.Shape.PARABOLA);
    }
}
