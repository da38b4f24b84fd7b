package org.hyperstat.app.paper.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.text.Span;
import org.hyperstat.text.Text;

/** Turns texts and drawings into boxes, in one language. */
record Typesetter(Locale language) {
    /** Points for one unit of a drawing, at which its labels are as large as the text. */
    static final double FULL_SIZE = 0.6;

    /** A formula stays on one line unless it takes more than this share of it. */
    private static final double LONG_FORMULA = 0.5;

    /** On one line, however long. */
    Box line(Text text, TextStyle style) {
        return TextRun.of(text.spans(language), style).line(style);
    }

    /** Exactly that wide, on as many lines as it takes. */
    Box text(Text text, TextStyle style, double width) {
        return Box.stack(0, lines(text, style, width)).within(width, Box.Align.START);
    }

    /** None for the empty text. */
    List<Box> lines(Text text, TextStyle style, double width) {
        List<Span> spans = text.spans(language);
        TextRun whole = TextRun.of(spans, style);
        if (whole.width() <= width) {
            return whole.width() == 0 ? List.of() : List.of(whole.line(style));
        }
        List<Box> lines = new ArrayList<>();
        List<TextRun> line = new ArrayList<>();
        double taken = 0;
        for (TextRun word : words(spans, style, width)) {
            if (!line.isEmpty() && taken + word.width() > width + 0.01) {
                lines.add(TextRun.joined(line).line(style).atMost(width, Double.POSITIVE_INFINITY));
                line.clear();
                taken = 0;
            }
            line.add(word);
            taken += word.width();
        }
        if (!line.isEmpty()) {
            lines.add(TextRun.joined(line).line(style).atMost(width, Double.POSITIVE_INFINITY));
        }
        return lines;
    }

    Box picture(Drawing drawing, double scale, double mostWidth, double mostHeight) {
        Box picture = SvgPainter.of(drawing.svg(language));
        return picture.scaled(Math.min(scale, Math.min(mostWidth / picture.width(), mostHeight / picture.height())));
    }

    /** Each word has the space that follows it. */
    private static List<TextRun> words(List<Span> spans, TextStyle style, double width) {
        List<TextRun> words = new ArrayList<>();
        List<TextRun> word = new ArrayList<>();
        for (Span span :
                spans.stream().flatMap(whole -> pieces(whole, style, width)).toList()) {
            word.add(TextRun.of(span, style));
            if (span instanceof Span.Upright upright && upright.characters().endsWith(" ")) {
                words.add(TextRun.joined(word));
                word.clear();
            }
        }
        if (!word.isEmpty()) {
            words.add(TextRun.joined(word));
        }
        return words;
    }

    private static List<Span> afterSpaces(String characters) {
        List<Span> pieces = new ArrayList<>();
        int start = 0;
        while (start < characters.length()) {
            int space = characters.indexOf(' ', start);
            int end = space < 0 ? characters.length() : space + 1;
            pieces.add(new Span.Upright(characters.substring(start, end)));
            start = end;
        }
        return pieces;
    }

    private static Stream<Span> pieces(Span span, TextStyle style, double width) {
        if (span instanceof Span.Upright upright) {
            return afterSpaces(upright.characters()).stream();
        }
        if (span instanceof Span.Formula formula && TextRun.of(span, style).width() > LONG_FORMULA * width) {
            return formula.content().stream().flatMap(inner -> pieces(inner, style, width));
        }
        return Stream.of(span);
    }
}
