package org.hyperstat.drawing.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hyperstat.text.Span;
import org.hyperstat.text.Text;

/** A text in one language, set on one line and measured. */
final class Lettering {

    private static final double SCRIPT = 0.74;
    private static final double ASCENT = 0.78;
    private static final double DESCENT = 0.2;
    private static final double BAR_HEIGHT = 0.9;

    /** Characters of one style, which start at {@code x} and stand {@code rise} above the baseline. */
    record Run(String characters, boolean italic, double size, double rise, double x) {}

    /** The line over a virtual quantity or a radicand. */
    record Bar(double from, double to, double rise) {}

    private final List<Run> runs = new ArrayList<>();
    private final List<Bar> bars = new ArrayList<>();
    private final double size;
    private double width;
    private double ascent;
    private double descent;

    Lettering(Text text, Locale locale, double size) {
        this.size = size;
        set(text.spans(locale), size, 0);
    }

    List<Run> runs() {
        return runs;
    }

    List<Bar> bars() {
        return bars;
    }

    double size() {
        return size;
    }

    double width() {
        return width;
    }

    double height() {
        return ascent + descent;
    }

    /** How far the baseline lies below the middle. */
    double drop() {
        return (ascent - descent) / 2;
    }

    @Override
    public String toString() {
        return runs.stream().map(Run::characters).collect(Collectors.joining());
    }

    private void set(List<Span> spans, double fontSize, double rise) {
        for (Span span : spans) {
            if (span instanceof Span.Upright upright) {
                add(upright.characters(), false, fontSize, rise);
            } else if (span instanceof Span.Italic italic) {
                add(italic.characters(), true, fontSize, rise);
            } else if (span instanceof Span.Formula formula) {
                set(formula.content(), fontSize, rise);
            } else if (span instanceof Span.Subscript index) {
                set(index.content(), fontSize * SCRIPT, rise - 0.22 * fontSize);
            } else if (span instanceof Span.Superscript exponent) {
                set(exponent.content(), fontSize * SCRIPT, rise + 0.38 * fontSize);
            } else if (span instanceof Span.Barred barred) {
                setBarred(barred.content(), fontSize, rise);
            } else if (span instanceof Span.Root root) {
                add("√", false, fontSize, rise);
                setBarred(root.content(), fontSize, rise);
            } else if (span instanceof Span.Fraction fraction) {
                setBracketed(fraction.numerator(), fontSize, rise);
                add("/", false, fontSize, rise);
                setBracketed(fraction.denominator(), fontSize, rise);
            }
        }
    }

    private void setBarred(List<Span> spans, double fontSize, double rise) {
        double from = width;
        set(spans, fontSize, rise);
        bars.add(new Bar(from + 0.08 * fontSize, width, rise + BAR_HEIGHT * fontSize));
        ascent = Math.max(ascent, rise + BAR_HEIGHT * fontSize + 1);
    }

    private void setBracketed(List<Span> spans, double fontSize, double rise) {
        Text content = locale -> spans;
        boolean compound = content.plain(Locale.ROOT).chars().anyMatch(c -> " +−·/".indexOf(c) >= 0);
        add(compound ? "(" : "", false, fontSize, rise);
        set(spans, fontSize, rise);
        add(compound ? ")" : "", false, fontSize, rise);
    }

    private void add(String characters, boolean italic, double fontSize, double rise) {
        if (characters.isEmpty()) {
            return;
        }
        runs.add(new Run(characters, italic, fontSize, rise, width));
        width += GlyphWidths.of(characters) * fontSize;
        ascent = Math.max(ascent, rise + ASCENT * fontSize);
        descent = Math.max(descent, DESCENT * fontSize - rise);
    }
}
