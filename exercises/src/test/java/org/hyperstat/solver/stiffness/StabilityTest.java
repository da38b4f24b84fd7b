package org.hyperstat.solver.stiffness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hyperstat.solver.stiffness.Solved.span;
import static org.hyperstat.solver.stiffness.Solved.structure;

import java.util.List;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Motion;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StabilityTest {

    private static Structure threeHinges(double unit, double rise) {
        return Structure.builder()
                .node("A", 0, 0)
                .node("G", 0.3 * unit, (0.1 + rise) * unit)
                .node("B", 0.9 * unit, 0.3 * unit)
                .beam("A", "G", 1e-6)
                .beam("G", "B", 1e12)
                .hinge("G")
                .support(Support.pin("A"))
                .support(Support.pin("B"))
                .build();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EI: 1                                          | A: fixed, B: fixed               |  3 | 3 | 0
            EI: 1                                          | A: pin, B: {uy: 1e-9}            |  0 | 0 | 0
            EI: 1                                          | A: roller, B: roller             | -1 | 0 | 1
            EI: 1                                          | A: pin, B: {uy: fixed, angle: 90}|  0 | 1 | 1
            EI: 1                                          | ''                               | -3 | 0 | 3
            type: bar                                      | A: pin, B: roller                |  0 | 0 | 0
            type: bar                                      | A: fixed, B: fixed               |  1 | 1 | 0
            EI: 1, releaseStart: [N], releaseEnd: [N]      | A: fixed, B: fixed               |  1 | 2 | 1
            EI: 1, releaseStart: [V], releaseEnd: [V]      | A: fixed, B: fixed               |  1 | 2 | 1
            EI: 1, releaseStart: [V, M], releaseEnd: [M]   | A: fixed, B: fixed               |  0 | 1 | 1
            EI: 1, releaseStart: [N], releaseEnd: [N], arc: 1 | A: fixed, B: fixed            |  1 | 1 | 0
            EI: 1, releaseStart: [N], releaseEnd: [N], arc: 3 | A: fixed, B: fixed            |  1 | 2 | 1
            """)
    void singleMembers(String member, String supports, int count, int degree, int mechanisms) {
        Stability stability = Stability.of(structure(span(member, supports, "")));
        assertThat(List.of(stability.count(), stability.degree(), stability.mechanisms()))
                .containsExactly(count, degree, mechanisms);
        assertThat(stability.motions()).hasSize(mechanisms);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e3, 1e9})
    void neitherTheUnitNorTheStiffnessesMatter(double unit) {
        assertThat(Stability.of(threeHinges(unit, 0)).mechanisms()).isEqualTo(1);
        assertThat(Stability.of(threeHinges(unit, 1e-6)).mechanisms()).isZero();
    }

    @Test
    void aMechanismIsRefusedThoughNoLoadExcitesIt() {
        assertThatThrownBy(() -> StiffnessMethod.solve(threeHinges(1, 0)))
                .isInstanceOf(StructureException.class)
                .hasMessage("the structure is a mechanism: node G can move");
        assertThatThrownBy(() -> Solved.of(span("EI: 1", "A: roller, B: roller", "{member: AB, qy: -1}")))
                .hasMessageContaining("nodes A and B can move");
    }

    @Test
    void theMembersOfAMechanismTurnAboutTheirPins() {
        Motion motion = Stability.of(threeHinges(10, 0)).motions().get(0);
        double turn = motion.rotation("AG", Place.START);
        assertThat(turn).isNotZero();
        assertThat(motion.rotation("GB", Place.END) / turn).isCloseTo(-0.5, within(1e-12));
        assertThat(motion.ofNode("G").minus(new Point(-turn, 3 * turn)).length())
                .isLessThan(1e-12);
        assertThat(motion.onMember("GB", Place.START).minus(motion.ofNode("G")).length())
                .isLessThan(1e-12);
        assertThat(motion.onMember("GB", Place.END).length()).isLessThan(1e-12);
    }

    @Test
    void aMemberCanSwingBetweenNodesThatStandStill() {
        Structure loose = structure(span("EI: 1, releaseStart: [V, M], releaseEnd: [M]", "A: pin, B: pin", ""));
        Motion motion = Stability.of(loose).motions().get(0);
        assertThat(motion.ofNode("A").length()).isZero();
        assertThat(motion.onMember("AB", Place.END).length()).isLessThan(1e-12);
        assertThat(motion.onMember("AB", Place.START).y() / motion.rotation("AB", Place.START))
                .isCloseTo(-6, within(1e-12));
        assertThatThrownBy(() -> StiffnessMethod.solve(loose)).hasMessageContaining("member AB can move");
    }

    @Test
    void aBarWithinOneRigidBodyAddsOneToTheDegree() {
        Stability tied = Stability.of(structure("""
                nodes: {A: [0, 0], B: [3, 4], C: [6, 0]}
                members: {AB: {from: A, to: B, EI: 1}, BC: {from: B, to: C, EI: 1}, AC: {from: A, to: C, type: bar}}
                supports: {A: pin}
                """));
        assertThat(List.of(tied.count(), tied.degree(), tied.mechanisms())).containsExactly(0, 1, 1);
    }
}
