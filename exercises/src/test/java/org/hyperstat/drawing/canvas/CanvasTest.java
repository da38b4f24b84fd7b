package org.hyperstat.drawing.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Text;
import org.junit.jupiter.api.Test;

class CanvasTest {

    private static final Point ORIGIN = new Point(0, 0);

    private final Canvas canvas = new Canvas(Locale.ENGLISH, 1);

    private void place(String text, Label.Spot spot) {
        canvas.label(Label.at(Text.literal(text), Colour.INK, List.of(spot)));
        canvas.placeLabels();
    }

    @Test
    void aLineThroughALabelIsACollision() {
        place("word", Label.Spot.centred(ORIGIN));
        canvas.line(Pen.BEAM, new Point(-50, 12), new Point(50, 12));
        assertThat(canvas.collisions()).isEmpty();

        canvas.line(Pen.BEAM, new Point(-50, -20), new Point(50, 20));
        assertThat(canvas.collisions()).containsExactly("'word' touches a line or a symbol");
    }

    @Test
    void aLabelInsideAFilledSymbolIsACollision() {
        place("word", Label.Spot.centred(ORIGIN));
        canvas.polygon(Pen.SYMBOL, Colour.PAPER, new Box(-90, -90, 90, 90).corners());

        assertThat(canvas.collisions()).hasSize(1);
    }

    @Test
    void aTurnedLabelLiesCloseAlongItsLine() {
        canvas.line(Pen.BAR, new Point(-40, -30), new Point(40, 30));
        place("a long label", Label.Spot.parallel(ORIGIN, new Point(0.6, -0.8), 3));

        assertThat(canvas.leaders()).isZero();
        assertThat(canvas.collisions()).isEmpty();
        assertThat(canvas.svg(Text.EMPTY)).contains("rotate(-36.9 ");
    }

    @Test
    void labelsThatAllWantOneSpotGetLeaders() {
        canvas.circle(Pen.SYMBOL, Colour.PAPER, ORIGIN, 4);
        IntStream.range(0, 10)
                .forEach(i -> canvas.label(Label.at(
                        Text.literal("label " + i), Colour.INK, List.of(new Label.Spot(ORIGIN, Compass.UP, 7)))));
        canvas.placeLabels();

        assertThat(canvas.leaders()).isGreaterThan(6);
        assertThat(canvas.collisions()).isEmpty();
    }

    /** The font gives M 2097 and i 655 of its 2048 units. */
    @Test
    void widthsAreThoseOfTheFontRoundedUp() {
        assertThat(GlyphWidths.of("Mi")).isBetween((2097 + 655) / 2048.0, (2097 + 655) / 2048.0 + 0.02);
    }

    @Test
    void theBarOfAVirtualQuantityIsALineOverItsLetter() {
        Lettering lettering = new Lettering(Text.math("2 \\bar{M}_1"), Locale.ENGLISH, 15);

        assertThat(lettering.toString()).isEqualTo("2 M1");
        assertThat(lettering.bars()).singleElement().satisfies(bar -> {
            assertThat(bar.from()).isGreaterThan(lettering.runs().get(1).x());
            assertThat(bar.to()).isEqualTo(lettering.runs().get(2).x());
        });
    }
}
