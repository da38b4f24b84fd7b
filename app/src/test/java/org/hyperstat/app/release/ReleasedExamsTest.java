package org.hyperstat.app.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hyperstat.app.release.FirstRelease.assertJsonLinesKept;
import static org.hyperstat.app.release.FirstRelease.assertTableKept;
import static org.hyperstat.app.release.FirstRelease.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.hyperstat.app.cli.CommandRun;
import org.hyperstat.app.testing.PrintedPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exam files give the variants of 1.0.0, and an exam that 1.0.0 printed gets the marks that it gave. */
class ReleasedExamsTest {
    private static final Path PRINTED = file("exam/printed");
    private static final Path ANSWERS = file("exam/filled-in.csv");
    private static final Pattern POINTS = Pattern.compile("[\\d.]+ (/ [\\d.]+|of [\\d.]+ points)");

    @TempDir
    private Path folder;

    @Test
    void aPrintedExamKeepsItsMarks() throws IOException {
        assertMarks(PRINTED);
    }

    @Test
    void itsWorkbookAndMarkedSheetsShowTheSamePoints() throws IOException {
        Path marks = folder.resolve("marks.xlsx");
        Path marked = folder.resolve("marked.pdf");
        run("mark", PRINTED, ANSWERS, "--out", marks, "--marked", marked);
        try (ReadableWorkbook book = new ReadableWorkbook(marks.toFile())) {
            assertTableKept(
                    "exam/marks.csv",
                    book.getFirstSheet().read().stream()
                            .map(row -> row.stream()
                                    .map(cell ->
                                            cell == null ? "" : cell.getText().replaceFirst("\\.0$", ""))
                                    .collect(Collectors.joining(",")))
                            .collect(Collectors.joining("\n")));
        }
        // One corrected result: 9.45 points over 14 steps are 0.675 each, which the noise of a division had rounded
        // down.
        List<String> released = points(file("exam/marked.pdf")).stream()
                .map(line -> line.endsWith(" / 0.67") ? line.replace("0.67", "0.68") : line)
                .toList();
        assertThat(points(marked)).contains("0.13 / 0.13").isEqualTo(released);
    }

    @Test
    void anExamFileWithARosterKeepsItsVariantsAndMarks() throws IOException {
        run("exam", file("exam/exam.yaml"), "--roster", file("exam/roster.csv"), "--spare", 2, "--out", folder);
        assertVariants("exam/printed/");
        assertMarks(folder);
    }

    @Test
    void anExamFileWithACountKeepsItsVariants() throws IOException {
        run("exam", file("exam/resit.yaml"), "--count", 3, "--out", folder);
        assertVariants("exam/resit/");
    }

    private void assertVariants(String pinned) throws IOException {
        assertJsonLinesKept(pinned + "exercises.jsonl", Files.readString(folder.resolve("exercises.jsonl")));
        for (String table : List.of("sheets.csv", "answers.csv")) {
            assertTableKept(pinned + table, Files.readString(folder.resolve(table)));
        }
    }

    private void assertMarks(Path printed) throws IOException {
        Path marks = folder.resolve("marks.csv");
        assertJsonLinesKept("exam/marks.jsonl", run("mark", printed, ANSWERS, "--out", marks, "--json"));
        assertTableKept("exam/marks.csv", Files.readString(marks));
    }

    private static List<String> points(Path pdf) throws IOException {
        try (PrintedPdf sheets = PrintedPdf.of(pdf)) {
            return POINTS.matcher(sheets.text())
                    .results()
                    .map(MatchResult::group)
                    .toList();
        }
    }

    private static String run(Object... arguments) {
        CommandRun run = CommandRun.of(arguments);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }
}
