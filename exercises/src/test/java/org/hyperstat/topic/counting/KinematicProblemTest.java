package org.hyperstat.topic.counting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hyperstat.topic.Posed.keys;
import static org.hyperstat.topic.Posed.published;
import static org.hyperstat.topic.Posed.slipped;
import static org.hyperstat.topic.Posed.written;

import org.hyperstat.exercise.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KinematicProblemTest {
    /** ETH Zurich, Baustatik II, chapter I: k = 2 · 7 − 3. */
    @Test
    void aTrussOfSevenJointsHasElevenUnknowns() {
        assertThat(keys(new KinematicProblem(published("count-polonceau"))))
                .containsExactly("freedoms=14", "reactions=3", "extensible=11", "inextensible=0");
    }

    /** The special case of the same chapter: k = 3 · 3 − 5 = 4, and 3 with inextensible members. */
    @Test
    void aMemberBetweenTwoHeldNodesRemovesNoUnknown() {
        Problem beam = new KinematicProblem(written("""
                nodes: {A: [0, 0], B: [5, 0], C: [7, 0]}
                members: {AB: {from: A, to: B, EI: 1}, BC: {from: B, to: C, EI: 1}}
                supports: {A: fixed, B: pin}
                """));

        assertThat(keys(beam))
                .containsExactly(
                        "freedoms=9", "reactions=5", "extensible=4", "rotations=2", "translations=1", "inextensible=3");
        assertThat(slipped(beam, "translations", "every-member-counted")).containsExactly(0.0);
    }

    @Test
    void aGableFrameSwaysInTwoWaysAndItsCrownHingeAddsARotation() {
        Problem gable = new KinematicProblem(written("""
                nodes: {A: [0, 0], B: [0, 4], C: [4, 7], D: [8, 4], E: [8, 0]}
                members:
                  AB: {from: A, to: B, EI: 1}
                  BC: {from: B, to: C, EI: 1}
                  CD: {from: C, to: D, EI: 1}
                  DE: {from: D, to: E, EI: 1}
                hinges: [C]
                supports: {A: fixed, E: pin}
                """));

        assertThat(keys(gable))
                .containsExactly(
                        "freedoms=16",
                        "reactions=5",
                        "extensible=11",
                        "rotations=5",
                        "translations=2",
                        "inextensible=7");
        assertThat(slipped(gable, "rotations", "support-rotation-missed")).containsExactly(4.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"parabolic-arch", "propped-elastic-clamp", "unstable-parallel"})
    void whatTheCountDoesNotCoverIsAFlaw(String name) {
        assertThat(new KinematicProblem(published(name)).pose().flaws()).hasSize(1);
    }
}
