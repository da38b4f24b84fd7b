package org.hyperstat.app.course.rosters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.app.platform.tables.Table;
import org.hyperstat.app.platform.tables.TableFault;
import org.hyperstat.db.courses.Student;

/** Turns the rows of a table into students, once. */
final class RosterReader {
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_ID = 254;
    private static final int LONGEST_QUOTE = 60;
    private static final String WITHDRAWN = "roster.leftOut.withdrawn";

    private static final Pattern EMAIL = Pattern.compile("[^@\\s,;<>]+@[^@\\s,;<>.][^@\\s,;<>]*");
    private static final Pattern ROUNDED_NUMBER = Pattern.compile("\\d[.,]\\d+[eE]\\+?\\d+|\\d[eE]\\+\\d+");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\uFFFD]");
    private static final Pattern TEST_STUDENT = Pattern.compile("teststudent(in)?|testteilnehmer(in)?|.*previewuser");
    private static final Pattern NOTE =
            Pattern.compile("pointspossible|moglichepunkte|punktemoglich|manualposting|muted");
    private static final Pattern TOTAL = Pattern.compile(
            "(#(?!\\d)|(total|sum|summe|gesamt|anzahl|count|stand|exported|generated|erstellt|source|quelle|note|end of|(start|end)HISsheet)\\b|\\d+ (rows|records|students|teilnehmer|zeilen)).*",
            Pattern.CASE_INSENSITIVE);

    private record Found(int row, Student student) {}

    private final Table table;
    private final RosterLayout layout;
    private final Table.Row header;
    private final boolean skipWithoutId;
    private final boolean idsAreMarked;
    private final Map<String, Found> byId = new LinkedHashMap<>();
    private final List<Student> withdrawn = new ArrayList<>();
    private final List<TableFault> leftOut = new ArrayList<>();
    private final List<TableFault> faults = new ArrayList<>();

    RosterReader(Table table, RosterLayout layout, boolean skipWithoutId) {
        this.table = table;
        this.layout = layout;
        this.header = layout.header(table);
        this.skipWithoutId = skipWithoutId;
        // Brightspace writes # before every id, so that spreadsheets keep its leading zeros.
        List<Table.Row> body = layout.body(table);
        this.idsAreMarked = 2
                        * body.stream()
                                .filter(row ->
                                        cell(row, RosterColumn.STUDENT_ID).startsWith("#"))
                                .count()
                > body.size();
    }

    static boolean isEmail(String text) {
        return EMAIL.matcher(text).matches();
    }

    RosterReading read() {
        List<Table.Row> body = layout.body(table);
        if (!body.isEmpty()) {
            checkColumns();
        }
        if (faults.isEmpty()) {
            body.forEach(this::read);
        }
        if (byId.size() > RosterReading.MAX_STUDENTS) {
            faults.add(0, TableFault.of(0, "roster.tooMany", RosterReading.MAX_STUDENTS));
        } else if (byId.isEmpty() && faults.isEmpty()) {
            faults.add(TableFault.of(0, "roster.nobody"));
        }
        return new RosterReading(
                byId.values().stream().map(Found::student).toList(),
                List.copyOf(withdrawn),
                List.copyOf(leftOut),
                List.copyOf(faults),
                guesses());
    }

    private List<TableFault> guesses() {
        return layout.guessed().stream()
                .map(index ->
                        TableFault.of(0, "roster.guessed." + layout.columns().get(index), columnName(index)))
                .toList();
    }

    /** Its number, and its heading if it has one. */
    private String columnName(int index) {
        return (index + 1) + (header.cell(index).isEmpty() ? "" : " (" + quote(header.cell(index)) + ")");
    }

    /** The first of these columns that the table has. */
    private String columnName(RosterColumn... columns) {
        return Stream.of(columns)
                .filter(layout::has)
                .findFirst()
                .map(column -> columnName(layout.indexOf(column)))
                .orElse("");
    }

    private void checkColumns() {
        if (!layout.has(RosterColumn.STUDENT_ID) && !layout.has(RosterColumn.EMAIL)) {
            faults.add(TableFault.of(header.number(), "roster.noIdColumn"));
        }
        if (!layout.has(RosterColumn.NAME)
                && !layout.has(RosterColumn.FAMILY_NAME)
                && !layout.has(RosterColumn.GIVEN_NAME)) {
            faults.add(TableFault.of(header.number(), "roster.noNameColumn"));
        }
        List<RosterColumn> used = layout.columns().stream()
                .filter(column -> column != RosterColumn.IGNORED)
                .toList();
        if (used.stream().distinct().count() < used.size()) {
            faults.add(TableFault.of(0, "roster.columnTwice"));
        }
    }

    private void read(Table.Row row) {
        Student student = student(row);
        Optional<RosterColumn> error = spreadsheetError(row);
        if (error.isPresent()) {
            faults.add(TableFault.of(
                    row.number(), "roster.spreadsheetError", cell(row, error.get()), columnName(error.get())));
            return;
        }
        Optional<String> reason = reasonToLeaveOut(row, student);
        if (reason.isPresent()) {
            if (reason.get().equals(WITHDRAWN)) {
                withdrawn.add(student);
            }
            leftOut.add(TableFault.of(
                    row.number(), reason.get(), quote(student.name().isEmpty() ? firstText(row) : student.name())));
            return;
        }
        fault(row, student).ifPresentOrElse(faults::add, () -> add(row.number(), student));
    }

    private Optional<RosterColumn> spreadsheetError(Table.Row row) {
        return layout.columns().stream()
                .filter(column -> column != RosterColumn.IGNORED)
                .filter(column -> Table.isError(cell(row, column)))
                .findFirst();
    }

    private Student student(Table.Row row) {
        String email = cell(row, RosterColumn.EMAIL).replaceFirst("(?i)^mailto:", "");
        // A spreadsheet that took the ids for numbers may have given them decimals.
        String id = layout.has(RosterColumn.STUDENT_ID)
                ? cell(row, RosterColumn.STUDENT_ID)
                        .replaceFirst(idsAreMarked ? "^#" : "^", "")
                        .replaceFirst("^(\\d+)[.,]0{1,2}$", "$1")
                : email.toLowerCase(Locale.ROOT);
        String given = cell(row, RosterColumn.GIVEN_NAME);
        String family = cell(row, RosterColumn.FAMILY_NAME);
        String whole = cell(row, RosterColumn.NAME);
        int comma = Student.familyNameEnd(whole);
        if (comma >= 0) {
            family = whole.substring(0, comma).strip();
            given = whole.substring(comma + 1).strip();
        }
        String name = comma < 0 && !whole.isEmpty() ? whole : (given + " " + family).strip();
        String sortName = given.isEmpty() || family.isEmpty()
                ? Student.of(id, name, email).sortName()
                : family + ", " + given;
        String group = cell(row, RosterColumn.GROUP);
        return new Student(
                id,
                name,
                sortName,
                email,
                Standing.isStudentRole(group) ? "" : group,
                cell(row, RosterColumn.PLATFORM_ID));
    }

    private Optional<String> reasonToLeaveOut(Table.Row row, Student student) {
        String name = RosterColumn.plain(student.name());
        boolean unidentified = student.studentId().isEmpty() && !isEmail(student.email());
        Standing standing = Standing.of(cell(row, RosterColumn.ROLE), otherCells(row));
        if (standing != Standing.STUDENT && !row.cells().equals(header.cells())) {
            return Optional.of(standing == Standing.STAFF ? "roster.leftOut.staff" : WITHDRAWN);
        }
        // Where Canvas has no ids from the university, its test student has a login like the others.
        boolean fromCanvas = layout.has(RosterColumn.PLATFORM_ID);
        if (TEST_STUDENT.matcher(name).matches() && (unidentified || fromCanvas || name.endsWith("previewuser"))) {
            return Optional.of("roster.leftOut.testStudent");
        }
        if ((unidentified && (name.isEmpty() || NOTE.matcher(name).matches()))
                || row.cells().equals(header.cells())
                || isFootnote(row, student)) {
            return Optional.of("roster.leftOut.note");
        }
        return skipWithoutId && student.studentId().isEmpty() ? Optional.of("roster.leftOut.noId") : Optional.empty();
    }

    private List<String> otherCells(Table.Row row) {
        Set<RosterColumn> others = Set.of(RosterColumn.IGNORED, RosterColumn.GROUP, RosterColumn.ROLE);
        return IntStream.range(0, layout.columns().size())
                .filter(index -> others.contains(layout.columns().get(index)))
                .mapToObj(row::cell)
                .toList();
    }

    /** A total or a remark. A student called Stand or Sum has both an id and a name. */
    private static boolean isFootnote(Table.Row row, Student student) {
        boolean complete = !student.studentId().isEmpty()
                && !TOTAL.matcher(student.studentId()).matches()
                && student.name().chars().anyMatch(Character::isLetter);
        return !complete
                && !isEmail(student.email())
                && TOTAL.matcher(firstText(row)).matches();
    }

    private Optional<TableFault> fault(Table.Row row, Student student) {
        String id = student.studentId();
        if (isShifted(row)) {
            return fault(row, "roster.shifted", header.cells().size());
        } else if (id.isEmpty()) {
            return fault(
                    row, "roster.noId", quote(student.name()), columnName(RosterColumn.STUDENT_ID, RosterColumn.EMAIL));
        } else if (student.name().isEmpty()) {
            return fault(
                    row,
                    "roster.noName",
                    quote(id),
                    columnName(RosterColumn.NAME, RosterColumn.FAMILY_NAME, RosterColumn.GIVEN_NAME));
        } else if (Math.max(student.name().length(), student.group().length()) > LONGEST_NAME
                || student.sortName().length() > LONGEST_NAME + 2) {
            return fault(row, "roster.nameTooLong", LONGEST_NAME);
        } else if (Stream.of(id, student.email(), student.platformId()).anyMatch(text -> text.length() > LONGEST_ID)) {
            return fault(row, "roster.idTooLong", LONGEST_ID);
        } else if (UNPRINTABLE
                .matcher(id + student.name() + student.email() + student.group() + student.platformId())
                .find()) {
            return fault(row, "roster.unprintable");
        } else if (ROUNDED_NUMBER.matcher(id).matches()) {
            return fault(row, "roster.roundedId", id, columnName(RosterColumn.STUDENT_ID));
        } else if (!student.email().isEmpty() && !isEmail(student.email())) {
            return fault(row, "roster.badEmail", quote(student.email()), columnName(RosterColumn.EMAIL));
        }
        return Optional.empty();
    }

    private static Optional<TableFault> fault(Table.Row row, String key, Object... arguments) {
        return Optional.of(TableFault.of(row.number(), key, arguments));
    }

    private boolean isShifted(Table.Row row) {
        return table.delimited()
                && header.cells().size() > 1
                && row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty());
    }

    /** Platforms list a student once for each group, so the same person twice is no fault. */
    private void add(int row, Student student) {
        Found earlier = byId.putIfAbsent(Student.idKey(student.studentId()), new Found(row, student));
        if (earlier == null) {
            return;
        }
        String first = Integer.toString(earlier.row());
        if (earlier.student().name().equals(student.name())
                && earlier.student().email().equalsIgnoreCase(student.email())) {
            leftOut.add(TableFault.of(row, "roster.leftOut.repeated", student.name(), first));
        } else {
            faults.add(TableFault.of(
                    row,
                    "roster.idTwice",
                    student.studentId(),
                    first,
                    earlier.student().name(),
                    columnName(RosterColumn.STUDENT_ID, RosterColumn.EMAIL)));
        }
    }

    private String cell(Table.Row row, RosterColumn column) {
        return row.cell(layout.indexOf(column)).replaceAll(" {2,}", " ");
    }

    private static String firstText(Table.Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }

    /** Short, and safe to print on a terminal. */
    static String quote(String text) {
        return UNPRINTABLE
                .matcher(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text)
                .replaceAll(" ");
    }
}
