package org.hyperstat.topic.pulsating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Objects;
import org.hyperstat.topic.Posed;
import org.junit.jupiter.api.Test;

/** The examples of Mettler (1941), section 5. He gives kg, cm and s, to a slide rule's accuracy. */
class MettlerTest {
    private static final double KILOGRAM = 9.81e-3;
    private static final double CENTIMETRE = 10;
    private static final double SLIDE_RULE = 1.5;

    /** The example gives no mass; none of its values in the test depends on it. */
    private static final PulsatingProblem BOWED =
            example(3, 75_900, 35, 20_000, 2_000, new PulsatingProblem.Bending(1, 0, 0));

    private static final PulsatingProblem LOADED =
            example(6, 87_500, 0, 0, 1_500, new PulsatingProblem.Bending(0, 2_500 * KILOGRAM / 6, 0));
    private static final PulsatingProblem ECCENTRIC =
            example(6, 31_600, 2_500.0 / 6, 0, 1_500, new PulsatingProblem.Bending(0, 0, 10));

    @Test
    void theBowedStrut() {
        assertPublished(BOWED, Asked.DEFLECTION, 0.136 * CENTIMETRE);
        assertPublished(BOWED, Asked.PULSATION, 0.036);
        assertPublished(BOWED, Asked.PEAK, 11.5);
        assertPublished(BOWED, Asked.PEAK_AMPLITUDE, 1.56 * CENTIMETRE);
        assertPublished(BOWED, Asked.THRESHOLD, 0.0064);
    }

    @Test
    void theBeamVibratingVertically() {
        assertPublished(LOADED, Asked.FREQUENCY, 23.8);
        assertPublished(LOADED, Asked.PULSATION, 0.0172);
        assertPublished(LOADED, Asked.DEFLECTION, 2.21 * CENTIMETRE);
        assertPublished(LOADED, Asked.THIRD_LEVER, 0.009 * CENTIMETRE);
        assertThat(key(LOADED, PulsatingSteps.GROWING_MODES)).isEqualTo(1);
    }

    @Test
    void theBeamVibratingHorizontally() {
        assertPublished(ECCENTRIC, Asked.FREQUENCY, 14.3);
        assertPublished(ECCENTRIC, Asked.PULSATION, 0.0475);
        assertPublished(ECCENTRIC, Asked.LEVER, 1.27 * CENTIMETRE);
        assertPublished(ECCENTRIC, Asked.PEAK_AMPLITUDE, 203);
        assertPublished(ECCENTRIC, Asked.THIRD_PULSATION, 0.0053);
        assertPublished(ECCENTRIC, Asked.THIRD_LEVER, 0.42 * CENTIMETRE);
        assertThat(key(ECCENTRIC, PulsatingSteps.GROWING_MODES)).isEqualTo(2);
    }

    /** His rule for a small ε is A_max = ε π/ϑ. Unrounded it gives 0.703 cm, and time integration agrees. */
    @Test
    void theThirdModeAtResonanceIsWhatHisFormulaGives() {
        double byHisFormula = 4 * 1.0 / (3 * Math.PI) * 1_500 / (9 * 31_600) * Math.PI / 0.01;

        assertThat(key(ECCENTRIC, Asked.THIRD_AMPLITUDE.id()))
                .isCloseTo(byHisFormula * CENTIMETRE, withinPercentage(1e-6));
        assertThat(numerical(ECCENTRIC, Asked.THIRD_AMPLITUDE))
                .isCloseTo(byHisFormula * CENTIMETRE, withinPercentage(0.2));
    }

    /** The same rule is A_max = 2 ε/ε₀, and he prints h₃ and ε₀ to two figures: one is 1.0 % low, the other 0.5 % high. */
    @Test
    void hisRoundedLeverArmAndThresholdGiveTheThirdModeAsHePrintsIt() {
        double lever = key(ECCENTRIC, Asked.THIRD_LEVER.id()) / CENTIMETRE;
        double threshold = key(ECCENTRIC, Asked.THRESHOLD.id());
        double amplitude = key(ECCENTRIC, Asked.THIRD_AMPLITUDE.id()) / CENTIMETRE;

        assertThat(amplitude * 0.42 / lever).isCloseTo(0.69, withinPercentage(SLIDE_RULE));
        assertThat(amplitude * 0.42 / lever * threshold / 0.0064).isCloseTo(0.69, within(0.005));
    }

    /** His chart reads 0.29; his formula (52) gives 0.32. */
    @Test
    void thePeakAtHalfTheNaturalFrequency() {
        assertThat(key(BOWED, Asked.HALF_AMPLITUDE.id()) / key(BOWED, Asked.DEFLECTION.id()))
                .isCloseTo(0.32, withinPercentage(SLIDE_RULE));
    }

    @Test
    void timeIntegrationFindsHisPeaksAndHisThreshold() {
        assertThat(numerical(BOWED, Asked.PEAK_AMPLITUDE)).isCloseTo(1.56 * CENTIMETRE, withinPercentage(SLIDE_RULE));
        assertThat(numerical(BOWED, Asked.THRESHOLD)).isCloseTo(0.0064, withinPercentage(SLIDE_RULE));
        assertThat(numerical(ECCENTRIC, Asked.PEAK_AMPLITUDE)).isCloseTo(203, withinPercentage(SLIDE_RULE));
    }

    private static double numerical(PulsatingProblem problem, Asked asked) {
        return Objects.requireNonNull(new NumericalCheck(problem, new PulsatingSteps(problem))
                .results()
                .get(asked));
    }

    private static void assertPublished(PulsatingProblem problem, Asked asked, double published) {
        assertThat(key(problem, asked.id())).as(asked.id()).isCloseTo(published, withinPercentage(SLIDE_RULE));
    }

    private static double key(PulsatingProblem problem, String step) {
        return Posed.number(problem.pose(), step).key();
    }

    /** The section is the one that has his Euler load. */
    private static PulsatingProblem example(
            double length,
            double euler,
            double mass,
            double steady,
            double pulsating,
            PulsatingProblem.Bending bending) {
        double inertia = euler * KILOGRAM * length * length / (Math.PI * Math.PI) / 2.1;
        return new PulsatingProblem(
                new PulsatingProblem.Bar(new Profile("I 14", Profile.Bent.WEAK, 44, inertia, 78.6), length, mass, 0.01),
                new PulsatingProblem.AxialForce(steady * KILOGRAM, pulsating * KILOGRAM, 1_000),
                bending,
                true);
    }
}
