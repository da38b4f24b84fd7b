package org.hyperstat.solver.stiffness;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hyperstat.solver.stiffness.Solved.span;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed forms for arches over a chord of 6; the semicircle has the radius 3. */
class CurvedMembersTest {
    private static final String SEMICIRCLE = "EI: 1000, arc: 3";
    private static final String AT_CROWN = "{member: AB, at: 3, Fy: -10}";

    @Test
    void twoHingedSemicircle() {
        Solved.of(span(SEMICIRCLE, "A: pin, B: pin", AT_CROWN))
                .has("A.Fx", 10 / PI)
                .has("AB.N@start", -5)
                .has("AB.V@start", -10 / PI)
                .has("AB.M@3", 15 - 30 / PI)
                .has("min AB.M", 15 - 3 * Math.hypot(5, 10 / PI))
                .has("AB.uy@3", -0.27 * (3 * PI / 8 - 1 - 1 / (2 * PI)));
    }

    @Test
    void clampedSemicircle() {
        Solved.of(span(SEMICIRCLE, "A: fixed, B: fixed", AT_CROWN)).has("A.Fx", 10 * (4 - PI) / (PI * PI - 8));
    }

    @Test
    void lineLoadsOnASemicircle() {
        Solved.of(span(SEMICIRCLE, "A: pin, B: pin", "{member: AB, qy: -10}"))
                .has("A.Fy", 15 * PI)
                .has("A.Fx", 15);
        Solved.of(span(SEMICIRCLE, "A: pin, B: pin", "{member: AB, qy: -10, projected: true}"))
                .has("A.Fx", 40 / PI);
        Solved.of(span(SEMICIRCLE, "A: pin, B: pin", "{member: AB, qn: 10}"))
                .has("AB.N@1", -30)
                .has("AB.M@1", 0);
    }

    @Test
    void aProjectedLoadCountsBothTheRisingAndTheFallingPart() {
        String tilted = span("EI: 1000, arc: 5", "A: fixed", "{member: AB, qx: 1, qy: -1, projected: true}")
                .replace("[6, 0]", "[8, 6]");
        Solved.of(tilted).has("A.Fx", -(8 + 2)).has("A.Fy", 1 + 9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1.5, -1.5, 30})
    void aParabolaIsTheThrustLineOfAUniformLoad(double rise) {
        Solved solved = Solved.of(
                span("EI: 1000, parabola: " + rise, "A: fixed, B: fixed", "{member: AB, qy: -10, projected: true}"));
        solved.has("A.Fx", 45 / rise).has("AB.N@3", -45 / rise);
        assertThat(solved.value("AB.M@1")).isCloseTo(0, Solved.tenDigitsOf(45));
    }

    @Test
    void theLengthOfASteepParabola() {
        double slope = 20;
        double length = 3 * (Math.hypot(1, slope) + Math.log(slope + Math.hypot(1, slope)) / slope);
        Solved.of(span("EI: 1000, parabola: 30", "A: fixed", "{node: B, M: 1}")).has("B.r", length / 1000);
    }

    @Test
    void warmthIsResistedByBendingStretchingAndShear() {
        double flexibility = PI / 2 * (27 / 1000.0 + 3 / 400.0 + 3 / 200.0);
        Solved.of(span(SEMICIRCLE + ", EA: 400, GAs: 200", "A: pin, B: pin", "{member: AB, alpha: 1e-5, T: 50}"))
                .has("A.Fx", 0.003 / flexibility);
    }

    @Test
    void aVeryShallowArcBendsLikeABeam() {
        Solved.of(span("EI: 1000, arc: 1e-7", "A: pin, B: roller", AT_CROWN)).has("AB.uy@3", -2.16 / 48);
    }

    @Test
    void releasesFollowTheTangent() {
        Solved.of(span(SEMICIRCLE + ", releaseEnd: [V, M]", "A: pin, B: pin", AT_CROWN))
                .has("B.Fx", 0)
                .has("B.Fy", 5)
                .has("AB.ux@end", 0.27 / 2);
    }
}
