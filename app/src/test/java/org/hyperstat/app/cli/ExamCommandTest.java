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
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.app.exam.Exam;
import org.hyperstat.app.exam.StoredExam;
import org.hyperstat.app.exam.Transcription;
import org.hyperstat.app.tables.Cell;
import org.hyperstat.app.tables.TableFile;
import org.hyperstat.app.tables.TableFormat;
import org.hyperstat.app.testing.PrintedPdf;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.text.Figures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ExamCommandTest {
    private static final String EXAM = """
            title: Sample exam
            seed: correct horse battery
            tasks:
              - {family: force-beam, level: 1, points: 30}
              - {family: unit-load, level: 1, points: 20}
            """;

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static Path printed() {
        return shared.resolve("printed");
    }

    @BeforeAll
    static void print() throws IOException {
        Files.writeString(shared.resolve("exam.yaml"), EXAM);
        Files.writeString(
                shared.resolve("roster.csv"),
                "id,name\n001,Sample Müller\n002,Sample Student 2\n003,Sample Student 3\n");
        CommandRun run = exam(printed());
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("the same on every sheet", "Sheets: 4");
        assertThat(run.err()).contains("100%");
    }

    private static CommandRun exam(Path out) {
        return CommandRun.of(
                "exam",
                shared.resolve("exam.yaml").toString(),
                "--roster",
                shared.resolve("roster.csv").toString(),
                "--spare",
                "1",
                "--out",
                out.toString());
    }

    private static List<List<String>> rows(Path table) {
        return TableFile.read(table, null).rows().stream()
                .<List<String>>map(row -> new ArrayList<>(row.cells()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The blank table with every key in it, but the second task of sheet 2 left out. */
    private static List<List<String>> filled() throws IOException {
        List<List<String>> rows = rows(printed().resolve("answers.csv"));
        for (PaperSheet sheet : StoredExam.read(printed()).sheets()) {
            for (int task = 0; task < (sheet.number() == 2 ? 1 : 2); task++) {
                Exercise exercise = Exam.pose(sheet.problems().get(task));
                for (Map.Entry<String, String> key : Transcription.written(exercise, exercise.keys())
                        .fields()
                        .entrySet()) {
                    rows.get(sheet.number()).set(rows.get(0).indexOf((task + 1) + "." + key.getKey()), key.getValue());
                }
            }
        }
        return rows;
    }

    private Path save(List<List<String>> rows, String delimiter, Charset charset) throws IOException {
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(delimiter)))
                .collect(Collectors.joining("\r\n"));
        return Files.writeString(Files.createTempFile(folder, "answers", ".csv"), text, charset);
    }

    private CommandRun mark(Path answers, String... more) {
        return CommandRun.of(Stream.concat(
                        Stream.of(
                                "mark",
                                printed().toString(),
                                answers.toString(),
                                "--out",
                                marksOf(answers).toString()),
                        Stream.of(more))
                .toArray());
    }

    private static Path marksOf(Path answers) {
        return answers.resolveSibling(answers.getFileName() + "-marks.csv");
    }

    private static List<String> scores(Path answers) {
        return rows(marksOf(answers)).stream()
                .skip(1)
                .map(row -> row.get(0) + ": " + row.get(5))
                .toList();
    }

    @Test
    void eachSheetStartsOnAFrontPageAndNoneShowsItsSeed() throws Exception {
        List<JsonNode> lines = Files.readAllLines(printed().resolve("exercises.jsonl")).stream()
                .map(line -> JsonMapper.shared().readTree(line))
                .toList();
        assertThat(lines)
                .extracting(line -> line.path("sheet") + "/" + line.path("task")
                        + line.path("student").asString(""))
                .startsWith("1/1001", "1/2001")
                .endsWith("4/2");
        try (PrintedPdf pdf = PrintedPdf.of(printed().resolve("sheets.pdf"))) {
            for (List<String> sheet : rows(printed().resolve("sheets.csv")).subList(1, 5)) {
                int first = Integer.parseInt(sheet.get(4));
                assertThat(first).isOdd();
                assertThat(pdf.text(first, first))
                        .contains("Sheet " + sheet.get(0), sheet.get(2), "Page 1 of", "30 points");
            }
            assertThat(pdf.qrCode(pdf.pages())).isEqualTo("4");
            assertThat(pdf.text())
                    .doesNotContain(
                            "horse", "force-beam", lines.get(0).path("seed").toString());
        }
        try (PrintedPdf keys = PrintedPdf.of(printed().resolve("keys.pdf"))) {
            double key = lines.get(0)
                    .path("steps")
                    .valueStream()
                    .filter(step -> step.path("id").asString().equals("X_1"))
                    .findFirst()
                    .orElseThrow()
                    .path("key")
                    .asDouble();
            assertThat(keys.pages()).isEqualTo(4);
            assertThat(keys.text(1, 1)).contains(Figures.of(key), "…");
        }
    }

    @Test
    void theSameFileGivesTheSameBytesAndNothingIsOverwritten() throws IOException {
        assertThat(exam(folder).status()).isZero();
        for (String name : List.of("sheets.pdf", "keys.pdf", "sheets.csv", "exercises.jsonl")) {
            assertThat(folder.resolve(name)).hasSameBinaryContentAs(printed().resolve(name));
        }
        Files.delete(folder.resolve("sheets.pdf"));

        CommandRun again = exam(folder);

        assertThat(again.status()).isEqualTo(1);
        assertThat(again.err()).contains("keys.pdf", "nothing is overwritten");
        assertThat(folder.resolve("sheets.pdf")).doesNotExist();
    }

    @Test
    void theExampleIsMarkedByWhatWasIssuedEvenIfItsTemplateIsGone() throws IOException {
        FileSystemUtils.copyRecursively(Path.of("../examples"), folder.resolve("examples"));
        Path out = folder.resolve("out");
        CommandRun printed = CommandRun.of(
                "exam", folder.resolve("examples/exams/exam.yaml").toString(), "--count", "1", "--out", out.toString());
        assertThat(printed.status()).as(printed.err()).isZero();
        FileSystemUtils.deleteRecursively(folder.resolve("examples"));
        Map<String, String> keys = Exam.pose(
                        StoredExam.read(out).sheets().get(0).problems().get(2))
                .keys()
                .fields();
        Path answers = save(
                List.of(
                        Stream.concat(Stream.of("sheet"), keys.keySet().stream().map(field -> "3." + field))
                                .toList(),
                        Stream.concat(Stream.of("1"), keys.values().stream()).toList()),
                ";",
                StandardCharsets.UTF_8);

        CommandRun run = CommandRun.of(
                "mark",
                out.toString(),
                answers.toString(),
                "--out",
                folder.resolve("marks.xlsx").toString(),
                "--json");

        assertThat(run.jsonLines().get(0).path("score").asDouble()).isEqualTo(30);
        assertThat(rows(folder.resolve("marks.xlsx")).get(1)).endsWith("0", "0", "30", "30", "70");
    }

    @Test
    void groupsAlternateAndShareTheirKeys() throws IOException {
        CommandRun.of(
                "exam",
                shared.resolve("exam.yaml").toString(),
                "--count",
                "5",
                "--groups",
                "2",
                "--out",
                folder.toString());

        List<List<String>> sheets = rows(folder.resolve("sheets.csv")).subList(1, 6);
        assertThat(sheets).extracting(row -> row.get(3)).containsExactly("A", "B", "A", "B", "A");
        assertThat(sheets.stream().map(row -> row.get(3) + row.get(6)).distinct())
                .hasSize(2);
        try (PrintedPdf keys = PrintedPdf.of(folder.resolve("keys.pdf"))) {
            assertThat(keys.pages()).isEqualTo(2);
        }

        // Sheets 3 and 5 are of group A like sheet 1, and sheet 4 is not.
        Answers keys = Exam.pose(
                        StoredExam.read(folder).sheets().get(0).problems().get(0))
                .keys();
        String cells = keys.text("redundants") + ";" + keys.text("delta_1_0");
        Path answers = Files.write(
                folder.resolve("typed.csv"),
                List.of("sheet;1.redundants;1.delta_1_0", "3;" + cells, "4;" + cells, "5;" + cells));
        CommandRun marked = CommandRun.of("mark", folder, answers, "--out", folder.resolve("marks.csv"), "--json");
        assertThat(marked.jsonLines())
                .extracting(line ->
                        line.at("/tasks/0/steps/delta_1_0/verdict").asString().equals("correct"))
                .containsExactly(true, false, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            force-beam        | force-bean                         | line 4: unknown family 'force-bean'; did you mean 'force-beam'?
            points: 20        | points: -1                         | line 5: 'points' must be a number from 0.01
            points: 20        | pionts: 20                         | line 5: unknown key 'pionts'
            points: 20        | rules: {tolerance: lax}            | line 5: 'lax' is no tolerance
            points: 30        | steps: {X_9: {tolerance: 2%}}      | line 4: unknown step 'X_9'
            points: 30        | degree: 9                          | line 4: this task has no variant of degree 9
            family: unit-load, level: 1 | template: gone.yaml      | line 5: gone.yaml: there is no such file
            seed:             | # seed:                            | 'seed' is missing
            """)
    void aFaultNamesItsLineAndLeavesNothing(String right, String wrong, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("exam.yaml"), EXAM.replace(right, wrong));

        CommandRun run = CommandRun.of(
                "exam",
                file.toString(),
                "--count",
                "2",
                "--out",
                folder.resolve("new/out").toString());

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(message);
        assertThat(folder.toFile().list()).containsExactly("exam.yaml");
    }

    @Test
    void tooFewVariantsAreCountedAndMayBeRepeated() throws IOException {
        // With this tolerance no two variants differ.
        Path file = Files.writeString(
                folder.resolve("exam.yaml"),
                "title: T\nseed: s\ntasks:\n  - {family: unit-load, level: 1, rules: {tolerance: 100000}}\n");
        Object[] call = {
            "exam",
            file.toString(),
            "--count",
            "3",
            "--out",
            folder.resolve("out").toString(),
            "--repeat"
        };

        assertThat(CommandRun.of(Arrays.copyOf(call, 6)).err())
                .contains("line 4: this task gives only 1 fair variant", "--repeat");
        assertThat(CommandRun.of(call).out()).contains("1 of 3", "at a distance of 1");
    }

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
    void aTableWithoutAnswersWritesNothing() throws IOException {
        Path blank = Files.copy(printed().resolve("answers.xlsx"), folder.resolve("answers.xlsx"));

        assertThat(mark(blank).err()).contains("No row could be marked");
        assertThat(folder.toFile().list()).containsExactly("answers.xlsx");
    }
}
