package org.hyperstat.app.platform.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFileTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    private static List<List<String>> cells(byte[] file) {
        return TableFile.read(file).rows().stream().map(Table.Row::cells).toList();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] written(TableFormat format, List<List<Cell>> rows) {
        return format.download("sample", rows).getBody();
    }

    private static void assertRefused(byte[] file, int row, String key) {
        assertThatThrownBy(() -> TableFile.read(file)).isInstanceOfSatisfying(TableException.class, refused -> {
            assertThat(refused.fault().key()).isEqualTo(key);
            assertThat(refused.fault().row()).isEqualTo(row);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "x-MacRoman", "IBM850"})
    void accentsSurviveEveryUsualEncoding(String encoding) {
        assertThat(cells("id;name\r007;Jürgen Müller-Weiß\r008;Zoé María".getBytes(Charset.forName(encoding))))
                .containsExactly(
                        List.of("id", "name"), List.of("007", "Jürgen Müller-Weiß"), List.of("008", "Zoé María"));
    }

    @Test
    void aRowInAnotherEncodingOrAStrayByteGarblesNoOtherName() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(utf8("\uFEFF1;Zoé\n2;Jürgen Müller"));
        file.writeBytes("é\n3;María".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(cells(file.toByteArray()))
                .extracting(row -> row.get(1))
                .containsExactly("Zoé", "Jürgen Müller\uFFFD", "María");
    }

    @Test
    void aCodePageCanBeNamed() {
        Charset central = Charset.forName("windows-1250");
        assertThat(TableFile.read("1;Łukasz Dvořák".getBytes(central), central)
                        .rows()
                        .get(0)
                        .cell(1))
                .isEqualTo("Łukasz Dvořák");
    }

    @Test
    void decimalCommasAndATitleDoNotPassForTheDelimiter() {
        Table table = TableFile.read(utf8("Exam, room 2, marks\n\nsheet;a;b\n1;2,5;-3,75\n2;;1,5\n"));
        assertThat(table.rows().get(2)).isEqualTo(new Table.Row(4, List.of("1", "2,5", "-3,75")));
    }

    @Test
    void oneCellFullOfSemicolonsDoesNotPassForTheDelimiter() {
        assertThat(cells(utf8("id,name\n1" + ";".repeat(30) + ",Sample Student\n")))
                .last()
                .isEqualTo(List.of("1" + ";".repeat(30), "Sample Student"));
    }

    @Test
    void emptyCellsBetweenTabsKeepTheirPlace() {
        assertThat(cells(utf8("a\tb\tc\n\t\t3\n"))).last().isEqualTo(List.of("", "", "3"));
    }

    @Test
    void cellsLoseWhatOnlyProtectedOrPaddedThem() {
        assertThat(cells(utf8("sep=;\n=\"007\";'008;\u00A0Zoe\u0301\u200B ; \"a;b\" ")))
                .containsExactly(List.of("007", "008", "Zoé", "a;b"));
    }

    @Test
    void aWorkbookIsReadAsItIsShown() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Sample", "1.0")) {
            book.newWorksheet("Cover").value(0, 0, "See the next sheet");
            Worksheet sheet = book.newWorksheet("List");
            sheet.value(1, 1, "id");
            sheet.value(2, 0, 0.1 + 0.2);
            sheet.value(2, 1, 12345);
            sheet.style(2, 1).format("0000000").set();
            sheet.value(2, 2, 1.23456789012e11);
        }
        assertThat(TableFile.read(file.toByteArray()).rows())
                .last()
                .isEqualTo(new Table.Row(3, List.of("0.3", "0012345", "123456789012")));
    }

    @Test
    void aDateIsNoNumber() throws IOException {
        List<String> formats =
                List.of("d-mmm", "mm-dd-yy", "[$-407]dd/mm/yyyy", "0\\ \"kNm\"", "[Red]0\\m", "0.00E+00");
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Sample", "1.0")) {
            Worksheet sheet = book.newWorksheet("List");
            for (int column = 0; column < formats.size(); column++) {
                sheet.value(0, column, 46_024);
                sheet.style(0, column).format(formats.get(column)).set();
            }
        }

        assertThat(cells(file.toByteArray()).get(0))
                .containsExactly("2026-01-02", "2026-01-02", "2026-01-02", "46024", "46024", "46024");
    }

    @Test
    void aDateInABuiltInFormatIsNoNumberEither() throws IOException {
        Map<String, byte[]> parts = parts(withSheet(
                "<worksheet><sheetData><row r='1'><c r='A1' s='1'><v>46024</v></c></row></sheetData></worksheet>"));
        parts.put(
                "xl/styles.xml",
                utf8("<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/></cellXfs></styleSheet>"));

        assertThat(cells(packed(parts))).containsExactly(List.of("2026-01-02"));
    }

    @Test
    void aDateInIsoFormIsADateAndNoDamage() throws IOException {
        assertThat(cells(withSheet("""
                <worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData><row r="1">
                <c r="A1" t="inlineStr"><is><t>Zoé &amp; Co</t></is></c><c r="B1" t="d"><v>2026-01-02T09:30:00</v></c>
                <c r="C1" t="s"><v>0</v></c><c r="D1"><v>2.5</v></c></row></sheetData></worksheet>"""))).containsExactly(List.of("Zoé & Co", "2026-01-02", "a", "2.5"));
    }

    @Test
    void aFormulaWithoutAStoredResultIsNotBlank() throws IOException {
        assertThat(cells(withSheet("""
                <worksheet><sheetData><row r="1">
                <c r="A1"><f>1+1</f></c><c r="B1"><f>1+1</f><v/></c><c r="C1" t="str"><f>"a"</f></c>
                <c r="D1" t="str"><f>""</f><v></v></c><c r="E1"><f>1+1</f><v>2</v></c></row></sheetData></worksheet>""")))
                .containsExactly(List.of(Table.NO_RESULT, Table.NO_RESULT, Table.NO_RESULT, "", "2"));
    }

    @Test
    void aCellToTypeIntoIsEmptyAndKeepsText() throws IOException {
        List<List<Cell>> rows = List.of(Cell.texts("a", "b"), List.of(Cell.number(1), Cell.ENTRY));
        Map<String, byte[]> parts = parts(written(TableFormat.XLSX, rows));

        assertThat(written(TableFormat.CSV, rows)).endsWith(utf8("\n1,\r\n"));
        assertThat(parts.get(SHEET)).asString(StandardCharsets.UTF_8).containsPattern("<c r=\"B2\" s=\"[1-9]");
        assertThat(parts.get("xl/styles.xml")).asString(StandardCharsets.UTF_8).contains("formatCode=\"@\"");
    }

    @Test
    void aNumberOfEndlessDigitsIsRefusedUnread() throws IOException {
        assertRefused(
                withSheet("<worksheet><sheetData><row r='1'><c r='A1'><v>" + "7".repeat(10_000)
                        + "</v></c></row></sheetData></worksheet>"),
                0,
                "table.damaged");
    }

    @Test
    void aTextCountsForEveryCellThatShowsIt() {
        List<Cell> row = Collections.nCopies(1_000, Cell.text("x".repeat(64_000)));

        assertRefused(written(TableFormat.XLSX, List.of(row)), 0, "table.unpacksTooFar");
    }

    @ParameterizedTest
    @EnumSource
    void whatIsWrittenIsReadBack(TableFormat format) {
        List<String> texts = List.of("=1+1", "007", "a \"b\"; c, d", "Zoé <&>", "-x");
        assertThat(cells(written(
                        format,
                        List.of(
                                Cell.texts("a", "b", "c", "d", "e"),
                                texts.stream().map(Cell::text).toList()))))
                .last()
                .isEqualTo(texts);
    }

    @Test
    void aTextNeverBecomesAFormulaAndANumberStaysANumber() throws IOException {
        List<List<Cell>> rows = List.of(List.of(Cell.text("=1+1"), Cell.text("a;=2"), Cell.number(-2.5)));
        assertThat(written(TableFormat.CSV, rows)).isEqualTo(utf8("\uFEFF'=1+1,a;'=2,-2.5\r\n"));
        assertThat(written(TableFormat.CSV_SEMICOLON, rows)).endsWith(utf8(";-2,5\r\n"));
        assertThat(new String(parts(written(TableFormat.XLSX, rows)).get(SHEET), StandardCharsets.UTF_8))
                .doesNotContain("<f>")
                .contains("t=\"s\"", "<v>-2.5</v>");
    }

    @Test
    void whatIsNoTableIsNamedAsSuch() {
        assertRefused(new byte[0], 0, "table.empty");
        assertRefused(utf8(";;\n\n"), 0, "table.empty");
        assertRefused(utf8("<!DOCTYPE html><p>Please sign in"), 0, "table.notText");
        assertRefused(HexFormat.of().parseHex("d0cf11e0a1b11ae10000"), 0, "table.oldExcel");
        assertRefused(utf8("a,b\n1,2\n3,\"4\n5,6\n"), 3, "table.openQuote");
    }

    @Test
    void textPastALimitIsRefused() {
        assertRefused(new byte[(10 << 20) + 1], 0, "table.tooLarge");
        assertRefused(utf8("a,b\n".repeat(50_001)), 0, "table.tooManyRows");
        assertRefused(utf8("a,".repeat(1_001)), 1, "table.tooManyColumns");
    }

    @Test
    void aWorkbookThatUnpacksToFarMoreIsRefused() throws IOException {
        byte[] bomb = withSheet(" ".repeat(61 << 20));
        assertThat(bomb.length).isLessThan(1 << 20);
        assertRefused(bomb, 0, "table.unpacksTooFar");
    }

    @Test
    void cellsFarOutAreRefusedBeforeRoomIsMadeForThem() throws IOException {
        assertRefused(
                withSheet("<worksheet><sheetData><row r='1'><c r='ZZZZZZ1'/></row></sheetData></worksheet>"),
                0,
                "table.tooManyColumns");
        assertRefused(
                withSheet("<worksheet><sheetData>" + "<row r='1'><c r='XFD1'/></row>".repeat(2_000)
                        + "</sheetData></worksheet>"),
                0,
                "table.tooManyCells");
    }

    @Test
    void aWorkbookMayDeclareNoEntities() throws IOException {
        assertRefused(
                withSheet("<!DOCTYPE worksheet [<!ENTITY a 'b'>]><worksheet><sheetData/></worksheet>"),
                0,
                "table.damaged");
    }

    @Test
    void aWorkbookThatIsCutShortIsDamaged() {
        byte[] whole = written(TableFormat.XLSX, List.of(Cell.texts("a", "b")));
        new Random(1)
                .ints(20, 8, whole.length - 22)
                .forEach(length -> assertRefused(Arrays.copyOf(whole, length), 0, "table.damaged"));
    }

    private static byte[] withSheet(String xml) throws IOException {
        Map<String, byte[]> parts = parts(written(TableFormat.XLSX, List.of(Cell.texts("a"))));
        parts.put(SHEET, utf8(xml));
        return packed(parts);
    }

    private static byte[] packed(Map<String, byte[]> parts) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return file.toByteArray();
    }

    private static Map<String, byte[]> parts(byte[] workbook) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                parts.put(part.getName(), zip.getInputStream(part).readAllBytes());
            }
        }
        return parts;
    }
}
