package org.hyperstat.grader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hyperstat.exercise.Unit;
import org.hyperstat.text.Text;

/** The target {@code number} of bin/fuzz: any text has a reading with an echo, and a value is finite and reads back. */
public final class NumberFuzzer {
    private static final List<Unit> UNITS = List.of(Unit.NONE, Unit.KNM, Unit.MM, Unit.MRAD, Unit.ofPowers(-1, 1));

    private NumberFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Unit unit = UNITS.get(input.length % UNITS.size());
        Reading reading = Reading.of(new String(input, UTF_8), unit);
        Text.LANGUAGES.forEach(reading.echo()::html);
        if (reading instanceof Reading.Read read) {
            assertThat(read.value()).isFinite();
            assertThat(Reading.of(read.value() + " " + unit, unit))
                    .isInstanceOfSatisfying(
                            Reading.Read.class,
                            again -> assertThat(again.value()).isEqualTo(read.value()));
        }
    }
}
