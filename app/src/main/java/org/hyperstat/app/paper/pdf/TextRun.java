package org.hyperstat.app.paper.pdf;

import java.text.Normalizer;
import java.util.List;
import org.hyperstat.text.Span;

/** Text and formulas on one baseline. Its painter is given the left end of that baseline. */
record TextRun(double width, double ascent, double descent, Box.Painter painter) {
    private static final double ASCENT = 0.8;
    private static final double DESCENT = 0.22;
    private static final double SCRIPT = 0.72;

    /** The height of a minus sign, and so of a fraction's stroke. */
    private static final double AXIS = 0.31;

    private static final double STROKE = 0.05;

    static TextRun of(List<Span> spans, TextStyle style) {
        return joined(spans.stream().map(span -> of(span, style)).toList());
    }

    static TextRun of(Span span, TextStyle style) {
        if (span instanceof Span.Upright upright) {
            return characters(upright.characters(), style);
        }
        if (span instanceof Span.Italic italic) {
            return characters(italic.characters(), style.in(Typeface.ITALIC));
        }
        if (span instanceof Span.Formula formula) {
            return of(formula.content(), style);
        }
        if (span instanceof Span.Subscript index) {
            return of(index.content(), style.scaled(SCRIPT)).raised(-0.22 * style.size());
        }
        if (span instanceof Span.Superscript exponent) {
            return of(exponent.content(), style.scaled(SCRIPT)).raised(0.38 * style.size());
        }
        if (span instanceof Span.Barred barred) {
            return of(barred.content(), style).barred(style, 0.14 * style.size());
        }
        if (span instanceof Span.Root root) {
            return of(root.content(), style).underRoot(style);
        }
        Span.Fraction fraction = (Span.Fraction) span;
        return fraction(
                of(fraction.numerator(), style.scaled(0.92)), of(fraction.denominator(), style.scaled(0.92)), style);
    }

    static TextRun joined(List<TextRun> runs) {
        if (runs.size() == 1) {
            return runs.get(0);
        }
        double width = 0;
        double ascent = 0;
        double descent = 0;
        for (TextRun run : runs) {
            width += run.width;
            ascent = Math.max(ascent, run.ascent);
            descent = Math.max(descent, run.descent);
        }
        List<TextRun> all = List.copyOf(runs);
        return new TextRun(width, ascent, descent, (page, x, baseline) -> {
            double left = x;
            for (TextRun run : all) {
                run.painter.paint(page, left, baseline);
                left += run.width;
            }
        });
    }

    /** As a line of text. Indices fit into its leading, so that lines with and without them are spaced alike. */
    Box line(TextStyle style) {
        double above = Math.max(style.size(), ascent + 0.05 * style.size());
        double below = Math.max(0.4 * style.size(), descent);
        return new Box(width, above + below, (page, x, y) -> painter.paint(page, x, y + above));
    }

    private static TextRun characters(String characters, TextStyle style) {
        String composed = Normalizer.normalize(characters, Normalizer.Form.NFC);
        return new TextRun(
                style.width(composed),
                ASCENT * style.size(),
                DESCENT * style.size(),
                (page, x, baseline) -> page.text(composed, style, x, baseline));
    }

    private static TextRun fraction(TextRun over, TextRun under, TextStyle style) {
        double width = Math.max(over.width, under.width) + 0.5 * style.size();
        double axis = AXIS * style.size();
        double gap = 0.14 * style.size();
        double up = axis + gap + over.descent;
        double down = under.ascent + gap - axis;
        return new TextRun(width, up + over.ascent + gap, down + under.descent + gap, (page, x, baseline) -> {
            over.painter.paint(page, x + (width - over.width) / 2, baseline - up);
            under.painter.paint(page, x + (width - under.width) / 2, baseline + down);
            page.line(
                    x + gap, baseline - axis, x + width - gap, baseline - axis, STROKE * style.size(), style.colour());
        });
    }

    private TextRun raised(double rise) {
        return new TextRun(
                width, ascent + rise, descent - rise, (page, x, baseline) -> painter.paint(page, x, baseline - rise));
    }

    private TextRun barred(TextStyle style, double indent) {
        double height = ascent + 0.1 * style.size();
        return new TextRun(width, height, descent, (page, x, baseline) -> {
            painter.paint(page, x, baseline);
            page.line(
                    x + indent, baseline - height, x + width, baseline - height, STROKE * style.size(), style.colour());
        });
    }

    /** The sign is drawn, so that it is as tall as what stands under it. */
    private TextRun underRoot(TextStyle style) {
        TextRun radicand = barred(style, 0);
        double em = style.size();
        TextRun sign = new TextRun(0.6 * em, radicand.ascent, descent, (page, x, baseline) -> {
            page.line(
                    x + 0.08 * em,
                    baseline - AXIS * em,
                    x + 0.28 * em,
                    baseline + descent / 2,
                    1.5 * STROKE * em,
                    style.colour());
            page.line(
                    x + 0.28 * em,
                    baseline + descent / 2,
                    x + 0.6 * em,
                    baseline - radicand.ascent,
                    STROKE * em,
                    style.colour());
        });
        return joined(List.of(sign, radicand));
    }
}
