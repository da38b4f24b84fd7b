package org.hyperstat.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyperstat.solver.Written.BEAM;
import static org.hyperstat.solver.Written.TWO_SPANS;

import java.util.List;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Motion;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.PrimarySystem;
import org.hyperstat.solver.force.PrimarySystem.Reason;
import org.hyperstat.solver.force.WorkEquation;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.solver.force.WorkTerm.Kind;
import org.hyperstat.structure.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrimarySystemTest {
    private static final String CONTINUOUS = TWO_SPANS + "supports: {A: fixed, B: roller, C: roller}";

    private final Written beam = Written.of(CONTINUOUS);

    @Test
    void aChoiceIsValidWhenItLeavesADeterminateSystem() {
        assertThat(beam.released("B.Fy", "-C.Fy")).isInstanceOf(PrimarySystem.Determinate.class);
        assertThat(beam.released("AB.M@2", "AB.M@6")).isInstanceOf(PrimarySystem.Determinate.class);
        assertThat(beam.released("A.M")).isEqualTo(new PrimarySystem.StillIndeterminate(1));
        assertThat(beam.released("A.Fx")).isInstanceOf(PrimarySystem.Movable.class);
    }

    @ParameterizedTest
    @CsvSource({
        "B.Fy, -B.Fy, REPEATED",
        "AB.M@end, BC.M@start, REPEATED",
        "A.M, AB.M@start, REPEATED",
        "AB.V@2-, AB.V@2, REPEATED",
        "A.M, BC.M@end, ALREADY_RELEASED",
        "A.M, B.Fx, NOT_EXISTING",
        "A.M, Q.Fy, NOT_EXISTING",
        "A.M, AB.M@9, NOT_EXISTING",
        "A.M, AB.T@1, NOT_EXISTING"
    })
    void aRedundantThatReleasesNothingIsNamed(String first, String second, Reason reason) {
        assertThat(beam.released(first, second))
                .isEqualTo(new PrimarySystem.Impossible(reason, Redundant.parse(second)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[B.Fy] | release 1 more",
                "[BC.M@2, BC.M@6] | mechanism: BC can move",
                "[A.M, B.Fy, C.Fy] | the degree is only 2",
                "[A.M, AB.M@start] | AB.M@start releases nothing"
            })
    void anInvalidChoiceIsExplained(String redundants, String words) {
        Written.of(CONTINUOUS, "redundants: " + redundants).refuses("X_1", words);
    }

    @Test
    void quantitiesOfThePrimarySystemNeedOne() {
        beam.refuses("delta_1_1", "'redundants' must be given");
    }

    @Test
    void releasingOneConstraintOfADeterminateSystemGivesItsMotion() {
        PrimarySystem hinged = Written.of(BEAM, "supports: {A: pin, B: roller}").released("AB.M@2");
        Motion motion = ((PrimarySystem.Movable) hinged).motions().get(0);
        double peak = motion.onMember("AB", Place.at(2)).y();
        assertThat(motion.onMember("AB", Place.at(5)).y() / peak).isCloseTo(0.5, within(1e-12));
        assertThat(motion.rotation("AB", Place.before(2)) / motion.rotation("AB", Place.at(2)))
                .isCloseTo(-3, within(1e-12));
        assertThat(motion.ofNode("B").length()).isZero();
    }

    @Test
    void theReactionOfAnInclinedRollerIsReleasedByEitherComponent() {
        String inclined = BEAM + "supports: {A: fixed, B: {uy: fixed, angle: 45}}\nloads: [{member: AB, qy: -10}]";
        Written.of(inclined, "redundants: [B.Fy]").has("X_1", 30);
        Written.of(inclined, "redundants: [B.Fx]").has("X_1", -30);
        assertThat(Written.of(inclined).released("B.Fx", "B.Fy"))
                .isEqualTo(new PrimarySystem.Impossible(Reason.REPEATED, Redundant.parse("B.Fy")));
    }

    @Test
    void aReversedSpringForceHasTheSpringAndItsOwnSettlementInItsEquation() {
        Written propped = Written.of(
                BEAM,
                "supports: {A: fixed, B: {uy: 500}}",
                "redundants: [-B.Fy]",
                "loads: [{member: AB, qy: -10}, {support: B, uy: -0.01}, {member: AB, alpha: 1e-5, dT: 20, depth: 0.5}]");
        propped.has("delta_1_1", 512.0 / 60000 + 1.0 / 500);
        propped.has("B.Fy in 1", -1);
        propped.has("B.uy in 1", -512.0 / 60000);
        List<WorkTerm> terms = propped.analysis().forceSolution().terms(1, 0);
        assertThat(terms)
                .extracting(WorkTerm::kind)
                .containsExactly(Kind.BENDING, Kind.GRADIENT, Kind.SUPPORT_MOVEMENT);
        assertThat(terms).extracting(WorkTerm::place).containsExactly("AB", "AB", "B");
        assertThat(terms.stream().mapToDouble(WorkTerm::value).toArray())
                .containsExactly(new double[] {0.256, -4e-4 * 32, -0.01}, within(1e-14));
    }

    @Test
    void thePrimarySystemKinksAtItsHinge() {
        Written loaded = Written.of(CONTINUOUS, "loads: [{member: AB, qy: -10}]", "redundants: [A.M, AB.M@end]");
        loaded.has("AB.r@end in 0", 10 * 512.0 / (24 * 20000));
        loaded.has("B.r in 0", 0);
        loaded.has("max AB.M in 0", 80);
    }

    @Test
    void theVirtualLoadMayActOnAPrimarySystem() {
        Structure real = Written.of(BEAM, "supports: {A: fixed, B: roller}", "loads: [{member: AB, qy: -10}]")
                .structure();
        Structure virtual = Written.of(BEAM, "supports: {A: fixed}", "loads: [{node: B, M: 1}]")
                .structure();
        List<WorkTerm> terms = WorkEquation.terms(
                virtual,
                ForceMethod.solve(virtual).result(),
                real,
                ForceMethod.solve(real).result());
        assertThat(terms).hasSize(1);
        assertThat(terms.get(0).value()).isCloseTo(10 * 512.0 / (48 * 20000), within(1e-15));
    }
}
