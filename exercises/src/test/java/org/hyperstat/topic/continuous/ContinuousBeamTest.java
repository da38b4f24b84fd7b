package org.hyperstat.topic.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hyperstat.topic.continuous.BeamCases.key;
import static org.hyperstat.topic.continuous.BeamCases.named;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.KeyCheck;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.StructureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContinuousBeamTest {
    @Test
    void beyersBeamWithItsFirstSpanLoaded() {
        Exercise exercise = new ContinuousBeamProblem(named("three-span-first"), "AB", "B", true).pose();

        assertThat(key(exercise, "moment_1")).isCloseTo(-360.0 / 31, within(1e-9));
        assertThat(key(exercise, "moment_2")).isCloseTo(60.0 / 31, within(1e-9));
        assertThat(key(exercise, "peak_place")).isCloseTo(12 * (0.5 - 360.0 / 31 / 144), within(1e-9));
        KeyCheck.verify(exercise);
    }

    @ParameterizedTest
    @CsvSource({"AB, 1, 30, 93, 2.93", "BC, 1, 3, 16, 2.84", "BC, 2, 1, 6, 2.57", "CD, 1, 32, 93, 2.30"})
    void beyersFixedPoints(String span, int number, double above, double below, double distance) {
        Structure beam = named("three-span-first");
        Structure loaded = beam.withLoads(List.of(Load.Line.uniform(beam.member(span), Load.Direction.Y, -1)));
        Exercise exercise = new ContinuousBeamProblem(loaded, span, "B", true).pose();

        assertThat(key(exercise, "kappa_" + number)).isCloseTo(above / below, within(1e-9));
        assertThat(key(exercise, "fixed_point_" + number)).isCloseTo(distance, within(0.005));
    }

    /** The span is 6 long with EI = 1, so that δ₁₁ = 2μ and δ₁₂ = λ. */
    @ParameterizedTest
    @CsvSource({"haunch-rigid-ends, 0.8125, 0.6875", "haunch-linear, 1.4875, 0.9125", "haunch-quadratic, 1.36, 0.84"})
    void beyersHaunchFactors(String name, double near, double far) {
        HaunchFactors factors = HaunchFactors.of(named(name).member("AB"));

        assertThat(2 * factors.mu()).isCloseTo(near, within(1e-12));
        assertThat(factors.lambda()).isCloseTo(far, within(1e-12));
    }

    @Test
    void anElasticClampTakesItsShareOfTheFixedEndMoment() {
        ContinuousBeam beam = new ContinuousBeam(named("propped-elastic-clamp"));

        assertThat(beam.supportMoments(beam.loads()).get(0))
                .isCloseTo(-10 * 64 / 8.0 / (1 + 3 * 20_000 / (15_000 * 8.0)), within(1e-9));
    }

    @Test
    void thomsSeries() {
        assertThat(IntStream.rangeClosed(1, 13).mapToLong(EqualSpans::series))
                .containsExactly(
                        1L, 4L, 15L, 56L, 209L, 780L, 2911L, 10864L, 40545L, 151316L, 564719L, 2107560L, 7865521L);
    }

    @ParameterizedTest
    @CsvSource({"AB BC DE, moment_1, -1.91387559809", "BC CD EF, moment_2, -1.77990430622"})
    void thomsSmallestSupportMomentsOfFiveSpansByTheSeries(String loaded, String step, double published) {
        StructureBuilder beam = named("equal-spans").toBuilder().live(null);
        Pattern.compile(" ").splitAsStream(loaded).forEach(span -> beam.lineLoad(span, -1));
        Exercise exercise = new EqualSpansProblem(beam.build(), "BC").pose();

        assertThat(key(exercise, "series")).isEqualTo(209);
        assertThat(key(exercise, step)).isCloseTo(published, within(1e-9));
    }

    @Test
    void aLoadThatTheEquationsDoNotCoverIsRefused() {
        assertThatThrownBy(() -> new ContinuousBeam(named("three-span-settlement")))
                .isInstanceOf(StructureException.class)
                .hasMessageContaining("uniform loads");
    }

    @Test
    void theExamLevelHasHaunchesSpringsAndEqualSpans() {
        Family family = Catalogue.family("continuous-beam").orElseThrow();
        List<Exercise> drawn = LongStream.rangeClosed(1, 30)
                .mapToObj(seed -> Catalogue.variant(family, 3, seed).exercise())
                .toList();

        assertThat(drawn)
                .anyMatch(exercise -> exercise.step("mu_1").isPresent())
                .anyMatch(exercise -> exercise.step("series").isPresent())
                .anyMatch(exercise -> ((Structure) exercise.structure())
                        .supports().stream().anyMatch(support -> support.r() > 0 && Double.isFinite(support.r())));
    }
}
