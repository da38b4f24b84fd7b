package org.hyperstat.app.platform.tables;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a file that are not blank, title rows included.
 *
 * @param delimited whether it was text, in which a stray delimiter shifts the rest of its row
 * @param legacyCharset the code page in which it was read, if it was text and not Unicode
 */
public record Table(
        List<Row> rows, boolean delimited, @Nullable Charset legacyCharset) {
    /** Stands for a formula whose result the workbook does not hold, as when a program has written it. */
    public static final String NO_RESULT = "#UNCALCULATED!";

    private static final Pattern ERROR = Pattern.compile(
            "#(N/A|NV|(REF|BEZUG|VALUE|WERT|DIV/0|NUM|ZAHL|NULL|SPILL|ÜBERLAUF|ERROR)!|NAME\\?|##+)|(Err|Fehler):5\\d\\d");

    /** Whether that stands for a formula that failed or has no result, or for a column that is too narrow. */
    public static boolean isError(String cell) {
        return cell.equals(NO_RESULT) || ERROR.matcher(cell).matches();
    }

    /** Its number is the one that a spreadsheet shows beside it. The cells are trimmed. */
    public record Row(int number, List<String> cells) {
        /** Empty beyond the end of the row. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    public int width() {
        return rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }
}
