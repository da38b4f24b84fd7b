package org.hyperstat.topic.pulsating;

import static org.assertj.core.api.Assertions.assertThat;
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

    /** He prints 0.69 cm, which is 1.9 % below what his formula gives unless h₃ is first rounded to 0.42 cm. */
    @Test
    void theThirdModeAtResonanceIsHisWithHisRoundedLeverArm() {
        double amplitude = key(ECCENTRIC, Asked.THIRD_AMPLITUDE.id());
        double byHisFormula = 4 * 1.0 / (3 * Math.PI) * 1_500 / (9 * 31_600) * Math.PI / 0.01;
        assertThat(amplitude).isCloseTo(byHisFormula * CENTIMETRE, withinPercentage(1e-6));
        assertThat(amplitude / key(ECCENTRIC, Asked.THIRD_LEVER.id()) * 0.42)
                .isCloseTo(0.69, withinPercentage(SLIDE_RULE));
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
