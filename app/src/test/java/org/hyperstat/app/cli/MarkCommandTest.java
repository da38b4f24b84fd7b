package org.hyperstat.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hyperstat.app.platform.tables.Cell;
import org.hyperstat.app.platform.tables.TableFormat;
import org.hyperstat.app.testing.PrintedPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkCommandTest extends PrintedExamTest {
    @Test
    void aTableGivesTheSameMarksHoweverItWasSaved() throws IOException {
        List<List<String>> german = filled();
        german.stream()
                .skip(1)
                .forEach(row -> row.replaceAll(cell -> cell.matches("-?\\d+\\.\\d+") ? cell.replace('.', ',') : cell));
        german.add(0, List.of("Ergebnisse für die Klausur"));
        Path workbook = folder.resolve("answers.xlsx");
        try (OutputStream out = Files.newOutputStream(workbook)) {
            TableFormat.XLSX.write(
                    filled().stream()
                            .map(row -> row.stream()
                                    .map(cell -> cell.matches("-?\\d+(\\.\\d+)?")
                                            ? Cell.number(new BigDecimal(cell))
                                            : Cell.text(cell))
                                    .toList())
                            .toList(),
                    out);
        }

        for (Path answers : List.of(
                save(filled(), ",", StandardCharsets.UTF_8),
                save(german, ";", Charset.forName("windows-1252")),
                save(german, "\t", StandardCharsets.UTF_16),
                workbook)) {
            CommandRun run = mark(answers);
            assertThat(run.err()).isEmpty();
            assertThat(scores(answers)).containsExactly("1: 50", "2: 30", "3: 50", "4: 50");
        }
    }

    @Test
    void badRowsAreReportedAndTheOthersAreMarked() throws IOException {
        List<List<String>> rows = filled();
        rows.add(new ArrayList<>(rows.get(1)));
        rows.get(2).set(0, "99");
        rows.get(3).set(1, "002");
        rows.get(4).set(rows.get(0).indexOf("1.X_1"), "1O.5");
        Path answers = save(rows, ",", StandardCharsets.UTF_8);

        CommandRun run = mark(answers, "--marked", folder.resolve("marked.pdf").toString());

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err())
                .containsPattern("3: There is no sheet '99'")
                .containsPattern("4: Sheet 3 was printed for student 003")
                .containsPattern("6: Sheet 1 is already in row 2")
                .containsPattern("5: Sheet 4 is marked, but .* 1.X_1");
        assertThat(scores(answers)).hasSize(2).startsWith("1: 50");
        try (PrintedPdf marked = PrintedPdf.of(folder.resolve("marked.pdf"))) {
            assertThat(marked.text()).contains("Sample Müller", "50 of 50 points", "1O.5");
        }
        assertThat(mark(answers).err()).contains("nothing is overwritten");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (12.5)     | a negative number
            (1 250,5)  | a negative number
            1/2/2026   | the date 1/2/2026
            2026-05-12 | the date 2026-05-12
            01.02.2026 | the date 01.02.2026
            '#NAME?'   | error #NAME
            """)
    void whatASpreadsheetHasRewrittenIsNotMarkedAsArithmetic(String cell, String cause) throws IOException {
        List<List<String>> rows = filled();
        int column = rows.get(0).indexOf("1.X_1");
        rows.get(1).set(column, cell);
        rows.get(3).set(column, "(0 + " + rows.get(3).get(column) + ")");
        Path answers = save(rows, ";", StandardCharsets.UTF_8);

        assertThat(mark(answers).err())
                .containsPattern("2: The column “1.X_1”.*" + cause)
                .hasLineCount(1);
        assertThat(scores(answers)).containsExactly("2: 30", "3: 50", "4: 50");
    }

    @Test
    void aSeparatorOfThousandsThatCostsPointsIsPointedOut() throws IOException {
        List<List<String>> rows = filled();
        int column = rows.get(0).indexOf("1.delta_1_0");
        List<String> row = rows.stream()
                .skip(1)
                .filter(cells -> Math.abs(Double.parseDouble(cells.get(column))) >= 1000)
                .findFirst()
                .orElseThrow();
        row.set(column, String.format(Locale.ENGLISH, "%,.0f", Double.parseDouble(row.get(column))));

        assertThat(mark(save(rows, ",", StandardCharsets.UTF_8)).err())
                .contains("Sheet " + row.get(0) + " is marked", "decimal mark: 1.delta_1_0.");
    }

    @Test
    void aStudentIsNotMarkedOnTwoSheets() throws IOException {
        List<List<String>> rows = filled();
        rows.get(4).set(1, "002");
        Path answers = save(rows, ",", StandardCharsets.UTF_8);

        assertThat(mark(answers).err()).contains("5: Student 002 already has sheet 2");
        assertThat(scores(answers)).containsExactly("1: 50", "2: 30", "3: 50");
    }

    @Test
    void answersUnderAMisspeltHeadingAreNotDropped() throws IOException {
        List<List<String>> rows = filled();
        rows.get(0).set(rows.get(0).indexOf("1.X_1"), "1.X 1");
        Path answers = save(rows, ",", StandardCharsets.UTF_8);

        assertThat(mark(answers).err()).contains("no box for the column “1.X 1”");
        assertThat(marksOf(answers)).doesNotExist();
    }

    @Test
    void aColumnThatIsPassedOverIsNamed() throws IOException {
        List<List<String>> rows = filled();
        rows.get(0).set(rows.get(0).indexOf("1.X_1"), "1 X_1");
        rows.get(4).set(1, "#N/A");

        assertThat(mark(save(rows, ",", StandardCharsets.UTF_8)).err())
                .containsPattern("1: These columns are not read.*: '1 X_1'")
                .contains("5: The column “student” has the spreadsheet’s error #N/A");
    }

    @Test
    void aTableWithoutAnswersWritesNothing() throws IOException {
        Path blank = Files.copy(printed().resolve("answers.xlsx"), folder.resolve("answers.xlsx"));

        assertThat(mark(blank).err()).contains("No row could be marked");
        assertThat(folder.toFile().list()).containsExactly("answers.xlsx");
    }
}
