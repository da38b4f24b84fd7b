package org.hyperstat.quantity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import org.hyperstat.text.UnreadableException;

/** The target {@code quantity} of bin/fuzz: a quantity or a redundant is refused with a cause, or reads back as it is written. */
public final class QuantityFuzzer {
    private QuantityFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        readsBack(text, Quantity::parse);
        readsBack(text, written -> Quantity.parse(written, name -> name.length() == 1));
        readsBack(text, Redundant::parse);
    }

    private static void readsBack(String text, Function<String, Object> parser) {
        Object read;
        try {
            read = parser.apply(text);
        } catch (IllegalArgumentException refused) {
            // A NumberFormatException is one too, but has no words for people.
            if (refused instanceof UnreadableException) {
                return;
            }
            throw refused;
        }
        assertThat(parser.apply(read.toString())).isEqualTo(read);
    }
}
