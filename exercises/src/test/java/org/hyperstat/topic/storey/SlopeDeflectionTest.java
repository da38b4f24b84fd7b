package org.hyperstat.topic.storey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.hyperstat.exercise.Dice;
import org.hyperstat.solver.Analysis;
import org.hyperstat.structure.End;
import org.hyperstat.structure.StructureException;
import org.hyperstat.topic.Posed;
import org.hyperstat.topic.statics.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlopeDeflectionTest {
    private static final Reference UNIT = Reference.ofBending(1);

    private static final String PORTAL = """
            nodes: {A: [0, 0], B: [6, 0], C: [0, 4], D: [6, 4]}
            members:
              AC: {from: A, to: C, EI: 1000}
              BD: {from: B, to: D, EI: 1000}
              CD: {from: C, to: D, EI: 3000}
            supports: {A: fixed, B: fixed}
            loads: [{node: C, Fx: 26}, {member: CD, qy: -12}]
            """;

    /** Beyer's rotations are clockwise. He prints 2.8981 for the fifth, which his own equations do not give. */
    @Test
    void beyersSevenStoreysUnderTheSymmetricLoad() {
        SlopeDeflection frame = published("storey-frame-symmetric", StoreyProblem.Build.SYMMETRIC);

        assertThat(frame.groups()).extracting(Group::kind).containsExactly(Group.Kind.SYMMETRIC);
        assertClockwise(frame, "mu_a", 0.003, 1.2775, 1.5850, 1.8206, 1.8652, 2.8921, 5.8147, -1.2650);
        assertClockwise(frame, "mu_b", 0.003, -0.8997, -1.1331, -1.2823, -1.3424, -2.0746, -3.9995, 0.6842);
        assertClockwise(frame, "a3_b3", End.START, -5.452);
        assertClockwise(frame, "a6_b6", End.END, 5.510);
        assertClockwise(frame, "b6_c6", End.START, -2.512);
    }

    @Test
    void beyersSevenStoreysUnderWind() {
        SlopeDeflection frame = published("storey-frame-wind", StoreyProblem.Build.SYMMETRIC);

        assertThat(frame.groups()).extracting(Group::kind).containsExactly(Group.Kind.ANTIMETRIC);
        assertClockwise(frame, "rho_a", 0.02, 7.810, 9.482, 8.015, 6.191, 4.669, 2.706, 1.238);
        assertClockwise(frame, "rho_b", 0.02, 6.408, 7.215, 6.011, 4.544, 2.878, 1.253, 0.423);
        assertClockwise(frame, "psi_", 0.02, 5.618, 11.294, 11.558, 9.183, 7.385, 6.871, 3.446);
        assertClockwise(frame, "a3_b3", End.START, 7.362);
        assertClockwise(frame, "a2_a3", End.END, -4.654);
    }

    @Test
    void everyCornerMomentOfThomssHarmonicFrameIsATwelfth() {
        SlopeDeflection frame = published("harmonic-frame", StoreyProblem.Build.HARMONIC);

        assertThat(frame.frame().structure().members())
                .filteredOn(member -> !Framework.isPost(member))
                .flatMap(MemberEnd::of)
                .hasSize(12)
                .allSatisfy(end -> assertThat(frame.endMoment(end)).isCloseTo(-1.0 / 12, within(1e-12)));
    }

    /** With κ = 2: the girder load gives ql²/(6(κ + 2)) = 18 at the corners, the wind Wh/2 · 3κ/(6κ + 1) = 24. */
    @Test
    void aClampedPortalHasItsClosedFormMoments() {
        assertThat(Posed.keys(portal(PORTAL)))
                .contains("M0_CD=36", "a_mu_C_mu_C=2", "a_rho_C_rho_C=4", "a_psi_1_psi_1=3", "a_psi_1_0=52")
                .contains("M_CA=6", "M_DB=42", "M_AC=19", "M_BD=37", "sum_V=26");
    }

    @Test
    void slipsLeadWhereTheirNamesSay() {
        StoreyProblem portal = portal(PORTAL);

        assertThat(Posed.slipped(portal, "M0_CD", "simple-beam-moment")).containsExactly(54.0);
        assertThat(Posed.slipped(portal, "a_mu_C_mu_C", "far-end-held")).containsExactly(3.0);
        assertThat(Posed.slipped(portal, "a_psi_1_0", "load-not-halved")).containsExactly(104.0);
        assertThat(Posed.slipped(portal, "M_DB", "mirror-sign"))
                .singleElement()
                .satisfies(moment -> assertThat(moment).isCloseTo(6, within(1e-9)));
    }

    @Test
    void aLoadWithoutAFixedEndFormulaIsRefused() {
        assertThatThrownBy(
                        () -> portal(PORTAL.replace("qy: -12", "qy: [0, -12]")).pose())
                .isInstanceOf(StructureException.class)
                .hasMessageContaining("CD");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void everyEndMomentOfADrawnFrameIsTheGeneralSolvers(int level) {
        for (int seed = 1; seed <= 30; seed++) {
            StoreyProblem problem = StoreyLayouts.draw(level, new Dice(seed));
            SlopeDeflection frame =
                    new SlopeDeflection(new Framework(problem.structure(), problem.reference()), problem.build());
            Analysis analysis = Analysis.of(problem.structure());

            assertThat(problem.structure().members())
                    .flatMap(MemberEnd::of)
                    .allSatisfy(end -> assertThat(frame.endMoment(end))
                            .isCloseTo(end.sign() * analysis.value(end.bendingMoment()), within(1e-7)));
        }
    }

    private static StoreyProblem portal(String yaml) {
        return new StoreyProblem(Posed.written(yaml), Reference.ofBending(1000), StoreyProblem.Build.SYMMETRIC);
    }

    private static SlopeDeflection published(String name, StoreyProblem.Build build) {
        return new SlopeDeflection(new Framework(Posed.published(name), UNIT), build);
    }

    private static void assertClockwise(SlopeDeflection frame, String line, double tolerance, double... floors) {
        for (int floor = 1; floor <= floors.length; floor++) {
            assertThat(-frame.value(line + floor)).as(line + floor).isCloseTo(floors[floor - 1], within(tolerance));
        }
    }

    private static void assertClockwise(SlopeDeflection frame, String member, End end, double moment) {
        assertThat(-frame.endMoment(new MemberEnd(frame.frame().structure().member(member), end)))
                .as(member)
                .isCloseTo(moment, within(0.01));
    }
}
