package org.hyperstat.app.course.rosters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.app.platform.tables.Table;

/** Finds the row of headings and what each column holds: by its heading, and failing that by its content. */
final class LayoutGuess {
    private static final int ROWS_SEARCHED = 50;
    private static final List<String> LOGIN_HEADINGS =
            List.of("sisloginid", "username", "benutzername", "anmeldename", "loginid", "login", "kennung");
    private static final Set<String> KNOWN_HEADINGS = Stream.concat(
                    LOGIN_HEADINGS.stream(),
                    Stream.of(RosterColumn.values()).flatMap(column -> column.headings().stream()))
            .collect(Collectors.toSet());

    /** Four digits at least, so that a column that counts the rows does not pass for ids. */
    private static final Predicate<String> LIKE_ID =
            Pattern.compile("#?\\p{L}{0,3}\\d{4,}\\p{L}?").asMatchPredicate();

    private static final Predicate<String> LIKE_NAME =
            Pattern.compile("\\p{L}[\\p{L} ,.'’-]+").asMatchPredicate();

    private final RosterColumn[] columns;
    private final int headerRow;
    private final List<Heading> headings;
    private final List<Integer> guessed = new ArrayList<>();
    private final List<Table.Row> body;

    LayoutGuess(Table table) {

        columns = new RosterColumn[Math.min(table.width(), RosterLayout.MAX_COLUMNS)];
        Arrays.fill(columns, RosterColumn.IGNORED);
        headerRow = findHeader(table.rows().stream()
                .limit(ROWS_SEARCHED)
                .map(row -> Heading.row(row, columns.length))
                .toList());
        RosterLayout blank = new RosterLayout(headerRow, List.of(), List.of());
        headings = blank.header(table).cells().stream()
                .limit(columns.length)
                .map(Heading::of)
                .toList();
        body = blank.body(table);
    }

    RosterLayout layout() {
        for (RosterColumn column : RosterColumn.values()) {
            byHeading(column, column.headings());
        }
        for (RosterColumn column : RosterColumn.values()) {
            byWords(column, column.headings());
        }
        if (indexOf("sisuserid") >= 0 || indexOf("sisloginid") >= 0) {
            // Canvas's ID is its own row number, even where the university's id is missing.
            release(indexOf("id"));
            byHeading(RosterColumn.PLATFORM_ID, List.of("id"));
        }
        byContent(RosterColumn.EMAIL, RosterReader::isEmail);
        byHeading(RosterColumn.STUDENT_ID, LOGIN_HEADINGS);
        settleId();
        settleNames();
        return new RosterLayout(headerRow, List.of(columns), List.copyOf(guessed));
    }

    /** The row with the most known headings, or else the one just before the first student. */
    private static int findHeader(List<Table.Row> rows) {
        Table.Row best = Collections.max(rows, Comparator.comparingLong(LayoutGuess::knownHeadings));
        if (knownHeadings(best) > 1 || (knownHeadings(best) == 1 && !looksLikeStudent(best))) {
            return best.number();
        }
        int before = 0;
        for (Table.Row row : rows) {
            if (looksLikeStudent(row)) {
                return before;
            }
            before = row.number();
        }
        return 0;
    }

    private static long knownHeadings(Table.Row row) {
        return row.cells().stream()
                .filter(cell -> Heading.of(cell).isAmong(KNOWN_HEADINGS))
                .count();
    }

    private static boolean looksLikeStudent(Table.Row row) {
        return row.cells().stream().anyMatch(LIKE_ID.or(RosterReader::isEmail))
                && row.cells().stream().anyMatch(LIKE_NAME);
    }

