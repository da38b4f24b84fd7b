package org.hyperstat.topic.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.text.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cells of the integration table, each against the integral of its two polynomials over a length of 6. */
class TableProductTest {
    private static final Map<String, DoubleUnaryOperator> SHAPES = Map.of(
            "rectangle",
            t -> 2,
            "rising",
            t -> 2 * t,
            "falling",
            t -> 2 * (1 - t),
            "trapezoid",
            t -> 1 + 2 * t,
            "parabola",
            t -> 8 * t * (1 - t),
            "vertex",
            t -> 2 * t * t,
            "cubic",
            t -> 2 * (t - t * t * t),
            "hung",
            t -> -3 * t + 8 * t * (1 - t));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rectangle|rectangle|6 · 2 · 2|24",
                "rising|rectangle|1/2 · 6 · 2 · 2|12",
                "rising|rising|1/3 · 6 · 2 · 2|8",
                "falling|rising|1/6 · 6 · 2 · 2|4",
                "rising|trapezoid|1/6 · 6 · 2 · (1 + 2 · 3)|14",
                "trapezoid|falling|1/6 · 6 · 2 · (3 + 2 · 1)|10",
                "trapezoid|trapezoid|1/6 · 6 · [1 · (2 · 1 + 3) + 3 · (1 + 2 · 3)]|26",
                "rectangle|parabola|2/3 · 6 · 2 · 2|16",
                "falling|parabola|1/3 · 6 · 2 · 2|8",
                "rising|vertex|1/4 · 6 · 2 · 2|6",
                "falling|vertex|1/12 · 6 · 2 · 2|2",
                "trapezoid|vertex|1/12 · 6 · (1 + 3 · 3) · 2|10",
                "rising|cubic|2/15 · 6 · 2 · 2|3.2",
                "falling|cubic|7/60 · 6 · 2 · 2|2.8",
                "rising|hung|1/3 · 6 · 2 · (−3) + 1/3 · 6 · 2 · 2|-4"
            })
    void readsTheCellThatFits(String virtual, String real, String written, double integral) {
        List<TableProduct> products = TableProduct.of(curve(virtual), curve(real), 0, 6);
        assertThat(products.stream()
                        .map(product -> Text.math(product.written()).plain(Locale.ENGLISH))
                        .collect(Collectors.joining(" + ")))
                .isEqualTo(written);
        assertThat(products.stream().mapToDouble(TableProduct::value).sum()).isCloseTo(integral, within(1e-9));
    }

    private static Curve curve(String shape) {
        return Grid.straight(6, List.of()).curve(s -> SHAPES.get(shape).applyAsDouble(s / 6));
    }
}
