package org.hyperstat.app.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.app.paper.answers.AnswerTable;
import org.hyperstat.app.paper.answers.Transcription;
import org.hyperstat.app.paper.pdf.MarkedSheet;
import org.hyperstat.app.paper.pdf.PdfFile;
import org.hyperstat.app.paper.pdf.SheetLabel;
import org.hyperstat.app.paper.series.Exam;
import org.hyperstat.app.paper.series.StoredExam;
import org.hyperstat.app.platform.tables.Cell;
import org.hyperstat.app.platform.tables.TableException;
import org.hyperstat.app.platform.tables.TableFault;
import org.hyperstat.app.platform.tables.TableFile;
import org.hyperstat.app.platform.tables.TableFormat;
import org.hyperstat.db.courses.Student;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.document.DocumentException;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.Mark;
import org.hyperstat.grader.points.Points;
import org.hyperstat.grader.points.TaskScore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.node.ObjectNode;

/** Marks a table of transcribed answers against the problems that an exam's folder keeps. */
@Command(name = "mark", description = "Mark a table of answers to a paper exam.")
final class MarkCommand implements Callable<Integer> {
    @Mixin
    private final Output output = new Output();

    @Parameters(index = "0", paramLabel = "DIR", description = "The folder that 'exam' wrote.")
    private Path folder = Path.of("");

    @Parameters(index = "1", paramLabel = "ANSWERS", description = "Its answers.csv or answers.xlsx, filled in.")
    private Path answers = Path.of("");

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The table of marks: xlsx if it is named so, else CSV.")
    private Path out = Path.of("");

    @Option(names = "--marked", paramLabel = "PDF", description = "Also print a marked sheet for each student.")
    private @Nullable Path marked;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The code page of a table that is not Unicode.")
    private @Nullable Charset encoding;

    private final List<List<Cell>> marks = new ArrayList<>();
    private final List<TableFault> faults = new ArrayList<>();
    private final List<TableFault> remarks = new ArrayList<>();
    private final Map<String, Integer> sheetOfStudent = new HashMap<>();

    @Override
    public Integer call() {
        if (marked != null && Objects.equals(marked.getFileName(), out.getFileName())) {
            throw output.wrongCall("--out and --marked need different names");
        }
        Exam exam;
        try {
            exam = StoredExam.read(folder);
        } catch (DocumentException | IOException fault) {
            output.badInput(folder.toString(), String.valueOf(fault.getMessage()));
            return output.status();
        }
        try {
            mark(
                    exam,
                    AnswerTable.read(
                            TableFile.read(answers, encoding),
                            exam.tasks().size(),
                            number -> number >= 1 && number <= exam.sheets().size()));
        } catch (TableException fault) {
            faults.add(fault.fault());
        } catch (IOException failure) {
            output.cannotWrite(out, failure);
        }
        faults.sort(Comparator.comparingInt(TableFault::row));
        output.badRows(answers, faults);
        return output.status();
    }

    private void mark(Exam exam, AnswerTable table) throws IOException {
        faults.addAll(table.faults());
        remarks.addAll(table.remarks());
        try (StagedFiles staging = new StagedFiles(marked == null ? List.of(out) : List.of(out, marked));
                PdfFile sheets = new PdfFile(exam.examHeading())) {
            for (AnswerTable.Row row : table.rows()) {
                mark(exam, row, sheets);
            }
            if (marks.isEmpty()) {
                faults.add(TableFault.of(0, "answers.none"));
                return;
            }
            writeMarks(exam, staging.folder().resolve(out.getFileName()));
            if (marked != null) {
                sheets.save(staging.folder().resolve(marked.getFileName()));
            }
            staging.publish();
        }
        output.noteRows(answers, remarks);
        if (!output.json()) {
            output.println("Marked %s of %s sheets; the marks are in %s."
                    .formatted(marks.size(), exam.sheets().size(), out));
        }
    }

    private void mark(Exam exam, AnswerTable.Row written, PdfFile sheets) throws IOException {
        PaperSheet sheet = exam.sheets().get(written.sheet() - 1);
        List<Exercise> exercises =
                sheet.problems().stream().map(problem -> Exam.pose(problem)).toList();
        AnswerTable.Row row = written.spelledAs(exercises);
        String student = sheet.student() == null ? row.studentId() : sheet.studentId();
        Optional<TableFault> mismatch = row.mismatch(sheet, exercises).or(() -> secondSheet(student, row));
        if (mismatch.isPresent()) {
            faults.add(mismatch.get());
            return;
        }
        List<Answers> given = IntStream.range(0, exercises.size())
                .mapToObj(i -> Transcription.read(exercises.get(i), row.tasks().get(i)))
                .toList();
        List<TaskScore> tasks = exam.mark(exercises, given);
        remarks.addAll(row.remarks(
                exercises, exam.tasks().stream().map(Exam.Task::rules).toList()));

        double score = Points.sum(tasks.stream().mapToDouble(TaskScore::points));
        List<Cell> cells =
                new ArrayList<>(List.of(Cell.number(sheet.number()), Cell.text(student), Cell.text(sheet.name())));
        tasks.forEach(task -> cells.add(Cell.number(task.points())));
        cells.addAll(List.of(Cell.number(score), Cell.number(exam.points())));
        marks.add(cells);
        if (output.json()) {
            output.jsonLine(addTasks(
                    Output.object()
                            .put("sheet", sheet.number())
                            .put("student", student)
                            .put("score", score)
                            .put("max", exam.points()),
                    tasks));
        }
        if (marked != null) {
            sheets.add(MarkedSheet.of(
                    exam.examHeading(),
                    new SheetLabel(
                            sheet.number(), sheet.group(), sheet.name(), student, String.valueOf(sheet.number())),
                    tasks));
        }
    }

    /** Notes whose the sheet is, and finds fault if they have one already. */
    private Optional<TableFault> secondSheet(String student, AnswerTable.Row row) {
        return Optional.ofNullable(
                        student.isEmpty() ? null : sheetOfStudent.putIfAbsent(Student.idKey(student), row.sheet()))
                .map(first -> TableFault.of(row.number(), "answers.repeatedStudent", student, first.toString()));
    }

    private static ObjectNode addTasks(ObjectNode line, List<TaskScore> tasks) {
        for (TaskScore task : tasks) {
            ObjectNode steps = line.withArrayProperty("tasks")
                    .addObject()
                    .put("score", task.points())
                    .put("max", task.max())
                    .putObject("steps");
            for (Mark mark : task.result().marks()) {
                ObjectNode step = steps.putObject(mark.step())
                        .put("verdict", mark.verdict().toString())
                        .put("points", mark.points());
                if (mark.diagnosis() != null) {
                    step.put("diagnosis", mark.diagnosis().id());
                }
            }
        }
        return line;
    }

    private void writeMarks(Exam exam, Path file) throws IOException {
        List<Cell> header = new ArrayList<>(Cell.texts("sheet", "student", "name"));
        IntStream.rangeClosed(1, exam.tasks().size()).forEach(task -> header.add(Cell.text("task " + task)));
        header.addAll(Cell.texts("score", "max"));
        TableFormat format =
                file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx") ? TableFormat.XLSX : TableFormat.CSV;
        try (OutputStream stream = Files.newOutputStream(file)) {
            format.write(Stream.concat(Stream.of(header), marks.stream()).toList(), stream);
        }
    }
}
