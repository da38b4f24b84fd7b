package org.hyperstat.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlotTest {

    private static final Plot.Scale FREQUENCY = Plot.Scale.linear(Text.math("ω"), 0, 2);

    @Test
    void ticksAreRoundNumbers() {
        assertThat(FREQUENCY.ticks()).containsExactly(0.0, 0.5, 1.0, 1.5, 2.0);
        assertThat(Plot.Scale.linear(Text.EMPTY, -25, 35).ticks()).containsExactly(-20.0, -10.0, 0.0, 10.0, 20.0, 30.0);
        assertThat(Plot.Scale.logarithmic(Text.EMPTY, 1, 1000).ticks()).containsExactly(1.0, 10.0, 100.0, 1000.0);
    }

    @Test
    void aResonancePeakIsCutOffAtTheFrame() {
        List<Point> amplitudes = IntStream.rangeClosed(0, 200)
                .mapToObj(i -> new Point(i / 100.0, 1 / Math.abs(1 - i * i / 1e4)))
                .toList();
        Plot plot = Plot.of(Text.literal("Resonance"), FREQUENCY, Plot.Scale.logarithmic(Text.math("A"), 0.1, 20))
                .curve(Text.literal("undamped"), amplitudes)
                .dashed(Text.literal("static"), List.of(new Point(-1, 1), new Point(3, 1)))
                .region(Text.literal("unstable"), List.of(new Point(1.6, 0.2), new Point(3, 100), new Point(1.2, 100)))
                .point(new Point(0.5, 4 / 3.0), Text.literal("given"));
        Picture picture = Picture.of(plot);

        assertThat(picture.texts()).contains("undamped", "static", "unstable", "given", "ω", "A");
        assertThat(picture.number("height")).isLessThan(330);
        assertThat(picture.number("width")).isLessThan(520);
        assertThat(plot.collisions(Locale.ENGLISH)).isEmpty();
    }

    @Test
    void anImpossibleScaleIsRefused() {
        assertThatThrownBy(() -> Plot.Scale.logarithmic(Text.EMPTY, 0, 1)).hasMessageContaining("from 0.0 to 1.0");
        assertThatThrownBy(() -> Plot.Scale.linear(Text.EMPTY, 1, 1)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @EnumSource
    void everyTableShapeIsNamedInBothLanguages(TableShape shape) {
        Drawing drawing = shape.drawing(Text.math("k"));

        assertThat(Picture.of(drawing).texts()).containsExactly("k");
        assertThat(drawing.description().plain(Locale.GERMAN))
                .isNotEqualTo(drawing.description().plain(Locale.ENGLISH));
        assertThat(drawing.collisions(Locale.ENGLISH)).isEmpty();
    }
}
