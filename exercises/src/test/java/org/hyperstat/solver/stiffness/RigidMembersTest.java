package org.hyperstat.solver.stiffness;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hyperstat.solver.stiffness.Solved.span;

import org.hyperstat.structure.StructureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inextensible and rigid members: exact constraints, the limit of growing EA, and what has no answer. */
class RigidMembersTest {
    private static final String HELD_AT_BOTH_ENDS = """
            nodes: {A: [0, 0], B: [3, 4], C: [9, 12], D: [12, 12]}
            members: {AB: {from: A, to: B, EI: 1}, BC: {from: B, to: C, EI: 1}, CD: {from: C, to: D, EI: 1}}
            supports: {A: pin, C: pin}
            """;

    private static final String RIGID_GIRDER = """
            nodes: {A: [0, 0], B: [6, 0], C: [12, 0], D: [0, 4], E: [6, 4], F: [12, 4]}
            members:
              AD: {from: A, to: D, EI: 1000}
              BE: {from: B, to: E, EI: 2000}
              CF: {from: C, to: F, EI: 1000}
              DE: {from: D, to: E, EI: rigid}
              EF: {from: E, to: F, EI: rigid}
            supports: {A: fixed, B: fixed, C: fixed}
            loads: [{node: D, Fx: 12}, {node: E, Fy: -30}]
            """;

    @Test
    void aForceAlongAHeldBeamIsSharedAsByEqualEa() {
        Solved.of(HELD_AT_BOTH_ENDS + "loads: [{node: B, Fx: 9, Fy: 12}]")
                .has("AB.N", 10)
                .has("BC.N", -5);
        Solved.of(span("EI: 1", "A: fixed, B: fixed", "{member: AB, qx: [0, 6]}"))
                .has("A.Fx", -6)
                .has("B.Fx", -12);
    }

    @Test
    void anInextensibleMemberTakesAllFromAnElasticOneBesideIt() {
        Solved.of(HELD_AT_BOTH_ENDS.replace("to: B, EI: 1", "to: B, EI: 1, EA: 1e9")
                        + "loads: [{node: B, Fx: 9, Fy: 12}]")
                .has("AB.N", 0)
                .has("BC.N", -15);
    }

    @Test
    void threeInextensibleBars() {
        Solved.of("""
                nodes: {A: [-3, 4], B: [0, 4], C: [3, 4], D: [0, 0]}
                members: {AD: {from: A, to: D, type: bar}, BD: {from: B, to: D, type: bar}, CD: {from: C, to: D, type: bar}}
                supports: {A: pin, B: pin, C: pin}
                loads: [{node: D, Fy: -10}]
                """)
                .has("BD.N", 10 / (1 + 2 * 0.512))
                .has("AD.N", 6.4 / (1 + 2 * 0.512))
                .has("D.uy", 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{member: AB, alpha: 1e-5, T: 1}", "{member: BC, misfit: 1e-12}", "{support: C, ux: 0.01}"})
    void anImposedStrainThatCannotBeTakenNamesTheMembers(String load) {
        assertThatThrownBy(() -> Solved.of(HELD_AT_BOTH_ENDS + "loads: [" + load + "]"))
                .isInstanceOf(StructureException.class)
                .hasMessageContaining("inextensible or rigid members AB and BC cannot");
    }

    @Test
    void imposedStrainsThatFitAreTaken() {
        Solved.of(HELD_AT_BOTH_ENDS + "loads: [{member: AB, misfit: 0.01}, {member: BC, misfit: -0.01}]")
                .has("B.ux", 0.006)
                .has("AB.N", 0);
        Solved.of(HELD_AT_BOTH_ENDS + "loads: [{support: C, ux: -0.12, uy: 0.09}]")
                .has("D.r", 0.01);
    }

    @Test
    void aRigidGirderOnInextensibleColumnsIsAShearFrame() {
        Solved.of(RIGID_GIRDER)
                .has("D.ux", 12 * 64 / (12 * 4000.0))
                .has("B.Fx", -6)
                .has("B.Fy", 10)
                .has("C.Fy", 10 + 24 / 12.0)
                .has("E.r", 0);
    }

    @Test
    void aRigidBeamOnSpringsStaysStraight() {
        Solved.of(span("EI: rigid", "A: {ux: fixed, uy: 100}, B: {uy: 100}", "{member: AB, at: 2, Fy: -9}"))
                .has("AB.M@2", 12)
                .has("AB.uy@3", -0.045);
    }

    @Test
    void momentsThatRigidMembersLeaveOpenNameTheMembers() {
        String onRollers = RIGID_GIRDER.replace("C: fixed", "C: fixed, D: roller, E: roller, F: roller");
        assertThatThrownBy(() -> Solved.of(onRollers))
                .isInstanceOf(StructureException.class)
                .hasMessageContaining("moments in the rigid members DE and EF are undetermined");
    }

    @Test
    void rigidHaunchesOverTheWholeLengthMakeARigidMember() {
        String haunch = "{length: 3, ratio: rigid, exponent: 0}";
        String member = "EI: 1, haunchStart: " + haunch + ", haunchEnd: " + haunch;
        assertThatThrownBy(() -> Solved.of(span(member, "A: fixed, B: roller", "")))
                .hasMessageContaining("rigid member AB");
    }

    @Test
    void shearStrainDeterminesAProppedRigidBeam() {
        Solved.of(span("EI: rigid, GAs: 100", "A: fixed, B: roller", "{member: AB, qy: -10}"))
                .has("B.Fy", 30)
                .has("AB.uy@3", -0.45);
    }

    @Test
    void aRigidArchTakesItsThrustFromTheLimitOfGrowingEa() {
        Solved.of(span("EI: rigid, arc: 3", "A: pin, B: pin", "{member: AB, at: 3, Fy: -10}"))
                .has("A.Fx", -10 / Math.PI);
    }
}
