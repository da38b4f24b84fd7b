package org.hyperstat.drawing.canvas;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The widths of the letters of DejaVu Serif, from a table, so that a server needs neither fonts nor AWT. */
final class GlyphWidths {

    private static final double SPACE = 0.32;

    /** As wide as the widest letters, so that an unlisted one is given room enough. */
    private static final double UNLISTED = 1.15;

    private static final Map<Integer, Double> WIDTHS = read();

    private GlyphWidths() {}

    /** The width in multiples of the font size. */
    static double of(String characters) {
        return characters
                .codePoints()
                .mapToDouble(c -> Character.isSpaceChar(c) ? SPACE : WIDTHS.getOrDefault(c, UNLISTED))
                .sum();
    }

    private static Map<Integer, Double> read() {
        InputStream table = Objects.requireNonNull(GlyphWidths.class.getResourceAsStream("glyph-widths.txt"));
        Map<Integer, Double> widths = new HashMap<>();
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(table, StandardCharsets.UTF_8))) {
            reader.lines().filter(line -> !line.startsWith("#")).forEach(line -> {
                int space = line.indexOf(' ');
                double width = Integer.parseInt(line.substring(0, space)) / 100.0;
                line.substring(space + 1).codePoints().forEach(c -> widths.put(c, width));
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return widths;
    }
}
