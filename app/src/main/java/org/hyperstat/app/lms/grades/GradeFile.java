package org.hyperstat.app.lms.grades;

import java.util.Locale;
import org.hyperstat.app.platform.tables.TableFormat;

/** The shapes in which grades are exported. */
enum GradeFile {
    XLSX,
    CSV,
    /** For "Grades, Import, CSV file", where the instructor maps its columns. */
    MOODLE,
    /** For the gradebook's "Import", which knows the first five columns by their names and places. */
    CANVAS;

    /** German spreadsheets expect semicolons and decimal commas; the platforms' default is the comma. */
    TableFormat format(Locale language) {
        if (this == XLSX) {
            return TableFormat.XLSX;
        }
        return this == CSV && language.getLanguage().equals("de") ? TableFormat.CSV_SEMICOLON : TableFormat.CSV;
    }
}
