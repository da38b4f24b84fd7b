package org.hyperstat.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.app.paper.series.Exam;
import org.hyperstat.app.paper.series.ExamFile;
import org.hyperstat.app.paper.series.ProgressMeter;
import org.hyperstat.app.paper.series.StoredExam;
import org.hyperstat.app.testing.PrintedPdf;
import org.hyperstat.exercise.Answers;
import org.hyperstat.grader.MarkingVersion;
import org.hyperstat.text.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ExamCommandTest extends PrintedExamTest {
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
    void onlyAnExamFileOfVersionTwoIsMarkedByTheSecondVersion(@TempDir Path own) throws IOException {
        String exam = "title: Sample\nseed: sample\ntasks: [{family: force-beam, level: 1}]\n";
        for (MarkingVersion version : List.of(MarkingVersion.V1, MarkingVersion.V2)) {
            Path file = Files.writeString(
                    own.resolve(version + ".yaml"), (version == MarkingVersion.V1 ? "" : "version: 2\n") + exam);
            Path folder = Files.createDirectory(own.resolve(version.name()));
            StoredExam.write(ExamFile.read(file).deal(List.of(), 1, new ProgressMeter(1, 1, 1, percent -> {})), folder);

            assertThat(StoredExam.read(folder).tasks().get(0).rules().version()).isEqualTo(version);
            assertThat(Files.readString(folder.resolve(StoredExam.FILE))).startsWith("{\"format\":" + version.number());
        }
    }
}
