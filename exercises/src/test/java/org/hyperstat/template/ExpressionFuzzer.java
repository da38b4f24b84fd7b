package org.hyperstat.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The target {@code expression} of bin/fuzz: what is not refused with a cause can be worked out, also in brackets. */
public final class ExpressionFuzzer {
    private static final Map<String, Double> VALUES =
            Map.of("l", 6.0, "h", 0.1, "a", 0.0, "q", -12.5, "c", Double.MAX_VALUE, "F", Double.NaN);

    private ExpressionFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        read(() -> ExpressionParser.condition(text, VALUES.keySet()))
                .ifPresent(condition ->
                        assertThatCode(() -> condition.test(VALUES)).doesNotThrowAnyException());
        read(() -> ExpressionParser.expression(text, VALUES.keySet())).ifPresent(expression -> {
            Double value = expression.value(VALUES);
            if (text.length() + 2 <= ExpressionParser.MAX_LENGTH) {
                assertThat(ExpressionParser.expression("(" + text + ")", VALUES.keySet())
                                .value(VALUES))
                        .isEqualTo(value);
            }
        });
    }

    private static <T> Optional<T> read(Supplier<T> parser) {
        try {
            return Optional.of(parser.get());
        } catch (NumberFormatException withoutWords) {
            throw withoutWords;
        } catch (IllegalArgumentException refused) {
            return Optional.empty();
        }
    }
}
