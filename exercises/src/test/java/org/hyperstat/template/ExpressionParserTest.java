package org.hyperstat.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionParserTest {
    private static final Map<String, Double> KNOWN = Map.of("l", 6.0, "h", 0.1, "α", 30.0);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3            | 7
            l / 2 / 3            | 1
            l - 2 - 3            | 1
            -2^2                 | -4
            2^3^2                | 512
            2^-1                 | 0.5
            3 * h                | 0.3
            0.3 - h - 0.2        | 0
            −l · (1 + .5)        | -9
            2e3 + 1.5E-1         | 2000.15
            sqrt(l^2 + 64)       | 10
            sin(α) + cos(90)     | 0.5
            atan(tan(α))         | 30
            floor(0.3 / h)       | 3
            ceil(l / 4)          | 2
            round(-2.5)          | -3
            round(l / 3.5, 0.25) | 1.75
            min(l, 2) + max(l, abs(-7)) | 9
            round(pi, 0.01)      | 3.14
            9^9^9^9              | Infinity
            """)
    void arithmeticIsThatOfTheBooksAndGivesRoundDecimals(String written, double value) {
        assertThat(ExpressionParser.expression(written, KNOWN.keySet()).value(KNOWN))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 * h = 0.3              | true
            3 * h <= 0.3             | true
            l != 6                   | false
            1 < l < 5                | false
            1 < l ≤ 6                | true
            l < 1 and l < 2 or l > 5 | true
            l > 5 or l < 2 and l < 1 | true
            sqrt(-l) != 1            | false
            """)
    void conditionsCompareDecimals(String written, boolean holds) {
        assertThat(ExpressionParser.condition(written, KNOWN.keySet()).test(KNOWN))
                .isEqualTo(holds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2l             | expected an operator such as * before 'l'
            l (2)          | expected an operator such as * before '('
            2,5            | decimal point
            l +            | at the end
            max(l          | in quotes
            max(l)         | max takes two arguments
            L              | did you mean 'l'?
            exit(1)        | unknown function 'exit'
            l.class        | before '.'
            ${l}           | before '$'
            "l"            | before '"'
            """)
    void anythingButArithmeticIsRefused(String written, String cause) {
        assertThatThrownBy(() -> ExpressionParser.expression(written, KNOWN.keySet()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theLengthBoundsTheDepth() {
        assertThat(ExpressionParser.expression("(".repeat(99) + "1" + ")".repeat(99), Set.of())
                        .value(Map.of()))
                .isEqualTo(1);
        assertThatThrownBy(() -> ExpressionParser.expression("(".repeat(40_000), Set.of()))
                .hasMessageContaining("at most 200 characters");
    }
}
