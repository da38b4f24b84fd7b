package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.file.StructureFile;
import org.hyperstat.topic.force.ForceProblem;
import org.hyperstat.topic.statics.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The depth full, on problems that are worked by hand here with the integration table. */
class WholeStatesTest {
    /** l = 8, q = 10: M₀ = −5 (8 − x)², M̄₁ = 8 − x. */
    private static final Exercise PROPPED = pose("""
            nodes: {A: [0, 0], B: [8, 0]}
            members: {AB: {from: A, to: B, EI: 20000}}
            supports: {A: fixed, B: roller}
            loads: [{member: AB, qy: -10}]
            redundants: [B.Fy]
            """, "A.Fy", "A.M");

    /** Spans of 6 m and 4 m with F = 30 at 2 m: M₀ is 40 under it, and M̄₁ is 1 over B. */
    private static final Exercise TWO_SPANS = pose("""
            nodes: {A: [0, 0], B: [6, 0], C: [10, 0]}
            members: {AB: {from: A, to: B, EI: 20000}, BC: {from: B, to: C, EI: 20000}}
            supports: {A: pin, B: roller, C: roller}
            loads: [{member: AB, at: 2, Fy: -30}]
            redundants: [AB.M@end]
            """, "A.Fy", "C.Fy");

    /** h = 4, l = 6, q = 10: M₀ is 45 at midspan, and M̄₁ is 4 along the girder. */
    private static final Exercise PORTAL = pose("""
            nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
            members: {AB: {from: A, to: B, EI: 20000}, BC: {from: B, to: C, EI: 20000}, CD: {from: C, to: D, EI: 20000}}
            supports: {A: pin, D: pin}
            loads: [{member: BC, qy: -10}]
            redundants: [D.Fx]
            """, "A.Fx");

    /** A panel of 4 m by 3 m with both diagonals. Under X₁ = 1 in BD the chords carry −0.8, the posts −0.6 and AC 1. */
    private static final Exercise PANEL = pose("""
            nodes: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
            members:
              AB: {from: A, to: B, type: bar, EA: 1000}
              BC: {from: B, to: C, type: bar, EA: 1000}
              CD: {from: C, to: D, type: bar, EA: 1000}
              DA: {from: D, to: A, type: bar, EA: 1000}
              AC: {from: A, to: C, type: bar, EA: 1000}
              BD: {from: B, to: D, type: bar, EA: 1000}
            supports: {A: pin, B: roller}
            loads: [{node: D, Fx: 20}]
            redundants: [BD.N]
            """, "AC.N");

    private static final String PANEL_UNDER_LOAD =
            "state_0_AB_N=0; state_0_BC_N=-15; state_0_CD_N=-20; state_0_DA_N=0; state_0_AC_N=25; state_0_BD_N=0";

    @Test
    void theTextbookSolutionEarnsEverything() {
        Result result = mark(
                PROPPED,
                "degree=1; redundants=B.Fy; state_0_M=-320 -80 curved+, -80 0 curved+; state_1_M=8 0 straight;"
                        + " delta_1_1=8^3/3; delta_1_0=-10*8^4/8; X_1=30; A_Fy=50; A_M=80; diagram_M=-80 0 curved+");
        assertThat(result.marks()).extracting(Mark::verdict).containsOnly(Verdict.CORRECT);
    }

    @Test
    void aWrongReactionIsChargedInTheLoadStateAlone() {
        // A = 25 in place of 20 gives 50 under the force and 30 at the hinge. δ₁₀ = 2/3 · 50/3 + 4/6 · (50 · 5/3 + 30 ·
        // 7/3)
        // and δ₁₁ = 10/3, so X₁ = −34; then A = 25 − 34/6, and M = 50 − 34/3 under the force.
        Result result = mark(
                TWO_SPANS,
                "state_0_M=0 50 straight, 50 30 straight, 0 0 straight; state_1_M=0 1 straight, 1 0 straight; delta_1_1=10/3;"
                        + " delta_1_0=113.3; X_1=-34; A_Fy=19.33; C_Fy=-8.5;"
                        + " diagram_M=0 38.67 straight, 38.67 -4 straight, -34 0 straight");
        assertThat(charged(result)).containsExactly("state_0_M moment-at-hinge");
    }

    @Test
    void aParabolaTakenAsStraightIsChargedOnceAndCarriedIntoTheFinalShape() {
        // Two trapezoids: δ₁₀ = −4/6 · (320 · 20 + 80 · 16) − 4/3 · 80 · 4.
        Result result = mark(
                PROPPED,
                "state_0_M=-320 -80 straight, -80 0 straight; state_1_M=8 0 straight; delta_1_1=170.7; delta_1_0=-5547; X_1=32.5;"
                        + " A_M=60");
        assertThat(charged(result)).containsExactly("state_0_M stretch-against-load");

        // One triangle with the wrong height: δ₁₀ = −8/3 · 270 · 8, and the final diagram is straight too.
        result = mark(
                PROPPED,
                "state_0_M=-270 -135 straight, -135 0 straight; state_1_M=8 0 straight; delta_1_1=170.7; delta_1_0=-5760;"
                        + " X_1=33.75; diagram_M=0 0 straight");
        assertThat(charged(result)).containsExactly("state_0_M stretch-against-load");
    }

