package org.hyperstat.app.paper.answers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.app.platform.tables.Table;
import org.hyperstat.app.platform.tables.TableFault;
import org.hyperstat.db.courses.Student;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.Reading;
import org.hyperstat.grader.Rules;
import org.hyperstat.text.Spelling;

/**
 * A table of transcribed answers. A row with a fault is left out, and the others stand.
 *
 * @param faults in the order of the rows
 * @param remarks on the table as a whole
 */
public record AnswerTable(List<Row> rows, List<TableFault> faults, List<TableFault> remarks) {
    public static final String SHEET = "sheet";
    public static final String STUDENT = "student";
    static final String NAME = "name";

    /** What the blank table has where a sheet has no such box. */
    static final String NOT_ON_THE_SHEET = "n/a";

    /** It takes misspelt headings too, so that their answers are reported rather than dropped. */
    private static final Pattern ANSWER_COLUMN = Pattern.compile("(\\d{1,3})\\. ?(.+)");

    /** A negative number to an accountant's spreadsheet, and a positive one to the grader. */
    private static final Pattern BRACKETED = Pattern.compile("\\(\\h*[\\d.,][\\d.,'’\\h]*\\)");

    /** What a spreadsheet makes of 1/2 or 12.5; the grader would divide or subtract. */
    private static final Pattern DATE = Pattern.compile(
            "(\\d{1,2}([./-])\\d{1,2}\\2(\\d\\d|20\\d\\d)|(19|20)\\d\\d([/-])\\d{1,2}\\5\\d{1,2})([ T]\\d+:.*)?");

    private static final Pattern SHEET_NUMBER = Pattern.compile("0*(\\d{1,6})([.,]0+)?");

    /**
     * The answers of one sheet, as typed.
     *
     * @param number the row's own, as a spreadsheet shows it
     * @param tasks for each task, the cells that are not blank
     */
    public record Row(int number, int sheet, String studentId, List<Answers> tasks) {
        /** The same row with the sheet's own names for its boxes, where the headings have them in another letter case. */
        public Row spelledAs(List<Exercise> exercises) {
            return new Row(
                    number,
                    sheet,
                    studentId,
                    IntStream.range(0, tasks.size())
                            .mapToObj(task -> BoxNames.respelled(exercises.get(task), tasks.get(task)))
                            .toList());
        }

        /** What shows that the row was not typed from this sheet. */
        public Optional<TableFault> mismatch(PaperSheet paper, List<Exercise> exercises) {
            if (!studentId.isEmpty()
                    && paper.student() != null
                    && !Student.idKey(studentId).equals(Student.idKey(paper.studentId()))) {
                return Optional.of(TableFault.of(
                        number, "answers.otherStudent", String.valueOf(sheet), paper.studentId(), studentId));
            }
            for (int task = 0; task < tasks.size(); task++) {
                Answers given = Transcription.read(exercises.get(task), tasks.get(task));
                Set<String> known = BoxNames.of(exercises.get(task), given);
                for (String field : given.fields().keySet()) {
                    if (!known.contains(field)) {
                        return Optional.of(
                                TableFault.of(number, "answers.noSuchBox", String.valueOf(sheet), column(task, field)));
                    }
                }
            }
            return Optional.empty();
        }

        /** Notes on answers that are more often the slips of the typist or the spreadsheet than the student's. */
        public List<TableFault> remarks(List<Exercise> exercises, List<Rules> rules) {
            return Stream.of(
                            remark(
                                    "answers.unreadable",
                                    exercises,
                                    (task, answers) ->
                                            Transcription.unreadable(exercises.get(task), answers, rules.get(task))),
                            remark(
                                    "answers.thousands",
                                    exercises,
                                    (task, answers) -> Transcription.meantAsThousands(exercises.get(task), answers)))
                    .flatMap(Optional::stream)
                    .toList();
        }

        private Optional<TableFault> remark(
                String key, List<Exercise> exercises, BiFunction<Integer, Answers, List<String>> steps) {
            List<String> columns = new ArrayList<>();
            for (int task = 0; task < tasks.size(); task++) {
                Exercise exercise = exercises.get(task);
                for (String step : steps.apply(task, Transcription.read(exercise, tasks.get(task)))) {
                    columns.add(column(task, step));
                }
            }
            return columns.isEmpty()
                    ? Optional.empty()
                    : Optional.of(TableFault.of(number, key, String.valueOf(sheet), String.join(", ", columns)));
        }
    }

    private record Column(int index, int task, String field) {}

