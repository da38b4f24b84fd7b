package org.hyperstat.app.platform.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.document.DecodedText;

/** Collects the rows of a table: cleans their cells, drops the blank ones, and keeps the limits. */
final class Rows {
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF\\u00AD\\u202A-\\u202E]");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\h&&[^ ]]");

    /** The two ways in which exports keep a spreadsheet from reinterpreting a text: ="007" and '007. */
    private static final Pattern GUARDED = Pattern.compile("=\"([^\"]*)\"|'([=+\\-@].*|\\d+)");

    private final List<Table.Row> rows = new ArrayList<>();
    private int cells;
    private long characters;

    void add(int number, List<String> raw) {
        int width = raw.size();
        while (width > TableFile.MAX_COLUMNS && raw.get(width - 1).isEmpty()) {
            width--;
        }
        if (width > TableFile.MAX_COLUMNS) {
            throw new TableException(number, "table.tooManyColumns", TableFile.MAX_COLUMNS);
        }
        // A workbook stores a text once, however many cells show it.
        characters += raw.stream().mapToLong(String::length).sum();
        if (characters > (long) TableFile.MAX_UNPACKED_MEGABYTES * DecodedText.MEGABYTE) {
            throw new TableException(0, "table.unpacksTooFar", TableFile.MAX_UNPACKED_MEGABYTES);
        }
        List<String> cleaned = raw.subList(0, width).stream().map(Rows::clean).toList();
        if (cleaned.stream().allMatch(String::isEmpty)) {
            return;
        }
        rows.add(new Table.Row(number, cleaned));
        cells += width;
        if (rows.size() > TableFile.MAX_ROWS) {
            throw new TableException(0, "table.tooManyRows", TableFile.MAX_ROWS);
        }
        if (cells > TableFile.MAX_CELLS) {
            throw new TableException(0, "table.tooManyCells", TableFile.MAX_CELLS);
        }
    }

    List<Table.Row> list() {
        return List.copyOf(rows);
    }

    private static String clean(String cell) {
        if (cell.isEmpty()) {
            return "";
        }
        String visible =
                ODD_SPACE.matcher(INVISIBLE.matcher(cell).replaceAll("")).replaceAll(" ");
        String text = Normalizer.normalize(visible, Normalizer.Form.NFC).strip();
        Matcher guarded = GUARDED.matcher(text);
        return guarded.matches()
                ? Objects.requireNonNullElse(guarded.group(1), guarded.group(2)).strip()
                : text;
    }
}
