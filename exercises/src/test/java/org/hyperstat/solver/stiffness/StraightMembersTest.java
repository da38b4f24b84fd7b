package org.hyperstat.solver.stiffness;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hyperstat.solver.stiffness.Solved.span;

import org.hyperstat.quantity.Component;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed forms for a span of 6 with EI = 1000, unless a test says otherwise. */
class StraightMembersTest {
    private static final String UNIFORM = "{member: AB, qy: -10}";

    @Test
    void proppedCantilever() {
        Solved.of(span("EI: 1000", "A: fixed, B: roller", UNIFORM))
                .has("B.Fy", 3 * 60 / 8.0)
                .has("A.M", 360 / 8.0)
                .has("AB.M@start", -360 / 8.0)
                .has("AB.V@start", 5 * 60 / 8.0)
                .has("max AB.M", 9 * 360 / 128.0)
                .has("B.r", 2160 / 48e3)
                .has("min AB.uy", -(39 + 55 * Math.sqrt(33)) / 65536 * 12.96);
    }

    @Test
    void aMemberDrawnTheOtherWayOnlyChangesTheSignOfItsMoment() {
        Solved.of(span("EI: 1000", "A: fixed, B: roller", UNIFORM).replace("from: A, to: B", "from: B, to: A"))
                .has("B.Fy", 22.5)
                .has("AB.M@end", 45)
                .has("AB.V@end", 37.5)
                .has("AB.uy@3", -12.96 / 192);
    }

    @Test
    void loadsOnOneMemberAddUp() {
        String triangles = "{member: AB, qy: [0, -10]}, {member: AB, qn: [10, 0]}";
        Solved.of(span("EI: 1000", "A: fixed, B: fixed", triangles + ", {member: AB, at: 3, Fy: -8}"))
                .has("AB.M@end", -360 / 12.0 - 48 / 8.0)
                .has("AB.V@3-", 4)
                .has("AB.V@3+", -4);
    }

    @Test
    void aForceAtAMemberEndReachesTheSupportAndNotTheSectionInside() {
        String atEnds = "{member: AB, at: 0, Fy: -7}, {member: AB, at: 6, Fy: -5}";
        Solved.of(span("EI: 1000", "A: pin, B: roller", atEnds))
                .has("A.Fy", 7)
                .has("B.Fy", 5)
                .has("AB.V@start", 0)
                .has("AB.V@end", 0);
    }

    @Test
    void aCoupleAtAHingedEndActsOnTheMember() {
        Solved.of(span("EI: 1000, releaseEnd: [M]", "A: fixed, B: fixed", "{member: AB, at: 6, M: 12}"))
                .has("AB.M@end", 12)
                .has("AB.M@start", -6)
                .has("B.M", 0)
                .has("AB.r@end", 12 * 6 / 4e3);
    }

    @Test
    void aShearReleaseLetsTheEndSlide() {
        Solved.of(span("EI: 1000, releaseStart: [V]", "A: fixed, B: fixed", UNIFORM))
                .has("AB.M@start", 360 / 6.0)
                .has("AB.M@end", -360 / 3.0)
                .has("A.Fy", 0)
                .has("AB.uy@start", -12.96 / 24);
    }

    @Test
    void aNormalForceReleaseLetsTheMemberExpand() {
        String loads = "{member: AB, alpha: 1e-5, T: 30}, {member: AB, at: 2, Fx: 9}";
        Solved.of(span("EI: 1000, releaseStart: [N]", "A: pin, B: pin", loads))
                .has("B.Fx", -9)
                .has("AB.N@1", 0)
                .has("AB.ux@start", -18e-4);
    }

    @Test
    void aHingeAtWhichEveryMemberIsReleasedHasADisplacementButNoRotation() {
        Solved solved = Solved.of("""
                nodes: {A: [0, 0], G: [3, 0], B: [6, 0]}
                members: {AG: {from: A, to: G, EI: 1000}, GB: {from: G, to: B, EI: 1000}}
                hinges: [G]
                supports: {A: fixed, B: fixed}
                loads: [{node: G, Fy: -20}]
                """)
                .has("G.uy", -10 * 27 / 3e3)
                .has("AG.r@end", -10 * 9 / 2e3)
                .has("GB.r@start", 10 * 9 / 2e3);
        assertThatThrownBy(() -> solved.response().atNode("G", Component.R)).hasMessageContaining("pin joint");
    }