    /** Rows without any answer are passed over: those students were absent, or their turn has not come. */
    public static AnswerTable read(Table table, int tasks, IntPredicate isSheet) {
        Table.Row header =
                table.rows().stream().filter(AnswerTable::isHeader).findFirst().orElse(null);
        if (header == null) {
            return refused(TableFault.of(0, "answers.noHeader"));
        }
        Map<String, Column> columns = new LinkedHashMap<>();
        for (int i = 0; i < header.cells().size(); i++) {
            Matcher name = ANSWER_COLUMN.matcher(header.cell(i));
            if (name.matches()) {
                Column column = new Column(i, Integer.parseInt(name.group(1)) - 1, name.group(2));
                if (column.task() < 0 || column.task() >= tasks) {
                    return refused(TableFault.of(header.number(), "answers.noSuchTask", header.cell(i), tasks));
                }
                if (columns.put(column(column.task(), column.field()), column) != null) {
                    return refused(TableFault.of(header.number(), "answers.repeatedColumn", header.cell(i)));
                }
            }
        }
        AnswerTable read = new AnswerTable(new ArrayList<>(), new ArrayList<>(), List.of());
        Map<Integer, Integer> rowOfSheet = new HashMap<>();
        for (Table.Row row : table.rows()) {
            List<Answers> answers = row.number() <= header.number() || isHeader(row)
                    ? List.of()
                    : answers(row, columns.values(), tasks);
            if (answers.stream().anyMatch(task -> !task.fields().isEmpty())) {
                String written = row.cell(indexOf(header, SHEET));
                Matcher number = SHEET_NUMBER.matcher(written);
                Row candidate = new Row(
                        row.number(),
                        number.matches() ? Integer.parseInt(number.group(1)) : 0,
                        row.cell(indexOf(header, STUDENT)),
                        answers);
                if (!isSheet.test(candidate.sheet())) {
                    read.faults.add(TableFault.of(
                            row.number(),
                            written.isEmpty() ? "answers.noSheet" : "answers.unknownSheet",
                            Spelling.quoted(written)));
                } else if (table.delimited() && isShifted(row, header)) {
                    read.faults.add(TableFault.of(row.number(), "answers.shifted"));
                } else {
                    read.take(candidate, rowOfSheet);
                }
            }
        }
        return new AnswerTable(List.copyOf(read.rows), List.copyOf(read.faults), passedOver(table, header));
    }

    /** A column with text under another heading may hold answers, which would count as blank. */
    private static List<TableFault> passedOver(Table table, Table.Row header) {
        List<String> headings = IntStream.range(0, header.cells().size())
                .filter(i -> !ANSWER_COLUMN.matcher(header.cell(i)).matches())
                .filter(i -> Stream.of(SHEET, STUDENT, NAME).noneMatch(header.cell(i)::equalsIgnoreCase))
                .filter(i -> table.rows().stream()
                        .anyMatch(row ->
                                row.number() > header.number() && !row.cell(i).isEmpty()))
                .mapToObj(i -> Spelling.quoted(header.cell(i)))
                .toList();
        return headings.isEmpty()
                ? List.of()
                : List.of(TableFault.of(header.number(), "answers.passedOver", String.join(", ", headings)));
    }

    /** The heading of a field's column. The task is counted from 0. */
    public static String column(int task, String field) {
        return (task + 1) + "." + field;
    }

    private void take(Row row, Map<Integer, Integer> rowOfSheet) {
        Integer earlier = rowOfSheet.putIfAbsent(row.sheet(), row.number());
        if (earlier == null) {
            doubtfulCell(row).ifPresentOrElse(faults::add, () -> rows.add(row));
        } else {
            faults.add(TableFault.of(
                    row.number(), "answers.repeatedSheet", String.valueOf(row.sheet()), String.valueOf(earlier)));
        }
    }

    /** The first answer that may not be what the tutor meant, and that would be marked without a word. */
    private static Optional<TableFault> doubtfulCell(Row row) {
        if (Table.isError(row.studentId())) {
            return Optional.of(TableFault.of(row.number(), errorKey(row.studentId()), STUDENT, row.studentId()));
        }
        for (int task = 0; task < row.tasks().size(); task++) {
            for (Map.Entry<String, String> cell : row.tasks().get(task).fields().entrySet()) {
                String text = cell.getValue();
                if (text.length() > Reading.MAX_LENGTH) {
                    return Optional.of(TableFault.of(row.number(), "answers.tooLong", Reading.MAX_LENGTH));
                }
                Optional<String> doubt = doubtAbout(text);
                if (doubt.isPresent()) {
                    return Optional.of(TableFault.of(row.number(), doubt.get(), column(task, cell.getKey()), text));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> doubtAbout(String answer) {
        if (BRACKETED.matcher(answer).matches()) {
            return Optional.of("answers.bracketed");
        }
        if (DATE.matcher(answer).matches()) {
            return Optional.of("answers.date");
        }
        return Table.isError(answer) ? Optional.of(errorKey(answer)) : Optional.empty();
    }

    private static String errorKey(String cell) {
        return cell.equals(Table.NO_RESULT) ? "answers.noResult" : "answers.spreadsheetError";
    }

    private static List<Answers> answers(Table.Row row, Collection<Column> columns, int tasks) {
        List<Map<String, String>> fields = Stream.<Map<String, String>>generate(LinkedHashMap::new)
                .limit(tasks)
                .toList();
        for (Column column : columns) {
            String text = row.cell(column.index());
            if (!text.isEmpty() && !text.equalsIgnoreCase(NOT_ON_THE_SHEET)) {
                fields.get(column.task()).put(column.field(), text);
            }
        }
        return fields.stream().map(Answers::new).toList();
    }

    /** An unquoted comma in a number or a list of redundants moves the rest of its row into the wrong columns. */
    private static boolean isShifted(Table.Row row, Table.Row header) {
        return row.cells().size() > header.cells().size();
    }

    private static boolean isHeader(Table.Row row) {
        return indexOf(row, SHEET) >= 0 && row.cells().stream().anyMatch(ANSWER_COLUMN.asMatchPredicate());
    }

    private static int indexOf(Table.Row header, String name) {
        return IntStream.range(0, header.cells().size())
                .filter(i -> header.cell(i).equalsIgnoreCase(name))
                .findFirst()
                .orElse(-1);
    }

    private static AnswerTable refused(TableFault fault) {
        return new AnswerTable(List.of(), List.of(fault), List.of());
    }
}
