package org.hyperstat.app.course.rosters;

import java.util.List;
import org.hyperstat.app.platform.tables.Table;

/**
 * How a table is to be read as a roster.
 *
 * @param headerRow the number of the row with the headings, after which the students start; 0 if there is none
 * @param guessed the indices of the columns that no heading names, and that were taken for what their content looks like
 */
public record RosterLayout(int headerRow, List<RosterColumn> columns, List<Integer> guessed) {
    /** Exports put their grades after the columns about the student, so those beyond are never needed. */
    static final int MAX_COLUMNS = 100;

    public static RosterLayout guess(Table table) {
        return new LayoutGuess(table).layout();
    }

    /** The index of the first column that holds it, or -1. */
    int indexOf(RosterColumn column) {
        return columns.indexOf(column);
    }

    boolean has(RosterColumn column) {
        return columns.contains(column);
    }

    /** The row of headings, which is empty if there is none. */
    public Table.Row header(Table table) {
        return table.rows().stream()
                .filter(row -> row.number() == headerRow)
                .findFirst()
                .map(row -> Heading.row(row, Math.min(table.width(), MAX_COLUMNS)))
                .orElse(new Table.Row(0, List.of()));
    }

    List<Table.Row> body(Table table) {
        return table.rows().stream().filter(row -> row.number() > headerRow).toList();
    }
}
