package org.hyperstat.app.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hyperstat.app.course.rosters.RosterLayout;
import org.hyperstat.app.course.rosters.RosterReading;
import org.hyperstat.app.paper.series.Exam;
import org.hyperstat.app.paper.series.ExamFile;
import org.hyperstat.app.paper.series.PrintRun;
import org.hyperstat.app.paper.series.ProgressMeter;
import org.hyperstat.app.paper.series.StoredExam;
import org.hyperstat.app.paper.series.VariantRotation;
import org.hyperstat.app.platform.tables.Table;
import org.hyperstat.app.platform.tables.TableException;
import org.hyperstat.app.platform.tables.TableFile;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.db.courses.Student;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.SheetProblem;
import org.hyperstat.document.DocumentException;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Passage;
import org.hyperstat.template.Template;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.node.ObjectNode;

/** Prints a paper exam into a folder. */
@Command(name = "exam", description = "Print a paper exam: its sheets, their keys, and a blank table for the answers.")
final class ExamCommand implements Callable<Integer> {
    private static final String EXERCISES = "exercises.jsonl";

    @Mixin
    private final Output output = new Output();

    @Parameters(paramLabel = "EXAM.yaml", description = "The exam file.")
    private Path file = Path.of("");

    @Option(names = "--roster", paramLabel = "FILE", description = "A named sheet for each student of this roster.")
    private @Nullable Path roster;

    @Option(names = "--count", paramLabel = "N", description = "That many sheets without a name.")
    private @Nullable Integer count;

    @Option(names = "--spare", paramLabel = "N", description = "With a roster: that many more sheets without a name.")
    private int spare;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder; no file in it is overwritten.")
    private Path out = Path.of("");

    @Option(
            names = "--groups",
            paramLabel = "G",
            description = "Only that many variants, which alternate as groups A, B and so on.")
    private @Nullable Integer groups;

    @Option(names = "--repeat", description = "Repeat the variants of a task that has too few.")
    private boolean repeat;

    @Option(names = "--solutions", description = "Add the worked solutions to the keys.")
    private boolean solutions;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The code page of a roster that is not Unicode.")
    private @Nullable Charset encoding;

    @Option(names = "--skip-without-id", description = "Leave out rows of the roster that have no id.")
    private boolean skipWithoutId;

    @Override
    public Integer call() {
        checkOptions();
        try {
            ExamFile written = ExamFile.read(file);
            written.tasks().forEach(this::askAboutTemplate);
            VariantRotation deal = new VariantRotation(
                    Objects.requireNonNullElse(groups, written.deal().groups()),
                    repeat || written.deal().repeat());
            List<Student> students = roster == null ? List.of() : students(roster);
            if (output.status() == 0) {
                print(written.with(deal), students, Objects.requireNonNullElse(count, spare));
            }
        } catch (DocumentException fault) {
            output.badInput(file.toString(), fault);
        } catch (IOException failure) {
            output.cannotWrite(out, failure);
        }
        return output.status();
    }

    private void askAboutTemplate(ExamFile.Task task) {
        if (task.supply().family() instanceof Template template) {
            output.ask(file + ": line " + task.line() + ", in the template", template.questions());
        }
    }

    private void checkOptions() {
        if ((roster == null) == (count == null)) {
            throw output.wrongCall("give either --roster or --count");
        }
        if (count != null) {
            output.requireBetween("--count", count, 1, Exam.MAX_SHEETS);
        }
        if (spare < 0 || spare > Exam.MAX_SHEETS || (spare > 0 && roster == null)) {
            throw output.wrongCall("--spare goes with --roster, and lies between 0 and " + Exam.MAX_SHEETS);
        }
        if (groups != null) {
            output.requireBetween("--groups", groups, 1, Exam.MAX_GROUPS);
        }
    }