    @Test
    void aGirderOnTheWrongSideIsChargedInTheUnitStateAlone() {
        // δ₁₀ = −2/3 · 45 · 4 · 6, and δ₁₁ = 2 · 64/3 + 96 does not feel the sign.
        Result result = mark(
                PORTAL,
                "state_0_M=0 0 straight, 0 45 curved+, 45 0 curved+, 0 0 straight;"
                        + " state_1_M=0 4 straight, -4 -4 straight, 4 0 straight; delta_1_1=138.7; delta_1_0=-720; X_1=5.192;"
                        + " A_Fx=-5.192; diagram_M=0 20.77 straight, -20.77 -20.77 curved+, 20.77 0 straight");
        assertThat(charged(result)).containsExactly("state_1_M corner-out-of-balance");
        assertThat(result.mark("state_1_M").orElseThrow().diagnosis().hint().plain(Locale.ENGLISH))
                .contains("at B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            state_0_M=0 40 straight, 40 15 straight, 15 0 straight | moment-at-hinge       | AB at B
            state_0_M=12 40 straight, 40 0 straight, 0 0 straight  | moment-at-hinge       | AB at A
            state_1_M=0 1 straight, 0.6 0 straight                 | corner-out-of-balance | at B
            state_0_M=0 40 straight, 27 0 straight, 0 0 straight   | jump-without-couple   | AB at 2
            state_0_M=0 40 straight, 40 0 curved+, 0 0 straight    | stretch-against-load  | AB from 2
            state_0_M=0 47 straight, 47 0 straight, 0 0 straight   | stretch-against-load  | AB at 2
            state_1_M=0 -1 straight, -1 0 straight                 | sign                  | whole state
            """)
    void aWrongStateIsToldWhereItBreaksEquilibrium(String answer, String id, String place) {
        Diagnosis found = mark(TWO_SPANS, answer)
                .mark(answer.split("=", -1)[0])
                .orElseThrow()
                .diagnosis();
        assertThat(found.id()).isEqualTo(id);
        assertThat(found.hint().plain(Locale.ENGLISH)).contains(place);
    }

    @Test
    void aStateThatLooksRightButNeedsAReactionAtTheReleaseIsOutOfBalance() {
        assertThat(charged(mark(PROPPED, "state_1_M=5 0 straight"))).containsExactly("state_1_M joint-out-of-balance");
    }

    @Test
    void aSlipThatRunsThroughATableOfBarForcesIsChargedOnce() {
        // The diagonal's slope is mistaken at B, and the other joints are solved from that: CD and AC follow from BC.
        // δ₁₁ = 4 (0.8² + 1.2²) + 3 (0.9² + 0.6²) + 5 (1.5² + 1), δ₁₀ = 3 · 15 · 0.9 + 4 · 20 · 1.2 + 5 · 25 · 1.5.
        Result result = mark(
                PANEL,
                PANEL_UNDER_LOAD + "; state_1_AB_N=-0.8; state_1_BC_N=-0.9; state_1_CD_N=-1.2; state_1_DA_N=-0.6;"
                        + " state_1_AC_N=1.5; state_1_BD_N=1; delta_1_1=28.08; delta_1_0=324; X_1=-11.54; AC_N=7.69");
        assertThat(charged(result)).containsExactly("state_1_BC_N joint-out-of-balance");
    }

    @Test
    void aStateOfZerosEarnsNoFollowThrough() {
        Result beam = mark(
                PROPPED,
                "state_0_M=0 0 straight, 0 0 straight; state_1_M=8 0 straight; delta_1_1=170.7; delta_1_0=0; X_1=0; A_Fy=0; A_M=0");
        Result truss = mark(PANEL, PANEL_UNDER_LOAD.replaceAll("=-?\\d+", "=0") + "; delta_1_0=0; X_1=0; AC_N=0");
        assertThat(Stream.concat(beam.marks().stream(), truss.marks().stream()))
                .extracting(Mark::verdict)
                .doesNotContain(Verdict.FOLLOW_THROUGH);
    }

    @Test
    void aStateThatIsLeftBlankIsTakenAsRight() {
        assertThat(charged(mark(PROPPED, "delta_1_1=170.7; delta_1_0=-5120; X_1=30")))
                .isEmpty();
        assertThat(charged(mark(PROPPED, "delta_1_1=170.7; delta_1_0=-5547; X_1=32.5")))
                .hasSize(1);
    }

    /** Each step that is wrong, with its diagnosis. */
    private static List<String> charged(Result result) {
        return result.marks().stream()
                .filter(mark -> mark.verdict() != Verdict.BLANK && mark.points() < mark.max())
                .map(mark -> mark.step()
                        + (mark.diagnosis() == null
                                ? ""
                                : " " + mark.diagnosis().id()))
                .toList();
    }

    private static Exercise pose(String file, String... results) {
        Structure structure = StructureFile.parse(file).structure();
        Reference reference = Reference.of(structure);
        return new ForceProblem(
                        structure,
                        reference,
                        Stream.of(results).map(structure::quantity).toList(),
                        reference.axial() ? List.of() : List.of(Component.M))
                .poseInFull();
    }

    /** A diagram is written as the two ordinates and the shape of each stretch, with commas between stretches. */
    private static Result mark(Exercise exercise, String answers) {
        Map<String, String> typed = new HashMap<>();
        for (String answer : answers.split("; ", -1)) {
            String[] sides = answer.split("=", -1);
            List<String> fields = exercise.step(sides[0]).orElseThrow().fields();
            String[] values = sides[1].split(",? ", -1);
            assertThat(values).hasSameSizeAs(fields);
            IntStream.range(0, values.length).forEach(i -> typed.put(fields.get(i), values[i]));
        }
        return Grader.mark(exercise, new Answers(typed), Rules.DEFAULT);
    }
}
