package org.hyperstat.topic.betaline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.Posed;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepwiseEliminationTest {
    private static final Reference UNIT = Reference.ofBending(1);
    private static final Structure HARMONIC = Posed.published("harmonic-frame");
    private static final BetaLine THOMS =
            new BetaLine(HARMONIC, UNIT, Quantity.atSection("h2_h3", Component.M, Place.END));

    @Test
    void thomssHarmonicFrameFollowsFromItsFirstTwoOrdinates() {
        StepwiseElimination line = THOMS.elimination();

        assertThat(THOMS.loaded().number()).isEqualTo(8);
        assertThat(line.free()).containsExactly("eta_1", "eta_2");
        assertThat(line.value("eta_1")).isCloseTo(-1973.0 / 12880, within(1e-10));
        assertThat(line.value("eta_2")).isCloseTo(1452.0 / 12880, within(1e-10));
        // His z turns clockwise.
        assertThat(-line.value("psi")).isCloseTo(-1.0 / 12, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "eta_3, 5, 3, 0",
        "eta_5, -11, -10, 0",
        "eta_8, 65, 66, 0",
        "eta_9, 110, 108, 6",
        "eta_13, -1189, -1190, -48",
        "eta_17, -21361, -21360, -864"
    })
    void theStepsOnTheWayAreThomssToo(String ordinate, double first, double second, double constant) {
        LinearForm form = THOMS.elimination().form(ordinate);

        assertThat(form.factor("eta_1")).isCloseTo(first, within(1e-7));
        assertThat(form.factor("eta_2")).isCloseTo(second, within(1e-7));
        assertThat(form.constant()).isCloseTo(constant, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"0.25, -0.00397357822205", "0.5, -0.00252814440994", "0.9, 0.000685364906832"})
    void alphaAndBetaGiveHisInfluenceLineOverTheFirstBay(double x, double published) {
        LinearForm ordinate = THOMS.system().spans("h0_h1").get(0).influence(x);

        assertThat(ordinate.at(THOMS::value)).isCloseTo(published, within(1e-10));
    }

    /** Inverting δ = (l/6) [4 1; 1 4] gives β_11 = −8/(5l) and β_21 = 2/(5l); the load gives −ql²/15. */
    @Test
    void threeEqualSpansHaveTheirClosedForm() {
        BetaLineProblem problem = new BetaLineProblem(
                Posed.written("""
                        nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0]}
                        members:
                          AB: {from: A, to: B, EI: 1}
                          BC: {from: B, to: C, EI: 1}
                          CD: {from: C, to: D, EI: 1}
                        supports: {A: pin, B: roller, C: roller, D: roller}
                        loads: [{member: AB, qy: -15}]
                        """),
                UNIT,
                Quantity.atSection("AB", Component.M, Place.END),
                "BC",
                2,
                new OtherSystem(SystemKind.GRILLAGE, 3, 9));

        assertThat(Posed.keys(problem))
                .contains("free=1", "free_other=3", "eta_2_per_eta_1=-4", "eta_2_constant=-1.5")
                .contains("eta_1=-0.4", "eta_2=0.1", "ordinate=-0.3", "X=-16");
        assertThat(Posed.slipped(problem, "eta_2_constant", "kink-not-scaled")).containsExactly(-0.25);
        assertThat(Posed.slipped(problem, "free_other", "degree-for-free-unknowns"))
                .containsExactly(27.0);
    }

    @Test
    void theLevelsSetEverySystemWithItsNumberOfFreeOrdinates() {
        assertThat(drawn(1)).containsOnly("BEAM 1");
        assertThat(drawn(2)).containsOnly("BEAM 1");
        assertThat(drawn(3))
                .containsOnly("OPEN_FRAME 2", "VIERENDEEL 2", "CLOSED_FRAME 3", "TALL_FRAME 2", "GRILLAGE 2");
    }

    /** No more are solved together than a student can by hand. */
    private static List<String> drawn(int level) {
        List<String> kinds = new ArrayList<>();
        for (Variant variant : Posed.variants("beta-line", level, level == 3 ? 40 : 10)) {
            BetaLineProblem problem = (BetaLineProblem) variant.problem();
            BetaLine line = new BetaLine(problem.structure(), problem.reference(), problem.moment());
            assertThat(line.elimination().groups())
                    .allSatisfy(group -> assertThat(group.unknowns()).hasSizeLessThanOrEqualTo(3));
            kinds.add(line.system().kind() + " "
                    + (int) Posed.number(variant.exercise(), "free").key());
        }
        return kinds;
    }
}
