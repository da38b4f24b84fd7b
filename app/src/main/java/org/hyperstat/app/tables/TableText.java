package org.hyperstat.app.tables;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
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

    static TableText decode(byte[] content, @Nullable Charset chosen) {
        DecodedText decoded;
        try {
            decoded = DecodedText.of(content);
        } catch (DocumentException e) {
            throw new TableException(0, "table.notText");
        }
        if (!decoded.guessed()) {
            return new TableText(decoded.text(), null);
        }
        Charset charset = chosen != null
                ? chosen
                : Collections.max(
                        WESTERN, Comparator.comparingLong(candidate -> plausibility(new String(content, candidate))));
        // Line by line, since rows that were appended to a file need not be in its encoding.
        String text = new String(content, StandardCharsets.ISO_8859_1)
                .lines()
                .map(line -> decodeLine(line.getBytes(StandardCharsets.ISO_8859_1), charset))
                .collect(Collectors.joining("\n"));
        return new TableText(text.replace("\u001A", ""), charset);
    }

    private static String decodeLine(byte[] line, Charset legacy) {
        String unicode = new String(line, StandardCharsets.UTF_8);
        return unicode.indexOf('\uFFFD') < 0 ? unicode : new String(line, legacy);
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
