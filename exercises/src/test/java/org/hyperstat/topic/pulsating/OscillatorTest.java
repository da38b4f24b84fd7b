package org.hyperstat.topic.pulsating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.hyperstat.exercise.Dice;
import org.junit.jupiter.api.Test;

class OscillatorTest {
    @Test
    void aWeakPulsationGivesTheResponseOfTheDampedOscillator() {
        Dice dice = new Dice(1);
        for (int trial = 0; trial < 100; trial++) {
            double ratio = dice.stepped(0.3, 2.4, 0.01);
            double decrement = dice.stepped(0.005, 0.05, 0.001);
            assertThat(new Oscillator(1e-7, decrement).amplitude(ratio))
                    .isCloseTo(
                            1e-7 / Math.hypot(1 - ratio * ratio, decrement / Math.PI * ratio), withinPercentage(0.1));
        }
    }

    @Test
    void aFreeVibrationDecaysByTheDecrementInEachOfItsPeriods() {
        assertThat(new Oscillator(0, 0.03).multiplier(1.3)).isCloseTo(Math.exp(-0.03 / 1.3), withinPercentage(1e-4));
    }

    @Test
    void thePeakSearchFindsTheTopOfAFineScan() {
        Oscillator oscillator = new Oscillator(0.07, 0.008);
        for (double ratio : new double[] {0.5, 1}) {
            double top = IntStream.rangeClosed(-1000, 1000)
                    .mapToDouble(i -> oscillator.amplitude(ratio * (1 + 1e-5 * i)))
                    .max()
                    .orElseThrow();
            assertThat(oscillator.peakNear(ratio)).isCloseTo(top, withinPercentage(0.05));
        }
    }

    @Test
    void theEdgesOfTheStabilityChartPartGrowthFromDecay() {
        Dice dice = new Dice(2);
        for (int trial = 0; trial < 50; trial++) {
            double decrement = dice.stepped(0.005, 0.05, 0.001);
            double pulsation = dice.stepped(0.04, 0.1, 0.001);
            int side = dice.sign();
            double offset = Resonance.edge(pulsation, decrement, side) - 2;
            Oscillator oscillator = new Oscillator(pulsation, decrement);
            assertThat(oscillator.multiplier(2 + 0.97 * offset)).isGreaterThan(1);
            assertThat(oscillator.multiplier(2 + 1.03 * offset)).isLessThan(1);
        }
    }
}
