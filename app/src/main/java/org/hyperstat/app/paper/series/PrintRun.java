package org.hyperstat.app.paper.series;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hyperstat.app.paper.answers.AnswerTable;
import org.hyperstat.app.paper.answers.BlankAnswerTable;
import org.hyperstat.app.paper.pdf.KeySheet;
import org.hyperstat.app.paper.pdf.Pages;
import org.hyperstat.app.paper.pdf.PassagePrinter;
import org.hyperstat.app.paper.pdf.PdfFile;
import org.hyperstat.app.paper.pdf.PosedTask;
import org.hyperstat.app.paper.pdf.QuestionSheet;
import org.hyperstat.app.paper.pdf.SheetLabel;
import org.hyperstat.app.platform.tables.Cell;
import org.hyperstat.app.platform.tables.TableFormat;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Passage;
import org.hyperstat.grader.fairness.FairnessReport;
import org.hyperstat.grader.fairness.Profile;
import org.hyperstat.text.Wording;
import org.jspecify.annotations.Nullable;

/** Prints an exam into a folder. Sheets are posed and set a few at a time on all cores, and never held all at once. */
public final class PrintRun {
    public static final String SHEETS = "sheets.pdf";
    public static final String KEYS = "keys.pdf";
    public static final String FAIRNESS = "fairness.pdf";
    public static final String LIST = "sheets.csv";
    public static final String ANSWERS_CSV = "answers.csv";
    public static final String ANSWERS_XLSX = "answers.xlsx";
    public static final List<String> FILES = List.of(SHEETS, KEYS, FAIRNESS, LIST, ANSWERS_CSV, ANSWERS_XLSX);

    private static final Wording WORDS = Wording.of(PrintRun.class);
    private static final int AT_A_TIME = 16;

    private final Exam exam;
    private final boolean worked;
    private final IntFunction<String> link;
    private final List<FairnessReport> reports;
    private final List<List<Cell>> list = new ArrayList<>();
    private final BlankAnswerTable blank;
    private final Map<String, Integer> firstOfGroup = new HashMap<>();
    private int pages;

    /** {@code missingCharacters} are those of names and titles that no font has. */
    public record Outcome(int pages, List<Passage> fairness, String missingCharacters) {}

    /** Is shown each sheet in turn, with its exercises. */
    @FunctionalInterface
    public interface Listener {
        void printed(PaperSheet sheet, List<Exercise> exercises) throws IOException;
    }

    /** {@code keys} is null for a sheet whose group has its keys already. */
    private record Printed(
            PaperSheet sheet,
            List<Exercise> exercises,
            List<Profile> profiles,
            Pages questions,
            @Nullable Pages keys) {}

    /**
     * Prepares a run.
     *
     * @param worked whether the keys have the worked solutions
     * @param link gives the content of the QR code for a sheet's number
     */
    public PrintRun(Exam exam, boolean worked, IntFunction<String> link) {
        this.exam = exam;
        this.worked = worked;
        this.link = link;
        reports = exam.tasks().stream().map(task -> new FairnessReport()).toList();
        blank = new BlankAnswerTable(exam.tasks().size());
        exam.sheets().forEach(sheet -> firstOfGroup.putIfAbsent(sheet.group(), sheet.number()));
    }

    /** Writes the {@link #FILES}, once. */
    public Outcome write(Path folder, ProgressMeter meter, Listener listener) throws IOException {
        try (PdfFile sheets = new PdfFile(exam.examHeading());
                PdfFile keys = new PdfFile(exam.examHeading())) {
            for (int first = 0; first < exam.sheets().size(); first += AT_A_TIME) {
                List<PaperSheet> some = exam.sheets()
                        .subList(
                                first, Math.min(first + AT_A_TIME, exam.sheets().size()));
                for (Printed printed : some.parallelStream().map(this::print).toList()) {
                    sheets.add(printed.questions());
                    if (printed.keys() != null) {
                        keys.add(printed.keys());
                    }
                    note(printed);
                    listener.printed(printed.sheet(), printed.exercises());
                    meter.advance(exam.tasks().size());
                }
            }
            sheets.save(folder.resolve(SHEETS));
            keys.save(folder.resolve(KEYS));
            List<Passage> fairness = IntStream.range(0, reports.size())
                    .mapToObj(i -> reports.get(i).passage(WORDS.text("task", i + 1)))
                    .toList();
            Files.write(
                    folder.resolve(FAIRNESS),
                    PdfFile.of(
                            exam.examHeading(),
                            PassagePrinter.of(exam.examHeading(), WORDS.text("fairness"), fairness)));
            writeTables(folder);
            return new Outcome(pages, fairness, sheets.missingCharacters());
        }
    }

    private Printed print(PaperSheet sheet) {
        List<PosedTask> tasks = exam.pose(sheet);
        SheetLabel label = new SheetLabel(
                sheet.number(), sheet.group(), sheet.name(), sheet.studentId(), link.apply(sheet.number()));
        Pages keys = null;
        if (sheet.group().isEmpty()) {
            keys = KeySheet.of(exam.examHeading(), label, tasks, worked);
        } else if (Objects.equals(firstOfGroup.get(sheet.group()), sheet.number())) {
            keys = KeySheet.of(exam.examHeading(), new SheetLabel(0, sheet.group(), "", "", ""), tasks, worked);
        }
        List<Profile> profiles = IntStream.range(0, tasks.size())
                .mapToObj(i -> new Profile(
                        sheet.problems().get(i).problem(),
                        tasks.get(i).exercise(),
                        tasks.get(i).rules()))
                .toList();
        return new Printed(
                sheet,
                tasks.stream().map(PosedTask::exercise).toList(),
                profiles,
                QuestionSheet.of(exam.examHeading(), label, tasks),
                keys);
    }

    private void note(Printed printed) {
        PaperSheet sheet = printed.sheet();
        for (int i = 0; i < reports.size(); i++) {
            reports.get(i).add(printed.profiles().get(i));
        }
        blank.add(sheet, printed.exercises());
        List<Cell> row = new ArrayList<>(List.of(Cell.number(sheet.number())));
        row.addAll(Cell.texts(sheet.studentId(), sheet.name(), sheet.group()));
        row.addAll(
                List.of(Cell.number(pages + 1), Cell.number(printed.questions().count())));
        sheet.problems()
                .forEach(problem -> row.add(problem.variant() == 0 ? Cell.BLANK : Cell.number(problem.variant())));
        list.add(row);
        pages += printed.questions().count();
    }

    private void writeTables(Path folder) throws IOException {
        List<Cell> header = new ArrayList<>(
                Cell.texts(AnswerTable.SHEET, AnswerTable.STUDENT, "name", "group", "first page", "pages"));
        IntStream.rangeClosed(1, reports.size()).forEach(task -> header.add(Cell.text("variant " + task)));
        list.add(0, header);
        List<List<Cell>> answers = blank.rows();
        write(TableFormat.CSV, list, folder.resolve(LIST));
        write(TableFormat.CSV, answers, folder.resolve(ANSWERS_CSV));
        write(TableFormat.XLSX, answers, folder.resolve(ANSWERS_XLSX));
    }

    private static void write(TableFormat format, List<List<Cell>> rows, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            format.write(rows, out);
        }
    }
}
