package org.hyperstat.app.platform.tables;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** The ways to write a table whose first row has the headings. CSV is UTF-8 with the mark that Excel needs. */
public enum TableFormat {
    CSV,
    /** With decimal commas, as spreadsheets expect it in German. */
    CSV_SEMICOLON,
    XLSX;

    private static final String FORMULA_STARTS = "=+-@\t\r";
    private static final int WIDEST_COLUMN = 80;

    /** Leaves the stream open. */
    public void write(List<List<Cell>> rows, OutputStream out) throws IOException {
        if (this == XLSX) {
            writeWorkbook(rows, out);
        } else {
            writeText(rows, out);
        }
    }

    /** The answer that makes a browser save the table. The file's name is given without its ending. */
    public ResponseEntity<byte[]> download(String name, List<List<Cell>> rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(rows, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String file =
                name.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "") + (this == XLSX ? ".xlsx" : ".csv");
        String type = this == XLSX
                ? "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
                : "text/csv;charset=UTF-8";
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(type))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename(file, StandardCharsets.UTF_8)
                                .build()
                                .toString())
                .body(out.toByteArray());
    }

    private void writeText(List<List<Cell>> rows, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        writer.write('\uFEFF');
        CSVPrinter printer = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(this == CSV ? ',' : ';')
                .get()
                .print(writer);
        for (List<Cell> row : rows) {
            printer.printRecord(row.stream().map(this::spelled).toList());
        }
        printer.flush();
    }

    private String spelled(Cell cell) {
        if (cell instanceof Cell.Amount amount) {
            return amount.value().stripTrailingZeros().toPlainString().replace('.', this == CSV ? '.' : ',');
        }
        if (!(cell instanceof Cell.Words words)) {
            return "";
        }
        // A spreadsheet in another language splits at the other delimiter, quoted or not, and so starts a cell there.
        String text = words.text().replaceAll("([;,\t\r\n][ \"]*)(?=[=+@]|-\\S)", "$1'");
        String start = text.replaceFirst("^ +", "");
        // A dash by itself starts no formula, and Moodle reads it as "no grade".
        return !start.isEmpty() && !text.equals("-") && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0
                ? "'" + text
                : text;
    }

    private static void writeWorkbook(List<List<Cell>> rows, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "Hyperstat", "1.0");
        Worksheet sheet = book.newWorksheet("Hyperstat");
        Map<Integer, Integer> widths = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                Cell cell = rows.get(row).get(column);
                if (cell instanceof Cell.Amount amount) {
                    sheet.value(row, column, amount.value());
                } else if (cell instanceof Cell.Entry) {
                    sheet.style(row, column).format("@").set();
                } else if (cell instanceof Cell.Words words && !words.text().isEmpty()) {
                    sheet.value(row, column, words.text());
                    widths.merge(column, words.text().length(), Math::max);
                }
            }
        }
        widths.forEach((column, characters) ->
                sheet.width(column, Math.min(WIDEST_COLUMN, Math.max(10, characters + 3))));
        if (!rows.isEmpty() && !rows.get(0).isEmpty()) {
            sheet.range(0, 0, 0, rows.get(0).size() - 1).style().bold().set();
            sheet.freezePane(0, 1);
        }
        book.finish();
    }
}
