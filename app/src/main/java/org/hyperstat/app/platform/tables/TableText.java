package org.hyperstat.app.platform.tables;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.document.DecodedText;
import org.hyperstat.document.DocumentException;
import org.jspecify.annotations.Nullable;

/** The characters of a text file, and the code page in which it was read if it was not Unicode. */
record TableText(String text, @Nullable Charset legacyCharset) {
    /** What Excel's three kinds of CSV use in Western Europe: Windows, Macintosh and MS-DOS. */
    private static final List<Charset> WESTERN = Stream.of("windows-1252", "x-MacRoman", "IBM850")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();

    private static final int DAMAGED = 0xFFFD;
    private static final byte[] UTF_8_MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);

    static TableText decode(byte[] file, @Nullable Charset chosen) {
        // The mark speaks only for the start of a file, to which rows in another encoding may have been appended.
        int start = Arrays.equals(Arrays.copyOf(file, UTF_8_MARK.length), UTF_8_MARK) ? UTF_8_MARK.length : 0;
        byte[] content = Arrays.copyOfRange(file, start, file.length);
        try {
            DecodedText decoded = DecodedText.of(content);
            return decoded.guessed() ? lineByLine(content, chosen) : new TableText(decoded.text(), null);
        } catch (DocumentException e) {
            throw new TableException(0, "table.notText");
        }
    }

    private static TableText lineByLine(byte[] content, @Nullable Charset chosen) {
        // This charset has a character for each byte, and so cuts the lines without changing them.
        List<String> lines = new String(content, StandardCharsets.ISO_8859_1)
                .replace("\u001A", "")
                .lines()
                .toList();
        String legacy = lines.stream().filter(TableText::isLegacy).collect(Collectors.joining("\n"));
        Charset charset = chosen != null
                ? chosen
                : Collections.max(
                        WESTERN, Comparator.comparingLong(candidate -> plausibility(read(legacy, candidate))));
        String text = lines.stream()
                .map(line -> read(line, isLegacy(line) ? charset : StandardCharsets.UTF_8))
                .collect(Collectors.joining("\n"));
        return new TableText(text, legacy.isEmpty() ? null : charset);
    }

    /** A line with more sound accents than faults is damaged UTF-8, and keeps the mark of its damage. */
    private static boolean isLegacy(String bytes) {
        String unicode = read(bytes, StandardCharsets.UTF_8);
        long faults = unicode.chars().filter(next -> next == DAMAGED).count();
        return faults > 0
                && faults
                        >= unicode.chars()
                                .filter(next -> next > Byte.MAX_VALUE && next != DAMAGED)
                                .count();
    }

    private static String read(String bytes, Charset charset) {
        return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), charset);
    }

    /** Beyond ASCII, names have mostly small accented letters; the wrong code page turns them into signs and capitals. */
    private static long plausibility(String text) {
        long score = 0;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            boolean afterSmallLetter = i > 0 && Character.isLowerCase(text.charAt(i - 1));
            if (next >= 'ß' && next <= 'ÿ' && next != '÷') {
                score++;
            } else if (next >= 'À' && next < 'ß' && next != '×') {
                score += afterSmallLetter ? -1 : 1;
            } else if ("’–\u00A0šžŠŽ".indexOf(next) >= 0) {
                score++;
            }
        }
        return score;
    }
}
