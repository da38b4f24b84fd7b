package org.hyperstat.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.app.paper.answers.Transcription;
import org.hyperstat.app.paper.series.Exam;
import org.hyperstat.app.paper.series.StoredExam;
import org.hyperstat.app.platform.tables.TableFile;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.exercise.Exercise;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** A folder that {@code exam} has written, and the ways in which tests fill in and mark its table. */
abstract class PrintedExamTest {
    static final String EXAM = """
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

    static Path printed() {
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

    static CommandRun exam(Path out) {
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

    static List<List<String>> rows(Path table) {
        return TableFile.read(table, null).rows().stream()
                .<List<String>>map(row -> new ArrayList<>(row.cells()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The blank table with every key in it, but the second task of sheet 2 left out. */
    static List<List<String>> filled() throws IOException {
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

    Path save(List<List<String>> rows, String delimiter, Charset charset) throws IOException {
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(delimiter)))
                .collect(Collectors.joining("\r\n"));
        return Files.writeString(Files.createTempFile(folder, "answers", ".csv"), text, charset);
    }

    CommandRun mark(Path answers, String... more) {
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

    static Path marksOf(Path answers) {
        return answers.resolveSibling(answers.getFileName() + "-marks.csv");
    }

    static List<String> scores(Path answers) {
        return rows(marksOf(answers)).stream()
                .skip(1)
                .map(row -> row.get(0) + ": " + row.get(5))
                .toList();
    }
}
