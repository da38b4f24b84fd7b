package org.hyperstat.topic.arch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyperstat.catalogue.KeyCheck;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.solver.Analysis;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.Posed;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.work.WorkIntegral;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchExerciseTest {
    private static final Reference REFERENCE = Reference.ofBending(20_000);

    @Test
    void aTwoHingedSemicircleHasTheThrustPOverPi() {
        Structure arch = semicircle("pin", "{member: AB, at: 5, Fy: -60}", "A.Fx");

        assertThat(byClosedForms(arch, 1, 1)).isCloseTo(Math.PI * 125 / 2, within(1e-7));
        assertThat(-byClosedForms(arch, 1, 0) / byClosedForms(arch, 1, 1)).isCloseTo(60 / Math.PI, within(1e-7));
        assertThat(key(arch, "X_1")).isCloseTo(60 / Math.PI, within(1e-7));
    }

    @Test
    void underAUniformLoadItsThrustIsFourQrOverThreePi() {
        Structure arch = semicircle("pin", "{member: AB, qy: -12, projected: true}", "A.Fx");

        assertThat(-byClosedForms(arch, 1, 0) / byClosedForms(arch, 1, 1))
                .isCloseTo(4 * 12 * 5 / (3 * Math.PI), within(1e-7));
    }

    @Test
    void aClampedSemicircleUnderALoadAtItsCrown() {
        Structure arch = semicircle("fixed", "{member: AB, at: 5, Fy: -60}", "A.Fx, A.M, B.M");

        assertThat(key(arch, "X_1")).isCloseTo(60 * (4 - Math.PI) / (Math.PI * Math.PI - 8), within(1e-7));
    }

    /** Under the load M = Pr/π, and at the sides M = Pr (1/π − 1/2). */
    @Test
    void theRingSqueezedAlongADiameter() {
        Structure ring = Posed.published("ring")
                .withRedundants(Stream.of("AB.M@2", "AB.N@2", "AB.V@2")
                        .map(Redundant::parse)
                        .toList());

        assertThat(byClosedForms(ring, 1, 1)).isCloseTo(2 * Math.PI * 2, within(1e-7));
        assertThat(byClosedForms(ring, 2, 2)).isCloseTo(3 * Math.PI * 8, within(1e-7));
        assertThat(key(ring, "X_1")).isCloseTo(-4.36056273159, within(1e-7));
        assertThat(key(ring, "X_3")).isZero();
        assertThat(key(ring, "AB_M_end")).isCloseTo(7.63943726841, within(1e-7));
    }

    @Test
    void simpsonsRuleGivesTheParabolicArchItsLineOfThrust() {
        Structure arch = Posed.published("parabolic-arch").withRedundants(List.of(Redundant.parse("A.Fx")));
        SimpsonTable table = new SimpsonTable(arch.member("AB"), ForceMethod.solve(arch));

        assertThat(-table.delta(0) / table.delta(1)).isCloseTo(125, within(1e-7));
        assertThat(table.delta(1)).isCloseTo(key(arch, "delta_1_1"), withinPercentage(0.5));
    }

    /** With φ = 90° − θ, ∫ (r sin θ)² r dθ = πr³/2; over the chord it is 4r³/3. */
    @Test
    void theSlipsOfACurvedAxis() {
        ArchProblem problem = problem(semicircle("pin", "{member: AB, at: 5, Fy: -60}", "A.Fx"));

        assertThat(Posed.slipped(problem, "delta_1_1", "radius-left-out").get(0))
                .isCloseTo(Math.PI * 25 / 2, within(1e-7));
        assertThat(Posed.slipped(problem, "delta_1_1", "chord-for-arc").get(0)).isCloseTo(4 * 125 / 3.0, within(1e-7));
    }

    /** ∫ (r cos φ)² (1 − k sin² φ) r dφ = r³ π (1/2 − k/8) over a semicircle. */
    @Test
    void aVaultThatThickensTowardItsSpringings() {
        Structure arch = semicircle("pin", "{member: AB, at: 5, Fy: -60}", "A.Fx").toBuilder()
                .change("AB", member -> ArcStretch.tapered(member, 0.8))
                .build();

        assertThat(arch.member("AB").bendingFlexibility(0) * 20_000).isCloseTo(0.2, within(1e-12));
        assertThat(byClosedForms(arch, 1, 1)).isCloseTo(125 * Math.PI * 0.4, within(1e-7));
        assertThat(key(arch, "delta_1_1")).isCloseTo(125 * Math.PI * 0.4, within(1e-7));
        assertThat(Posed.slipped(problem(arch), "delta_1_1", "haunch-ignored").get(0))
                .isCloseTo(125 * Math.PI / 2, within(1e-7));
    }

    @Test
    void aCulvertsOrdinatesLieOnTheInfluenceLinesAndItsShearIsUncoupled() {
        for (Variant variant : Posed.variants("ring-arch", 3, 8)) {
            ArchProblem problem = (ArchProblem) variant.problem();
            assertThat(ArcStretch.taper(problem.vault())).isPositive();
            Analysis analysis = Analysis.of(problem.structure());
            for (int i = 1; i <= 3; i++) {
                double ordinate = analysis.influenceLine(
                                problem.structure().redundants().get(i - 1).released())
                        .ordinate(problem.vault().name(), Objects.requireNonNull(problem.unitForceAt()));
                assertThat(Posed.number(variant.exercise(), "eta_" + i).key()).isCloseTo(ordinate, within(1e-7));
            }
            assertThat(Posed.number(variant.exercise(), "delta_1_3").key()).isZero();
            assertThat(Posed.number(variant.exercise(), "delta_2_3").key()).isZero();
        }
    }

    /** Writing a solution holds every closed form against the work equation. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theClosedFormsAgreeWithTheKeysOfEveryDraw(int level) {
        for (Variant variant : Posed.variants("ring-arch", level, 40)) {
            assertThatCode(variant.exercise()::solution)
                    .as("%s", variant.code())
                    .doesNotThrowAnyException();
        }
    }

    private static Structure semicircle(String support, String load, String redundants) {
        return Posed.written("""
                nodes: {A: [0, 0], B: [10, 0]}
                members: {AB: {from: A, to: B, EI: 20000, arc: 5}}
                supports: {A: %1$s, B: %1$s}
                loads: [%2$s]
                redundants: [%3$s]
                """.formatted(support, load, redundants));
    }

    private static double byClosedForms(Structure structure, int i, int k) {
        ForceSolution solution = ForceMethod.solve(structure);
        WorkIntegral.State real = new WorkIntegral.State(solution.state(k), k == 0 ? structure.loads() : List.of());
        return new ClosedForms(structure, REFERENCE)
                .lines(solution.state(i), real).stream()
                        .mapToDouble(ClosedForms.Line::value)
                        .sum();
    }

    private static ArchProblem problem(Structure structure) {
        return new ArchProblem(structure, REFERENCE, List.of(Quantity.parse("AB.M@end")), null);
    }

    private static double key(Structure structure, String step) {
        Exercise exercise = problem(structure).pose();
        KeyCheck.verify(exercise);
        return Posed.number(exercise, step).key();
    }
}
