package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Options;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sheets on which the band was once too narrow, and primary systems with which it must not grow too wide. */
class RoundingBandTest {
    /** Two hinges close together in one span are nearly a mechanism. */
    private static final String NEARLY_SINGULAR = "BC.M@2, BC.M@2.01";

    @ParameterizedTest(name = "{2}")
    @CsvSource({
        "force-frame-1a-7, 0, a state that is a small difference",
        "force-beam-2a-8, 2, a load term from such a state",
        "force-beam-2a-10, 1, ill-conditioned equations",
        "ring-arch-2a-3, 3, three equations by Cramer's rule",
        "force-frame-2a-14, 1, a result by equilibrium",
        "ring-arch-1a-8, 0, elementary integrals that cancel",
        "symmetry-frame-2a-13, 2, a force of a half system",
        "envelope-2a-16, 0, a peak from a squared shear force",
        "beta-line-3a-25, 0, a free ordinate by putting back",
        "grillage-1a-26, 0, deflections that cancel"
    })
    void threeFiguresPassFromTheSecondVersionOn(String code, int sheetNumber, String cause) {
        RoundedSheet sheet = RoundedSheet.of(variant(code), Depth.STEPS, sheetNumber, 3);

        assertThat(sheet.doubted(Rules.DEFAULT)).as(cause).isEmpty();
        assertThat(sheet.doubted(Rules.DEFAULT.withTolerance(Tolerance.parse("1.5%"))))
                .as("%s, with a looser tolerance", cause)
                .isEmpty();
        assertThat(sheet.doubted(Rules.DEFAULT.withTolerance(Tolerance.parse("1% strict"))))
                .as("%s, with a strict one", cause)
                .isNotEmpty();
        assertThat(sheet.doubted(Rules.DEFAULT.withVersion(MarkingVersion.V1)))
                .as(cause)
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"STEPS", "BRIEF", "FULL"})
    void aNearlySingularSystemLetsNoGuessPass(Depth depth) {
        Exercise beam = variant("force-beam-2a-1").problem().pose(Options.DEFAULT.with(depth));
        Answers guessed = new Answers(Map.of("redundants", NEARLY_SINGULAR, "X_1", "1", "X_2", "1", "AB_M_span", "1"));

        Result result = Grader.mark(beam, guessed, Rules.DEFAULT);

        assertThat(result.marks())
                .filteredOn(mark -> mark.verdict() == Verdict.CORRECT)
                .extracting(Mark::step)
                .containsExactly("redundants");
    }

    private static Variant variant(String code) {
        return Catalogue.variant(Code.read(code).orElseThrow()).orElseThrow();
    }
}
