package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.file.StructureFile;
import org.hyperstat.topic.force.ForceProblem;
import org.hyperstat.topic.statics.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The policy of marking, on problems whose numbers are known in closed form: the propped cantilever (l = 8, q = 10), and
 * two spans of 6 m and 4 m with stiffnesses 2 EI_c and EI_c, the first under q = 8.
 */
class TutorTest {
    private static final Exercise PROPPED = pose("""
            nodes: {A: [0, 0], B: [8, 0]}
            members: {AB: {from: A, to: B, EI: 20000}}
            supports: {A: fixed, B: roller}
            loads: [{member: AB, qy: -10}]
            redundants: [B.Fy]
            """, "A.Fy", "A.M", "AB.M@4");
    private static final Exercise TWO_SPANS = pose("""
            nodes: {A: [0, 0], B: [6, 0], C: [10, 0]}
            members: {AB: {from: A, to: B, EI: 40000}, BC: {from: B, to: C, EI: 20000}}
            supports: {A: pin, B: roller, C: roller}
            loads: [{member: AB, qy: -8}]
            redundants: [AB.M@end]
            """, "A.Fy", "B.Fy", "C.Fy");

    @Test
    void theTextbookSolutionEarnsEverything() {
        Result result = mark(
                PROPPED,
                "degree=1; redundants=B.Fy; state_0=-80; state_1=4; delta_1_1=8^3/3; delta_1_0=-10*8^4/8; X_1=30 kN;"
                        + " A_Fy=50; A_M=80; AB_M_span=40; diagram_M.1.start=-80; diagram_M.1.end=0; diagram_M.1.shape=curved+");
        assertThat(result.marks()).extracting(Mark::verdict).containsOnly(Verdict.CORRECT);
        assertThat(result.score()).isEqualTo(result.max());
    }

    @Test
    void anotherPrimarySystemIsMarkedByItsOwnNumbers() {
        assertVerdicts(
                mark(
                        PROPPED,
                        "redundants=-AB.M@start; state_0=80; state_1=-0,5; delta_1_1=8/3 m; delta_1_0=-10*8^3/24; X_1=80 kNm; A_Fy=50"),
                "redundants correct",
                "state_0 correct",
                "state_1 correct",
                "delta_1_1 correct",
                "delta_1_0 correct",
                "X_1 correct",
                "A_Fy correct");
    }