    /** Beside an empty column that is headed as the id, other numbers are something else, such as Moodle's time of download. */
    private void settleId() {
        Set<String> idHeadings = Set.copyOf(RosterColumn.STUDENT_ID.headings());
        OptionalInt headed = IntStream.range(0, headings.size())
                .filter(index -> isFree(index)
                        && headings.get(index).isAmong(idHeadings)
                        && values(index).findAny().isEmpty())
                .findFirst();
        if (headed.isEmpty()) {
            byContent(RosterColumn.STUDENT_ID, LIKE_ID);
        } else if (!has(RosterColumn.EMAIL)) {
            take(headed.getAsInt(), RosterColumn.STUDENT_ID);
        }
    }

    private void settleNames() {
        if (has(RosterColumn.GIVEN_NAME) != has(RosterColumn.FAMILY_NAME) && has(RosterColumn.NAME)) {
            // Beside "Vorname", "Name" means the family name.
            columns[indexOf(RosterColumn.NAME)] =
                    has(RosterColumn.GIVEN_NAME) ? RosterColumn.FAMILY_NAME : RosterColumn.GIVEN_NAME;
        } else if (has(RosterColumn.GIVEN_NAME) && has(RosterColumn.FAMILY_NAME)) {
            release(indexOf(RosterColumn.NAME));
        } else if (!has(RosterColumn.NAME) && !has(RosterColumn.GIVEN_NAME) && !has(RosterColumn.FAMILY_NAME)) {
            byContent(RosterColumn.NAME, LIKE_NAME.and(name -> name.contains(" ")));
            if (!has(RosterColumn.NAME)) {
                byContent(RosterColumn.FAMILY_NAME, LIKE_NAME);
                byContent(RosterColumn.GIVEN_NAME, LIKE_NAME);
            }
        }
    }

    /** A column that is empty throughout is passed over: Moodle exports its id column whether or not it is in use. */
    private void byHeading(RosterColumn column, List<String> known) {
        known.stream()
                .mapToInt(this::indexOf)
                .filter(index -> isFree(index) && values(index).findAny().isPresent())
                .findFirst()
                .ifPresent(index -> take(index, column));
    }

    /** For a heading with more words than those that are known, such as FAMILY_NAME_OF_STUDENT. */
    private void byWords(RosterColumn column, List<String> known) {
        known.stream()
                .flatMapToInt(name -> IntStream.range(0, headings.size())
                        .filter(index -> headings.get(index).readings().contains(name)))
                .filter(index -> isFree(index) && values(index).findAny().isPresent())
                .findFirst()
                .ifPresent(index -> take(index, column));
    }

    private void byContent(RosterColumn column, Predicate<String> fits) {
        if (has(column)) {
            return;
        }
        IntStream.range(0, columns.length)
                .filter(index -> isFree(index)
                        && 2 * values(index).filter(fits).count()
                                > values(index).count())
                .filter(index -> column != RosterColumn.STUDENT_ID || mayHoldIds(index))
                .findFirst()
                .ifPresent(index -> {
                    take(index, column);
                    guessed.add(index);
                });
    }

    /** Ids differ from student to student, and their heading does not call them something else. */
    private boolean mayHoldIds(int index) {
        return 2 * values(index).distinct().count() > values(index).count()
                && !(index < headings.size() && headings.get(index).namesOtherNumbers());
    }

    private Stream<String> values(int index) {
        return body.stream()
                .map(row -> row.cell(index))
                .filter(cell -> !cell.isEmpty())
                .limit(ROWS_SEARCHED);
    }

    private void take(int index, RosterColumn column) {
        if (!has(column)) {
            columns[index] = column;
        }
    }

    private void release(int index) {
        if (index >= 0) {
            columns[index] = RosterColumn.IGNORED;
        }
    }

    private boolean isFree(int index) {
        return index >= 0 && columns[index] == RosterColumn.IGNORED;
    }

    private boolean has(RosterColumn column) {
        return indexOf(column) >= 0;
    }

    private int indexOf(String heading) {
        return headings.stream().map(Heading::whole).toList().indexOf(heading);
    }

    private int indexOf(RosterColumn column) {
        return Arrays.asList(columns).indexOf(column);
    }
}
