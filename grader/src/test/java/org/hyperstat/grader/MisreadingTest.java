package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;
import org.hyperstat.topic.force.ForceProblem;
import org.hyperstat.topic.statics.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MisreadingTest {
    private static final Rules FIRST = Rules.DEFAULT.withVersion(MarkingVersion.V1);

    /** A propped cantilever of 6 m with 10 kN/m, and 30 kN in its middle. X₁ is the prop force. */
    private static final Exercise BEAM = beam(-30, -10);

    private static Exercise beam(double force, double line) {
        Structure structure = Structure.builder()
                .node("A", 0, 0)
                .node("B", 6, 0)
                .beam("A", "B", 10_000)
                .support(Support.fixed("A"))
                .support(Support.roller("B"))
                .lineLoad("AB", line)
                .load(new Load.Concentrated("AB", 3, 0, force, 0))
                .redundants(List.of(Redundant.parse("B.Fy")))
                .build();
        return new ForceProblem(
                        structure,
                        Reference.ofBending(10_000),
                        List.of(Quantity.parse("A.Fy"), Quantity.parse("A.M")),
                        List.of())
                .pose();
    }

    /** The closed forms for q = 10 and that force, with the states at midspan. */
    private static Answers workedFor(double force) {
        double prop = 3 * 10 * 6 / 8.0 + 5 * force / 16;
        return BEAM.keys()
                .with(Map.of(
                        "state_0",
                        "-45",
                        "delta_1_0",
                        Double.toString(-10 * 1296 / 8.0 - 5 * force * 216 / 48),
                        "X_1",
                        Double.toString(prop),
                        "A_Fy",
                        Double.toString(60 + force - prop),
                        "A_M",
                        Double.toString(180 + 3 * force - 6 * prop)));
    }

    @Test
    void theClosedFormsAreTheKeys() {
        Result result = Grader.mark(BEAM, workedFor(30), Rules.DEFAULT);
        assertThat(result.score()).isEqualTo(result.max());
    }

    @ParameterizedTest
    @CsvSource({"0, misread-load-forgotten", "-30, misread-load-reversed", "48, misread-load-size"})
    void aMisreadLoadIsChargedOnceAndNamed(double force, String diagnosis) {
        Result result = Grader.mark(BEAM, workedFor(force), Rules.DEFAULT);

        assertThat(WholeSheet.charged(result))
                .extracting(Mark::step, mark -> mark.diagnosis().id())
                .containsExactly(tuple("delta_1_0", diagnosis));
        assertThat(result.mark("A_M").orElseThrow().verdict()).isEqualTo(Verdict.FOLLOW_THROUGH);
        Text.LANGUAGES.forEach(language -> assertThat(
                        WholeSheet.charged(result).get(0).diagnosis().hint().plain(language))
                .contains("AB"));
    }

    @Test
    void aSizeThatOnlyOneFurtherNumberConfirmsIsChargedOnceButNotNamed() {
        Result result = Grader.mark(BEAM, workedFor(48).with(Map.of("X_1", "", "A_M", "")), Rules.DEFAULT);

        assertThat(WholeSheet.charged(result))
                .extracting(Mark::step, Mark::diagnosis)
                .containsExactly(tuple("delta_1_0", null));
    }

    @Test
    void aWrongLoadTermThatIsCarriedOnIsNoMisreading() {
        // δ₁₁ = 72, and the reactions are those of the true loads with the wrong prop force.
        double prop = 2713 / 72.0;
        Answers answers = BEAM.keys()
                .with(Map.of(
                        "delta_1_0",
                        "-2713",
                        "X_1",
                        "" + prop,
                        "A_Fy",
                        "" + (90 - prop),
                        "A_M",
                        "" + (270 - 6 * prop)));

        assertThat(WholeSheet.charged(Grader.mark(BEAM, answers, Rules.DEFAULT)))
                .extracting(Mark::step, Mark::diagnosis)
                .containsExactly(tuple("delta_1_0", null));
    }

    @Test
    void aSectionUnderALoadMovesWithAMisreadLength() {
        // The piece before the force is read as 4 m, so l = 7 and a = 4. The states are taken under the force.
        double loadTerm = -10 * Math.pow(7, 4) / 8 - 30 * 16 * (3 * 7 - 4) / 6.0;
        double prop = -loadTerm / (343 / 3.0);
        Answers answers = BEAM.keys()
                .with(Map.of(
                        "delta_1_1",
                        "343/3",
                        "delta_1_0",
                        "" + loadTerm,
                        "X_1",
                        "" + prop,
                        "A_Fy",
                        "" + (100 - prop),
                        "A_M",
                        "" + (245 + 120 - 7 * prop)));

        assertThat(WholeSheet.charged(Grader.mark(BEAM, answers, Rules.DEFAULT)))
                .extracting(Mark::step, mark -> mark.diagnosis().id())
                .containsExactly(tuple("delta_1_1", "misread-width"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"force-beam-2a-770001", "storey-frame-3a-7"})
    void everyLoadThatIsForgottenInTheseExercisesCostsOneStep(String code) {
        Variant variant = Catalogue.variant(Code.read(code).orElseThrow()).orElseThrow();
        List<MisreadingStudent.Sheet> sheets = new MisreadingStudent(variant, new Dice(1)).all("load-forgotten");

        assertThat(sheets).isNotEmpty();
        for (MisreadingStudent.Sheet sheet : sheets) {
            assertThat(Marking.charged(variant, sheet.answers()))
                    .as("without the load at %s", sheet.place())
                    .singleElement()
                    .matches(mark -> TrueDiagnoses.names(sheet, mark));
        }
    }

    @Test
    void inHomeworkAStepThatFollowsFromAMisreadingIsNeverAMissAndGetsItsTryBack() {
        Answers misread = workedFor(48);
        Progress progress = new Progress(BEAM, Rules.DEFAULT, new TryPolicy(2, 0.5))
                .check(misread.with(Map.of("X_1", "", "A_Fy", "", "A_M", "")), 1)
                .check(misread, 1);
        assertThat(progress.result().score()).isEqualTo(BEAM.points() - 1);

        progress = progress.check(misread.with("delta_1_0", BEAM.keys().text("delta_1_0")), 1);
        assertThat(List.of("X_1", "A_Fy", "A_M")).extracting(progress::tries).containsOnly(0);
    }

    @Test
    void theFirstVersionKnowsNoMisreadings() {
        assertThat(WholeSheet.charged(Grader.mark(BEAM, workedFor(0), FIRST)))
                .hasSizeGreaterThan(1)
                .noneMatch(WholeSheet::namesAMisreading);
    }

    @Test
    void aLaterSlipCostsOneStepMore() {
        Result result = Grader.mark(BEAM, workedFor(0).with("A_M", "52"), Rules.DEFAULT);
        assertThat(WholeSheet.charged(result)).extracting(Mark::step).containsExactly("delta_1_0", "A_M");
    }

    @Test
    void aMisreadingThatARightAnswerContradictsIsNotAccepted() {
        Answers mixed = workedFor(0).with("A_M", BEAM.keys().text("A_M"));
        assertThat(Grader.mark(BEAM, mixed, Rules.DEFAULT).marks()).noneMatch(WholeSheet::namesAMisreading);
    }

    @Test
    void leavingNothingToCalculateEarnsNoFollowThrough() {
        Answers zeros = BEAM.keys().with(Map.of("state_0", "0", "delta_1_0", "0", "X_1", "0", "A_Fy", "0", "A_M", "0"));
        assertThat(Grader.mark(beam(0, -10), zeros, Rules.DEFAULT).marks())
                .noneMatch(mark -> mark.verdict() == Verdict.FOLLOW_THROUGH);
    }

    @Test
    void inHomeworkALaterCheckNamesTheMisreadingAtItsFirstStep() {
        Answers all = workedFor(0);
        Progress progress = new Progress(BEAM, Rules.DEFAULT, new TryPolicy(3, 0.1))
                .check(all.with(Map.of("X_1", "", "A_Fy", "", "A_M", "")), 1)
                .check(all, 1);

        assertThat(WholeSheet.charged(progress.result()))
                .extracting(Mark::step, mark -> mark.diagnosis().id())
                .containsExactly(tuple("delta_1_0", "misread-load-forgotten"));
        assertThat(progress.result().score()).isEqualTo(BEAM.points() - 1);
    }

    @Test
    void aZeroThatIsADifferenceOfLargeTermsMayBeRounded() {
        Exercise frame = Catalogue.variant(Code.read("force-frame-2a-770003").orElseThrow())
                .orElseThrow()
                .exercise();
        Answers answers = new Answers(Map.of("redundants", "D.M, D.Fy", "delta_1_2", "0.004"));

        assertThat(Grader.mark(frame, answers, Rules.DEFAULT)
                        .mark("delta_1_2")
                        .orElseThrow()
                        .verdict())
                .isEqualTo(Verdict.CORRECT);
        assertThat(Grader.mark(frame, answers.with("delta_1_2", "1"), Rules.DEFAULT)
                        .mark("delta_1_2")
                        .orElseThrow()
                        .verdict())
                .isEqualTo(Verdict.WRONG);
        assertThat(Grader.mark(frame, answers, FIRST)
                        .mark("delta_1_2")
                        .orElseThrow()
                        .verdict())
                .isEqualTo(Verdict.WRONG);
    }

    @Test
    void aSmallDifferenceOfLargeTermsMayBeRounded() {
        Exercise arch = Catalogue.variant(Code.read("ring-arch-1a-12").orElseThrow())
                .orElseThrow()
                .exercise();
        NumberStep small = NumberStep.among(arch.steps()).stream()
                .filter(step -> Math.abs(Math.abs(step.key()) - 5.027) < 0.001)
                .findFirst()
                .orElseThrow();
        Answers answers = arch.keys().with(small.id(), Double.toString(Math.copySign(4.9, small.key())));

        assertThat(Grader.mark(arch, answers, Rules.DEFAULT)
                        .mark(small.id())
                        .orElseThrow()
                        .verdict())
                .isEqualTo(Verdict.CORRECT);
    }
}
