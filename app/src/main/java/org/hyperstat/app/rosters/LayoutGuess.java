package org.hyperstat.app.rosters;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.app.tables.Table;

/** Finds the row of headings and what each column holds: by its heading, and failing that by its content. */
final class LayoutGuess {
    private static final int ROWS_SEARCHED = 50;
    private static final List<String> LOGIN_HEADINGS =
            List.of("sisloginid", "username", "benutzername", "anmeldename", "loginid", "login", "kennung");
    private static final Set<String> KNOWN_HEADINGS = Stream.concat(
                    LOGIN_HEADINGS.stream(), Stream.of(Column.values()).flatMap(column -> column.headings().stream()))
            .collect(Collectors.toSet());

    /** Four digits at least, so that a column that counts the rows does not pass for ids. */
    private static final Predicate<String> LIKE_ID =
            Pattern.compile("\\p{L}{0,3}\\d{4,}\\p{L}?").asMatchPredicate();

    private static final Predicate<String> LIKE_NAME =
            Pattern.compile("\\p{L}[\\p{L} ,.'’-]+").asMatchPredicate();

    private final Column[] columns;
    private final int headerRow;
    private final List<String> headings;
    private final List<Table.Row> body;

    LayoutGuess(Table table) {

        columns = new Column[Math.min(table.width(), RosterLayout.MAX_COLUMNS)];
        Arrays.fill(columns, Column.IGNORED);
        headerRow = findHeader(table.rows().stream().limit(ROWS_SEARCHED).toList());
        RosterLayout blank = new RosterLayout(headerRow, List.of());
        headings = blank.header(table).cells().stream()
                .limit(columns.length)
                .map(Column::plain)
                .toList();
        body = blank.body(table);
    }

    RosterLayout layout() {
        for (Column column : Column.values()) {
            byHeading(column, column.headings());
        }
        if (headings.contains("sisuserid") || headings.contains("sisloginid")) {
            // Canvas's ID is its own row number, even where the university's id is missing.
            release(headings.indexOf("id"));
            byHeading(Column.PLATFORM_ID, List.of("id"));
        }
        byContent(Column.EMAIL, RosterReader::isEmail);
        byHeading(Column.STUDENT_ID, LOGIN_HEADINGS);
        byContent(Column.STUDENT_ID, LIKE_ID);
        settleNames();
        return new RosterLayout(headerRow, List.of(columns));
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
                .map(Column::plain)
                .filter(KNOWN_HEADINGS::contains)
                .count();
    }

    private static boolean looksLikeStudent(Table.Row row) {
        return row.cells().stream().anyMatch(LIKE_ID.or(RosterReader::isEmail))
                && row.cells().stream().anyMatch(LIKE_NAME);
    }

    private void settleNames() {
        if (has(Column.GIVEN_NAME) != has(Column.FAMILY_NAME) && has(Column.NAME)) {
            // Beside "Vorname", "Name" means the family name.
            columns[indexOf(Column.NAME)] = has(Column.GIVEN_NAME) ? Column.FAMILY_NAME : Column.GIVEN_NAME;
        } else if (has(Column.GIVEN_NAME) && has(Column.FAMILY_NAME)) {
            release(indexOf(Column.NAME));
        } else if (!has(Column.NAME) && !has(Column.GIVEN_NAME) && !has(Column.FAMILY_NAME)) {
            byContent(Column.NAME, LIKE_NAME.and(name -> name.contains(" ")));
            if (!has(Column.NAME)) {
                byContent(Column.FAMILY_NAME, LIKE_NAME);
                byContent(Column.GIVEN_NAME, LIKE_NAME);
            }
        }
    }

    /** A column that is empty throughout is passed over: Moodle exports its id column whether or not it is in use. */
    private void byHeading(Column column, List<String> known) {
        known.stream()
                .mapToInt(headings::indexOf)
                .filter(index -> isFree(index) && values(index).findAny().isPresent())
                .findFirst()
                .ifPresent(index -> take(index, column));
    }

    private void byContent(Column column, Predicate<String> fits) {
        IntStream.range(0, columns.length)
                .filter(index -> isFree(index)
                        && 2 * values(index).filter(fits).count()
                                > values(index).count())
                .findFirst()
                .ifPresent(index -> take(index, column));
    }

    private Stream<String> values(int index) {
        return body.stream()
                .map(row -> row.cell(index))
                .filter(cell -> !cell.isEmpty())
                .limit(ROWS_SEARCHED);
    }

    private void take(int index, Column column) {
        if (!has(column)) {
            columns[index] = column;
        }
    }

    private void release(int index) {
        if (index >= 0) {
            columns[index] = Column.IGNORED;
        }
    }

    private boolean isFree(int index) {
        return index >= 0 && columns[index] == Column.IGNORED;
    }

    private boolean has(Column column) {
        return indexOf(column) >= 0;
    }

    private int indexOf(Column column) {
        return Arrays.asList(columns).indexOf(column);
    }
}
