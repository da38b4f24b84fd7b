package org.hyperstat.app.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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

    private XlsxFile() {}

    static Table read(byte[] content) {
        try {
            XlsxLimits.check(content);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
                return new Table(firstTable(book), false, null);
            }
        } catch (TableException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The reader reports damage with whatever exception it runs into.
            throw new TableException(0, "table.damaged");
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
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal stored)) {
            return cell.getValue().toString();
        }
        BigDecimal number = stored.round(SHOWN_DIGITS).stripTrailingZeros();
        String digits = Math.abs(number.scale()) > LONGEST_PLAIN_NUMBER ? number.toString() : number.toPlainString();
        // A format such as 0000000 is how a spreadsheet shows the leading zeros of a number.
        String format = Objects.toString(cell.getDataFormatString(), "");
        return format.matches("0{2,30}") && digits.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
                : digits;
    }
}
