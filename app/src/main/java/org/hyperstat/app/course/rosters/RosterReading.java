package org.hyperstat.app.course.rosters;

import java.util.List;
import org.hyperstat.app.platform.tables.Table;
import org.hyperstat.app.platform.tables.TableFault;
import org.hyperstat.db.courses.Student;

/**
 * The students of a table, the rows that were left out and why, and its faults. With a fault, nothing may be imported.
 *
 * @param withdrawn those who were left out for a status such as "abgemeldet"
 * @param guesses a note for each column that was taken for what its content looks like
 */
public record RosterReading(
        List<Student> students,
        List<Student> withdrawn,
        List<TableFault> leftOut,
        List<TableFault> faults,
        List<TableFault> guesses) {
    public static final int MAX_STUDENTS = 20_000;

    /** With {@code skipWithoutId}, a row without an id is left out, as for a guest; otherwise it is a fault. */
    public static RosterReading of(Table table, RosterLayout layout, boolean skipWithoutId) {
        return new RosterReader(table, layout, skipWithoutId).read();
    }
}
