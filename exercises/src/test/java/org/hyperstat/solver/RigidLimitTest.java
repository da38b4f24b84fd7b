package org.hyperstat.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hyperstat.solver.Written.BEAM;

import org.hyperstat.quantity.Component;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.stiffness.StiffnessMethod;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inextensible and rigid members: the limit of one equal EA, and the errors where there is none. */
class RigidLimitTest {
    private static final String CLAMPED = "supports: {A: fixed, B: fixed}";
    private static final String RAFTER = """
            nodes: {A: [0, 0], B: [4, 3]}
            members: {AB: {from: A, to: B, EI: 20000}}
            supports: {A: fixed, B: fixed}
            """;

    @Test
    void aRedundantThatStrainsNothingHasAValueButNoEquation() {
        Written beam = Written.of(
                BEAM,
                CLAMPED,
                "loads: [{member: AB, at: 2, Fx: 12}, {member: AB, qy: -3}]",
                "redundants: [AB.M@start, B.Fx, AB.M@end]");
        beam.has("delta_2_2", 0);
        beam.has("delta_2_0", 0);
        beam.has("X_1", -16);
        beam.has("X_2", -3);
        beam.has("beta_1_3", 2 * 20000.0 / 8);
        beam.refuses("beta_2_2", "X_2", "no equation");
        assertThat(beam.analysis().forceSolution().hasEquation(2)).isFalse();
        assertThat(beam.analysis().forceSolution().terms(2, 2)).isEmpty();
    }

    @Test
    void aMixOfRedundantsThatStrainsNothingHasValuesButNoBeta() {
        Written rafter = Written.of(RAFTER, "loads: [{member: AB, qy: -10}]", "redundants: [B.Fx, B.Fy, B.M]");
        rafter.has("X_2", 25);
        rafter.has("X_3", -8 * 25.0 / 12);
        rafter.refuses("beta_1_1", "no beta");
    }

    @Test
    void theInfluenceLineOfSuchAForceIsThatOfTheLimit() {
        Written.of(RAFTER).has("AB.N@start for AB@1", -0.6 * 4 / 5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{member: AB, alpha: 1e-5, T: 20}", "{member: AB, misfit: 0.001}", "{support: B, ux: 1e-9}"})
    void aStrainThatAHeldMemberCannotTakeNamesIt(String load) {
        Written.of(BEAM, CLAMPED, "loads: [" + load + "]").refuses("A.Fy", "AB", "inextensible");
    }

    @Test
    void strainsThatFitEachOtherAreNoError() {
        Written.of(BEAM, CLAMPED, "loads: [{member: AB, misfit: 0.001}, {support: B, ux: 0.001}]")
                .has("AB.ux@4", 0.0005);
        Written.of(RAFTER, "loads: [{support: B, ux: 0.003, uy: -0.004}]").has("AB.M@start", -6 * 20000 * 0.005 / 25);
    }

    @Test
    void momentsThatRigidMembersLeaveOpenNameThem() {
        Written rigid = Written.of(
                BEAM.replace("20000", "rigid"), "supports: {A: fixed, B: roller}", "loads: [{member: AB, qy: -1}]");
        rigid.has("degree", 1);
        rigid.refuses("B.Fy", "AB", "undetermined");
    }

    @Test
    void aRigidBeamSharesItsLoadAmongSprings() {
        Written rigid = Written.of(
                Written.TWO_SPANS.replace("20000", "rigid"),
                "supports: {A: {ux: fixed, uy: 100}, B: {uy: 100}, C: {uy: 100}}",
                "loads: [{node: C, Fy: -6}]");
        rigid.has("A.Fy", -1);
        rigid.has("C.uy", -0.05);
    }

    @Test
    void aVeryStiffMemberIsNotTakenForARigidOne() {
        Written stiff = Written.of(
                BEAM.replace("20000", "20000, EA: 1e18"),
                CLAMPED,
                "loads: [{member: AB, misfit: 8e-15}, {member: AB, qy: -3}]");
        stiff.has("AB.N", -1000);
        Written.of(RAFTER.replace("20000", "20000, EA: 1e20"), "loads: [{member: AB, at: 1, Fy: -1}]")
                .has("AB.N", -0.6 * 4 / 5);
    }

    @Test
    void aVeryStiffMemberDoesNotWidenTheComparison() {
        Structure stiff = Written.of(
                        RAFTER.replace("20000", "20000, EA: 1e20"),
                        "loads: [{member: AB, qy: -1}, {support: A, r: 1e-4}]")
                .structure();
        Response other = StiffnessMethod.solve(
                stiff.toBuilder().load(new Load.AtNode("A", 1e-4, 0, 0)).build());
        Response checked = new CheckedResponse(stiff, ForceMethod.solve(stiff).result(), other);
        assertThatThrownBy(() -> checked.atNode("A", Component.FX)).isInstanceOf(Disagreement.class);
    }
}