    @Test
    void withoutAChoiceTheModelAppliesAndThatStepEarnsNothing() {
        Result result = mark(PROPPED, "X_1=30");
        assertVerdicts(result, "X_1 correct");
        assertThat(mark(PROPPED, "redundants=model; X_1=30").score())
                .isEqualTo(result.score())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A.Fx|mechanism",
                "B.Fy, A.M|mechanism",
                "B.Fy, B.Fy|releases-nothing",
                "B.Fx|releases-nothing",
                "AB.M@end|releases-nothing"
            })
    void anInvalidChoiceIsExplainedAndTheResultsAreStillMarked(String choice, String diagnosis) {
        Result result = mark(PROPPED, "redundants=" + choice + "; X_1=30; A_Fy=50");
        assertVerdicts(result, "redundants wrong " + diagnosis, "X_1 wrong", "A_Fy correct");
        assertThat(result.mark("redundants").orElseThrow().motion() != null).isEqualTo(diagnosis.equals("mechanism"));
    }

    @Test
    void anUnknownRedundantCannotBeReadAndCostsNoAttempt() {
        assertVerdicts(
                mark(PROPPED, "redundants=Z.Fy; X_1=30; A_Fy=50"),
                "redundants unreadable",
                "X_1 unreadable",
                "A_Fy correct");
    }

    @Test
    void oneSlipCostsOnce() {
        // δ₁₀ = −6000 gives X₁ = 35.16, and then A_y = 80 − X₁ and M_A = 320 − 8 X₁.
        assertVerdicts(
                mark(PROPPED, "delta_1_1=170.7; delta_1_0=-6000; X_1=35.15; A_Fy=44.85; A_M=38.8"),
                "delta_1_1 correct",
                "delta_1_0 wrong",
                "X_1 follow-through",
                "A_Fy follow-through",
                "A_M follow-through");
    }

    @Test
    void followThroughEarnsTheInstructorsShare() {
        Result result =
                Grader.mark(PROPPED, answers("delta_1_0=-6000; X_1=35.16"), Rules.DEFAULT.withFollowThroughShare(0.5));
        assertThat(result.score()).isEqualTo(0.5);
    }

    @Test
    void honestRoundingNeverCostsAPoint() {
        // 30.25 is within 1 % of X₁; the moment that follows, 320 − 242, is 2.5 % from its key.
        assertVerdicts(mark(PROPPED, "X_1=30.25; A_M=78"), "X_1 correct", "A_M correct");
        assertVerdicts(mark(PROPPED, "X_1=30; A_M=78"), "X_1 correct", "A_M wrong");
    }

    @Test
    void aMomentTakenFromAWrongReactionFollowsThrough() {
        // M = 4 A_y − M_A − 80 from the left.
        assertVerdicts(
                mark(PROPPED, "X_1=30; A_Fy=56; A_M=80; AB_M_span=64"),
                "X_1 correct",
                "A_Fy wrong",
                "A_M correct",
                "AB_M_span follow-through");
    }

    @Test
    void aStiffnessRatioIgnoredInEveryCoefficientIsChargedOnce() {
        // Right: δ₁₁ = 6/6 + 4/3 and δ₁₀ = 8·6³/48. Without the ratio: 10/3 and 72.
        assertVerdicts(
                mark(TWO_SPANS, "delta_1_1=10/3; delta_1_0=72; X_1=-21.6; A_Fy=20.4"),
                "delta_1_1 wrong stiffness-ratio-ignored",
                "delta_1_0 follow-through stiffness-ratio-ignored",
                "X_1 follow-through",
                "A_Fy follow-through");
    }

    @ParameterizedTest
    @CsvSource({
        "delta_1_1=16/3, stiffness-ratio-inverted",
        "delta_1_1=4/3, member-left-out",
        "delta_1_1=3.5, table-factor",
        "delta_1_0=27, parabola-as-triangle",
        "delta_1_0=-36, sign",
        "delta_1_0=3600, power-of-ten",
        "delta_1_1=2.3, rounding"
    })
    void aSlipIsNamedWithoutTellingTheAnswer(String answer, String diagnosis) {
        Mark mark = mark(TWO_SPANS, answer)
                .mark(answer.substring(0, answer.indexOf('=')))
                .orElseThrow();
        assertThat(mark.verdict()).isEqualTo(Verdict.WRONG);
        assertThat(mark.diagnosis().id()).isEqualTo(diagnosis);
        assertThat(mark.diagnosis().hint().plain(Locale.ENGLISH)).doesNotContainPattern("\\d");
    }

    @Test
    void aThousandsSeparatorIsNamed() {
        assertVerdicts(mark(PROPPED, "delta_1_0=-5,120"), "delta_1_0 wrong thousands-separator");
    }

    @Test
    void aNumberThatTwoSlipsExplainGetsNoDiagnosis() {
        Exercise equal = pose("""
                nodes: {A: [0, 0], B: [6, 0], C: [12, 0]}
                members: {AB: {from: A, to: B, EI: 1}, BC: {from: B, to: C, EI: 1}}
                supports: {A: pin, B: roller, C: roller}
                loads: [{member: AB, qy: -8}]
                redundants: [AB.M@end]
                """);
        // Half of δ₁₁ = 4 results from leaving out either span, and from taking 1/6 for 1/3.
        assertVerdicts(mark(equal, "delta_1_1=2"), "delta_1_1 wrong");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "delta_1_1=-170.7; X_1=-30; A_Fy=110",
                "delta_1_1=0; X_1=0; A_Fy=80",
                "delta_1_0=0; X_1=0; A_Fy=80",
                "delta_1_1=7777; X_1=0.6584; A_Fy=79.34"
            })
    void inventedNumbersEarnNothing(String answers) {
        assertThat(mark(PROPPED, answers).score()).isZero();
    }

    @Test
    void aCloseAnswerEarnsItsShareAndIsFollowedThrough() {
        Result result =
                Grader.mark(PROPPED, answers("X_1=31.2; A_M=70.4"), Rules.DEFAULT.withClose(new CloseBand(5, 0.25)));
        assertVerdicts(result, "X_1 close", "A_M follow-through");
        assertThat(result.score()).isEqualTo(1.25);
    }

    @ParameterizedTest
    @CsvSource({
        "-80, curved+, 3",
        "80, curved+, 2",
        "-60, curved+, 2",
        "-80, straight, 2",
        "60, curved-, 0",
        ", curved+, 0"
    })
    void aStretchIsMarkedOnSideSizeAndShape(String start, String shape, double points) {
        Answers drawn = new Answers(Map.of(
                "diagram_M.1.start", start == null ? "" : start, "diagram_M.1.end", "0", "diagram_M.1.shape", shape));
        assertThat(Grader.mark(PROPPED, drawn, Rules.DEFAULT).score()).isCloseTo(points, within(1e-12));
    }

    @Test
    void aDiagramFollowsFromTheStudentsOwnRedundant() {
        assertVerdicts(
                mark(PROPPED, "X_1=34; diagram_M.1.start=-48; diagram_M.1.end=0; diagram_M.1.shape=curved+"),
                "X_1 wrong",
                "diagram_M follow-through");
    }

    @Test
    void aWrongOrdinateAtASupportSpoilsOneStretchOnly() {
        Result result = mark(
                TWO_SPANS,
                "diagram_M.1.start=0; diagram_M.1.end=-20; diagram_M.1.shape=curved+; diagram_M.2.start=-20; diagram_M.2.end=0; diagram_M.2.shape=straight");
        assertThat(result.mark("diagram_M").orElseThrow().stretches())
                .extracting(Mark::verdict)
                .containsExactly(Verdict.WRONG, Verdict.FOLLOW_THROUGH);
    }

    @Test
    void theFormFollowsTheChoiceAndNotTheDegree() {
        assertThat(redundantsInForm(Answers.NONE)).containsExactly("X_1", "X_2", "X_3");
        assertThat(redundantsInForm(answers("redundants=A.M, B.Fy"))).containsExactly("X_1", "X_2");
        assertThat(redundantsInForm(answers("redundants=model"))).containsExactly("X_1");
    }

    @Test
    void aPrescribedPrimarySystemIsNoStep() {
        Result result =
                Grader.mark(PROPPED.withPrescribedRedundants(), answers("redundants=A.M; X_1=30"), Rules.DEFAULT);
        assertVerdicts(result, "X_1 correct");
        assertThat(result.max())
                .isEqualTo(PROPPED.points()
                        - PROPPED.step("redundants").orElseThrow().points());
    }

    private static List<String> redundantsInForm(Answers answers) {
        return PROPPED.form(answers).stream()
                .flatMap(part -> part.steps().stream())
                .map(Step::id)
                .filter(id -> id.startsWith("X_"))
                .toList();
    }

    private static void assertVerdicts(Result result, String... expected) {
        assertThat(result.marks())
                .filteredOn(mark -> mark.verdict() != Verdict.BLANK)
                .extracting(mark -> mark.step() + " " + mark.verdict()
                        + (mark.diagnosis() == null
                                ? ""
                                : " " + mark.diagnosis().id()))
                .containsExactly(expected);
    }

    private static Result mark(Exercise exercise, String typed) {
        return Grader.mark(exercise, answers(typed), Rules.DEFAULT);
    }

    private static Answers answers(String typed) {
        return new Answers(Stream.of(typed.split("; ", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    private static Exercise pose(String file, String... results) {
        Structure structure = StructureFile.parse(file).structure();
        return new ForceProblem(
                        structure,
                        Reference.of(structure),
                        Stream.of(results).map(structure::quantity).toList(),
                        List.of(Component.M))
                .pose();
    }
}
