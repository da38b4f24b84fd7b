package org.hyperstat.topic.betaline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.topic.Posed;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepwiseEliminationTest {
    private static final Reference UNIT = Reference.ofBending(1);
    private static final Structure HARMONIC = Posed.published("harmonic-frame");
    private static final Conditions THOMS = conditions(HARMONIC, "h2_h3");

    @Test
    void thomssHarmonicFrameFollowsFromItsFirstTwoOrdinates() {
        StepwiseElimination line = new StepwiseElimination(THOMS);

        assertThat(THOMS.loaded().number()).isEqualTo(8);
        assertThat(line.free()).containsExactly("eta_1", "eta_2");
        assertThat(line.value("eta_1")).isCloseTo(-1973.0 / 12880, within(1e-10));
        assertThat(line.value("eta_2")).isCloseTo(1452.0 / 12880, within(1e-10));
        // His z turns clockwise.
        assertThat(-line.value(Ordinates.SWAY)).isCloseTo(-1.0 / 12, within(1e-10));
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
        LinearForm form = new StepwiseElimination(THOMS).form(ordinate);

        assertThat(form.factor("eta_1")).isCloseTo(first, within(1e-7));
        assertThat(form.factor("eta_2")).isCloseTo(second, within(1e-7));
        assertThat(form.constant()).isCloseTo(constant, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"0.25, -0.00397357822205", "0.5, -0.00252814440994", "0.9, 0.000685364906832"})
    void alphaAndBetaGiveHisInfluenceLineOverTheFirstBay(double x, double published) {
        LinearForm ordinate = InfluenceSteps.influence(THOMS, HARMONIC.member("h0_h1"), x);

        assertThat(ordinate.at(new StepwiseElimination(THOMS)::value)).isCloseTo(published, within(1e-10));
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
                new OtherSystem(OtherSystem.Kind.GRILLAGE, 3, 9));

        assertThat(Posed.keys(problem))
                .contains("free=1", "free_other=3", "eta_2_per_eta_1=-4", "eta_2_constant=-1.5")
                .contains("eta_1=-0.4", "eta_2=0.1", "ordinate=-0.3", "X=-16");
        assertThat(Posed.slipped(problem, "eta_2_constant", "kink-not-scaled")).containsExactly(-0.25);
        assertThat(Posed.slipped(problem, "free_other", "degree-for-free-unknowns"))
                .containsExactly(27.0);
    }

    @ParameterizedTest
    @CsvSource({"BEAM, 1", "OPEN_FRAME, 2", "CLOSED_FRAME, 3", "VIERENDEEL, 2", "TALL_FRAME, 5", "GRILLAGE, 5"})
    void thomssCountsOfFreeUnknowns(OtherSystem.Kind kind, int free) {
        assertThat(new OtherSystem(kind, 5, 12).freeUnknowns()).isEqualTo(free);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "3, 2"})
    void onlySwayNeedsASecondFreeOrdinate(int level, int free) {
        assertThat(Posed.variants("beta-line", level, 20))
                .allSatisfy(variant -> assertThat(
                                Posed.number(variant.exercise(), "free").key())
                        .isEqualTo(free));
    }

    @Test
    void aFrameOfSeveralStoreysIsRefused() {
        assertThatThrownBy(() -> new Ordinates(Posed.published("storey-frame-wind")))
                .isInstanceOf(StructureException.class)
                .hasMessageContaining("one level row of girders");
    }

    private static Conditions conditions(Structure structure, String girder) {
        Ordinates ordinates = new Ordinates(structure);
        return Conditions.of(ordinates, ordinates.at(Quantity.atSection(girder, Component.M, Place.END)), UNIT);
    }
}
