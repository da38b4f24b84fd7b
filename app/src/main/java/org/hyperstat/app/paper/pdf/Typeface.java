package org.hyperstat.app.paper.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The fonts. Drawings are laid out for DejaVu Serif; the sans has the symbols and scripts that it lacks. */
enum Typeface {
    UPRIGHT("DejaVuSerif"),
    ITALIC("DejaVuSerif-Italic"),
    BOLD("DejaVuSerif-Bold"),
    SANS("DejaVuSans");

    private static final int REPLACEMENT = 0xFFFD;
    private static final int SOFT_HYPHEN = 0xAD;
    private static final Map<Typeface, Metrics> METRICS =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(face -> face, Typeface::measure));

    /** Nearly all text is below this, so those glyphs are looked up once. */
    private static final int LATIN = 256;

    private static final Map<Typeface, List<Glyph>> LATIN_GLYPHS = Stream.of(values())
            .collect(Collectors.toUnmodifiableMap(
                    face -> face,
                    face -> IntStream.range(0, LATIN)
                            .mapToObj(code -> face.lookUp(code))
                            .toList()));

    private final String file;

    Typeface(String file) {
        this.file = file;
    }

    /** {@code character} is the one that is shown, and {@code width} is in multiples of the font size. */
    record Glyph(Typeface face, int character, int id, double width, boolean missing) {}

    private record Metrics(CmapLookup ids, HorizontalMetricsTable advances, double unitsPerEm) {}

    InputStream open() {
        return Objects.requireNonNull(
                Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + file + ".ttf"), file);
    }

    /** Whether a character takes room at all. Soft hyphens and joiners do not. */
    static boolean isVisible(int character) {
        return character < SOFT_HYPHEN || Character.getType(character) != Character.FORMAT;
    }

    Glyph glyph(int character) {
        return character < LATIN
                ? Objects.requireNonNull(LATIN_GLYPHS.get(this)).get(character)
                : lookUp(character);
    }

    /** A script that runs from right to left would come out backwards, so it counts as missing. */
    private Glyph lookUp(int character) {
        int shown = Character.isSpaceChar(character) || Character.isISOControl(character) ? ' ' : character;
        byte direction = Character.getDirectionality(shown);
        if (direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
            Glyph own = find(shown, false);
            Glyph found = own.id() != 0 ? own : SANS.find(shown, false);
            if (found.id() != 0) {
                return found;
            }
        }
        return SANS.find(REPLACEMENT, true);
    }

    private Glyph find(int character, boolean missing) {
        Metrics metrics = Objects.requireNonNull(METRICS.get(this));
        int id = metrics.ids().getGlyphId(character);
        return new Glyph(this, character, id, metrics.advances().getAdvanceWidth(id) / metrics.unitsPerEm(), missing);
    }

    private Metrics measure() {
        try (InputStream in = open();
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
            font.setEnableGsub(false);
            return new Metrics(font.getUnicodeCmapLookup(), font.getHorizontalMetrics(), font.getUnitsPerEm());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
