package org.hyperstat.app.platform.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** A cell of a table that is to be written. */
public sealed interface Cell {
    Cell BLANK = text("");

    /** An empty cell to type into. A workbook keeps what is typed there as text, and so never makes a date of 1/2. */
    Cell ENTRY = new Entry();

    record Entry() implements Cell {}

    /** It stays text in a spreadsheet, even if it starts like a formula. */
    record Words(String text) implements Cell {}

    record Amount(BigDecimal value) implements Cell {}

    static Cell text(String text) {
        return new Words(text);
    }

    static Cell number(BigDecimal value) {
        return new Amount(value);
    }

    static Cell number(double value) {
        return new Amount(BigDecimal.valueOf(value));
    }

    /** A row of texts, such as the headings. */
    static List<Cell> texts(String... texts) {
        return Stream.of(texts).map(Cell::text).toList();
    }
}