    @Test
    void aTurnedRollerPushesAlongItsOwnAxis() {
        Solved.of(span("EI: 1000, EA: 2000", "A: pin, B: {uy: fixed, angle: 45}", UNIFORM))
                .has("B.Fx", -30)
                .has("B.Fy", 30)
                .has("B.ux", -30 * 6 / 2e3)
                .has("B.uy", -30 * 6 / 2e3);
    }

    @Test
    void aSpringSharesTheLoadByItsFlexibility() {
        Solved.of(span("EI: 1000", "A: fixed, B: {uy: 50}", UNIFORM)).has("B.Fy", 12.96 / 8 / (0.072 + 0.02));
        Solved.of(span("EI: 1000", "A: {ux: fixed, uy: fixed, r: 500}, B: roller", UNIFORM))
                .has("A.M", 22.5)
                .has("A.r", -22.5 / 500);
    }

    @Test
    void aSupportMovementUnderASpringMovesItsBase() {
        Solved.of(span("EI: 1000", "A: fixed, B: {uy: 50}", "{support: B, uy: -0.01}"))
                .has("B.Fy", -0.01 / 0.092)
                .has("B.uy", -0.01 * 0.072 / 0.092);
        Solved.of(span("EI: 1000", "A: {ux: fixed, uy: fixed, r: 500}, B: roller", "{support: A, r: 0.01}"))
                .has("A.M", 2.5)
                .has("A.r", 0.005);
    }

    @Test
    void aClampTurnsAndSettles() {
        Solved.of(span("EI: 1000", "A: fixed, B: fixed", "{support: A, r: 0.003}, {support: B, uy: -0.06}"))
                .has("A.M", 4 * 3 / 6.0 + 6 * 60 / 36.0)
                .has("B.uy", -0.06);
    }

    @Test
    void shearStrainAddsToTheDeflectionButNotToTheRotationOfTheSection() {
        Solved.of(span("EI: 1000, GAs: 500", "A: fixed", "{node: B, Fy: -5}"))
                .has("B.uy", -5 * 0.072 - 5 * 6 / 500.0)
                .has("AB.uy@3", -5 * 9 * 15 / 6e3 - 5 * 3 / 500.0)
                .has("AB.r@end", -5 * 36 / 2e3);
    }

    @Test
    void temperatureAndLackOfFit() {
        String loads = "{member: AB, alpha: 1e-5, T: 20, dT: 30, depth: 0.5}, {member: AB, misfit: 0.003}";
        Solved.of(span("EI: 1000, EA: 6000", "A: fixed, B: fixed", loads))
                .has("AB.M@2", -0.6)
                .has("AB.N", -1.2 - 3)
                .has("AB.uy@2", 0);
        Solved.of(span("EI: 1000", "A: pin, B: roller", loads))
                .has("B.ux", 0.0042)
                .has("AB.uy@3", -6e-4 * 36 / 8)
                .has("AB.M@3", 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.3, 0.5, 1, 1.5, 2, 40})
    void aPowerLawHaunchOfAnyExponent(double exponent) {
        String member = "EI: 1000, haunchStart: {length: 6, ratio: 5, exponent: " + exponent + "}";
        Solved.of(span(member, "A: fixed", "{node: B, Fy: -1}"))
                .has("B.uy", -0.216 * (1 / 3.0 - 0.8 / (exponent + 3)))
                .has("B.r", -0.036 * (1 / 2.0 - 0.8 / (exponent + 2)));
        Solved.of(span(member, "A: fixed", "{node: B, M: 1}"))
                .has("AB.r@3", 0.006 * (0.5 - 0.8 * (1 - Math.pow(0.5, exponent + 1)) / (exponent + 1)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 2, 100})
    void aStraightHaunchOfAnyDepth(double depth) {
        String member = "EI: 1000, haunchEnd: {length: 2, ratio: " + Math.pow(depth, 3) + "}";
        Solved.of(span(member, "A: fixed", "{node: B, M: 1}"))
                .has("B.r", 0.004 + 0.001 * (1 + depth) / (depth * depth));
    }

    @Test
    void aHugeStiffnessCostsNoDigits() {
        Solved.of(span("EI: 1000, EA: 1e15", "A: fixed", "{node: B, Fx: 3, Fy: -4}, {member: AB, misfit: 0.01}")
                        .replace("[6, 0]", "[3, 4]"))
                .has("AB.N", (9 - 16) / 5.0)
                .has("A.M", 24)
                .has("B.r", -24 * 5 / 2e3);
    }
}
