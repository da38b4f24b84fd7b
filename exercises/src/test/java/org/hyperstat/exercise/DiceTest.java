package org.hyperstat.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DiceTest {
    @Test
    void theStreamIsSplitMix64() {
        Dice dice = new Dice(1234567);
        SplittableRandom reference = new SplittableRandom(1234567);
        for (int i = 0; i < 100; i++) {
            assertThat(dice.next()).isEqualTo(reference.nextLong());
        }
    }

    @Test
    void steppedValuesAreRoundAndReachBothBounds() {
        Dice dice = new Dice(1);
        assertThat(DoubleStream.generate(() -> dice.stepped(0.1, 0.4, 0.1))
                        .limit(200)
                        .distinct())
                .containsExactlyInAnyOrder(0.1, 0.2, 0.3, 0.4);
    }
}
