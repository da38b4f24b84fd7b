package org.hyperstat.app.platform.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads an xlsx file: its first visible sheet that holds more than a cover note. */
final class XlsxFile {
    /** Excel shows no more; what lies beyond is the noise of binary fractions. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int LONGEST_PLAIN_NUMBER = 30;
    private static final int LONGEST_FORMAT = 255;

    private static final BigDecimal DAYS_TO_YEAR_10000 = BigDecimal.valueOf(2_958_466);

    /** The numbers of the built-in formats for dates and times, which a file need not spell out. */
    private static final Pattern DATE_FORMAT_ID = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    /** What a format prints as it stands, and its colours and conditions. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"?|\\[[^\\]]*+\\]?|[\\\\_*].");

    private static final Pattern DATE_CODE = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);

    private XlsxFile() {}

    static Table read(byte[] content) {
        try {
            XlsxLimits.check(content);
            Optional<Table> plain = readIfPlain(content);
            return plain.isPresent() ? plain.get() : table(XlsxCellTypes.rewritten(content));
        } catch (TableException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The reader reports damage with whatever exception it runs into.
            throw new TableException(0, "table.damaged");
        }
    }

    /** Empty if the workbook may have cells that need {@link XlsxCellTypes}, which is too slow for every file. */
    private static Optional<Table> readIfPlain(byte[] content) throws IOException {
        try {
            return Optional.of(table(content))
                    .filter(table ->
                            table.rows().stream().noneMatch(row -> row.cells().contains(Table.NO_RESULT)));
        } catch (IllegalStateException unknownCellType) {
            return Optional.empty();
        }
    }

    private static Table table(byte[] content) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
            return new Table(firstTable(book), false, null);
        }
    }

    private static List<Table.Row> firstTable(ReadableWorkbook book) throws IOException {
        List<Table.Row> longest = List.of();
        for (Sheet sheet : book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList()) {
            List<Table.Row> rows = rows(sheet);
            if (rows.size() > 1 && rows.stream().anyMatch(row -> row.cells().size() > 1)) {
                return rows;
            }
            longest = rows.size() > longest.size() ? rows : longest;
        }
        return longest;
    }

    private static List<Table.Row> rows(Sheet sheet) throws IOException {
        Rows rows = new Rows();
        try (Stream<Row> stored = sheet.openStream()) {
            stored.forEach(row ->
                    rows.add(row.getRowNum(), row.stream().map(XlsxFile::shown).toList()));
        }
        return rows.list();
    }

    private static String shown(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() == null) {
            return cell.getFormula() == null ? "" : Table.NO_RESULT;
        }
        if (!(cell.getValue() instanceof BigDecimal stored)) {
            return cell.getValue().toString();
        }
        String format = Objects.toString(cell.getDataFormatString(), "");
        if (isDate(cell, format) && stored.signum() >= 0 && stored.compareTo(DAYS_TO_YEAR_10000) < 0) {
            // What is stored is a count of days, which would pass for an answer or an id.
            return cell.asDate().toLocalDate().toString();
        }
        BigDecimal number = stored.round(SHOWN_DIGITS).stripTrailingZeros();
        String digits = Math.abs(number.scale()) > LONGEST_PLAIN_NUMBER ? number.toString() : number.toPlainString();
        // A format such as 0000000 is how a spreadsheet shows the leading zeros of a number.
        return format.matches("0{2,30}") && digits.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
                : digits;
    }

    private static boolean isDate(Cell cell, String format) {
        return DATE_FORMAT_ID.matcher(String.valueOf(cell.getDataFormatId())).matches()
                || (format.length() <= LONGEST_FORMAT
                        && DATE_CODE
                                .matcher(LITERALS.matcher(format).replaceAll(""))
                                .find());
    }
}