    private List<Student> students(Path list) {
        try {
            Table table = TableFile.read(list, encoding);
            if (encoding == null) {
                output.noteCodePage(list, table);
            }
            RosterReading reading = RosterReading.of(table, RosterLayout.guess(table), skipWithoutId);
            output.noteRows(list, reading.guesses());
            output.noteRows(list, reading.leftOut());
            output.badRows(list, reading.faults());
            int sheets = reading.students().size() + spare;
            if (reading.faults().isEmpty() && (sheets < 1 || sheets > Exam.MAX_SHEETS)) {
                output.badInput(list.toString(), "an exam has 1 to " + Exam.MAX_SHEETS + " sheets, not " + sheets);
            }
            return reading.students();
        } catch (TableException unreadable) {
            output.badRows(list, List.of(unreadable.fault()));
            return List.of();
        }
    }

    private void print(ExamFile written, List<Student> students, int anonymous) throws IOException {
        int sheets = students.size() + anonymous;
        List<Path> files = Stream.concat(PrintRun.FILES.stream(), Stream.of(EXERCISES, StoredExam.FILE))
                .map(out::resolve)
                .toList();
        PrintRun.Outcome outcome;
        try (StagedFiles staging = new StagedFiles(files);
                ProgressBar bar = output.progressBar()) {
            ProgressMeter meter =
                    new ProgressMeter(written.tasks().size(), written.deal().variants(sheets), sheets, bar);
            Exam exam = written.deal(students, anonymous, meter);
            try (Writer lines = Files.newBufferedWriter(staging.folder().resolve(EXERCISES))) {
                outcome = new PrintRun(exam, solutions, Integer::toString)
                        .write(
                                staging.folder(),
                                meter,
                                (sheet, exercises) -> writeLines(exam, sheet, exercises, lines));
            }
            StoredExam.write(exam, staging.folder());
            staging.publish();
            bar.accept(100);
        }
        report(outcome, sheets, files, written.examHeading().language());
    }

    private static void writeLines(Exam exam, PaperSheet sheet, List<Exercise> exercises, Writer lines)
            throws IOException {
        ExerciseJson json = new ExerciseJson(exam.examHeading().language());
        for (int task = 0; task < exercises.size(); task++) {
            ObjectNode line = Output.object().put("sheet", sheet.number()).put("task", task + 1);
            if (sheet.student() != null) {
                line.put("student", sheet.studentId());
            }
            SheetProblem problem = sheet.problems().get(task);
            line.put("variant", problem.variant())
                    .put("taskPoints", exam.tasks().get(task).points());
            // The code of a template's variant would name nothing that 'grade' can draw again.
            Code code = Code.read(problem.code())
                    .filter(read -> Catalogue.family(read.family()).isPresent())
                    .orElse(null);
            line.setAll(code == null ? json.of(exercises.get(task)) : json.of(code, exercises.get(task)));
            lines.write(line + "\n");
        }
    }

    private void report(PrintRun.Outcome outcome, int sheets, List<Path> files, Locale language) {
        if (!outcome.missingCharacters().isEmpty()) {
            output.note("These characters cannot be printed, and show as \uFFFD: " + outcome.missingCharacters());
        }
        if (output.json()) {
            ObjectNode line = Output.object().put("sheets", sheets).put("pages", outcome.pages());
            files.forEach(written -> line.withArrayProperty("files").add(written.toString()));
            output.jsonLine(line);
            return;
        }
        for (Passage task : outcome.fairness()) {
            TextTable table = new TextTable(2);
            for (Block block : task.blocks()) {
                ((Block.Table) block)
                        .rows()
                        .forEach(row -> table.row(
                                row.stream().map(cell -> cell.plain(language)).toList()));
            }
            output.println("%s%n%s%n".formatted(task.heading().plain(language), table));
        }
        output.println("Sheets: %s, on %s pages. Only %s is for the students; keep the whole folder for marking."
                .formatted(sheets, outcome.pages(), out.resolve(PrintRun.SHEETS)));
    }
}
