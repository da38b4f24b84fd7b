package org.hyperstat.app.platform.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads text whose cells are separated by tabs, semicolons, commas or bars. */
final class DelimitedText {
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');
    private static final int SAMPLE_CHARACTERS = 1 << 16;

    /** What a row weighs whose width no other has. It may just have a cell that is full of semicolons. */
    private static final double LONE_ROW = 0.01;

    /** Excel's way of naming the delimiter. It does not show that line as a row. */
    private static final Pattern DECLARATION =
            Pattern.compile("\"?sep=([\t;,|])\"?[\t;,| ]*\n", Pattern.CASE_INSENSITIVE);

    private static final Pattern MARKUP =
            Pattern.compile("\\s*(<(\\?xml|!doctype|html|table|meta)|%PDF|\\{\\\\rtf)", Pattern.CASE_INSENSITIVE);

    private DelimitedText() {}

    static Table read(TableText file) {
        String text = file.text();
        if (MARKUP.matcher(text).lookingAt()) {
            throw new TableException(0, "table.notText");
        }
        Matcher declared = DECLARATION.matcher(text);
        List<Table.Row> rows = declared.lookingAt()
                ? rows(text.substring(declared.end()), declared.group(1).charAt(0))
                : rows(text, delimiterOf(text));
        return new Table(rows, true, file.legacyCharset());
    }

    private static List<Table.Row> rows(String text, char delimiter) {
        Rows rows = new Rows();
        int number = 0;
        try (CSVParser parser =
                CSVParser.parse(text, format(delimiter).setTrailingData(true).get())) {
            for (CSVRecord record : parser) {
                rows.add(++number, Arrays.asList(record.values()));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new TableException(number + 1, "table.openQuote");
        }
        return rows.list();
    }

    private static char delimiterOf(String text) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
        return Collections.max(DELIMITERS, Comparator.comparingDouble(delimiter -> regularity(sample, delimiter)));
    }

    /** The right delimiter cuts many rows into the same, large number of cells. The number of rows weighs more. */
    private static double regularity(String sample, char delimiter) {
        Map<Integer, Integer> rowsByWidth = new HashMap<>();
        try (CSVParser parser = CSVParser.parse(
                sample,
                format(delimiter).setTrailingData(true).setLenientEof(true).get())) {
            parser.forEach(record -> rowsByWidth.merge(record.size(), 1, Integer::sum));
        } catch (IOException | UncheckedIOException e) {
            return 0;
        }
        return rowsByWidth.entrySet().stream()
                .mapToDouble(width -> (width.getValue() - 1 + LONE_ROW) * Math.sqrt(width.getKey() - 1))
                .max()
                .orElse(0);
    }

    private static CSVFormat.Builder format(char delimiter) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true);
    }
}
