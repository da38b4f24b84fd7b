package org.hyperstat.app.course.rosters;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.app.platform.tables.Table;

/**
 * The heading of a column, in the forms in which {@link RosterColumn} knows headings.
 *
 * @param whole all of it
 * @param readings what it says without its filler words, for each alternative around a slash
 */
record Heading(String whole, List<String> readings) {
    private static final Set<String> FILLERS = Set.of(
            "of",
            "the",
            "s",
            "student",
            "students",
            "participant",
            "user",
            "your",
            "official",
            "university",
            "primary",
            "preferred",
            "der",
            "des",
            "die",
            "studierenden",
            "studenten",
            "teilnehmers",
            "uni");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern OTHER_NUMBERS = Pattern.compile(
            "submission|abgabe|download|geladen|time|zeit|date|datum|birth|geburt|year|jahr|semester|phone|telefon|mobil|zip|plz|postal|"
                    + "points|punkte|score|grade|course|kurs|exam|prufung|room|raum|seat|platz");
    private static final List<String> SEPARATORS_IN_A_COMMENT = List.of("[;\\t|]", ",", "\\s+");

    static Heading of(String cell) {
        return new Heading(
                RosterColumn.plain(cell),
                Stream.of(cell.replaceAll("\\(.*\\)|\\[.*]", "").split("/", -1))
                        .map(Heading::withoutFillers)
                        .toList());
    }

    /** A row of headings. One that stands in a comment line may have other separators than the table, and is cut to fit. */
    static Table.Row row(Table.Row row, int width) {
        if (!row.cell(0).startsWith("#") || row.cells().stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
            return row;
        }
        String comment = row.cell(0).replaceFirst("^#+\\s*", "");
        return SEPARATORS_IN_A_COMMENT.stream()
                .map(separator -> Stream.of(comment.split(separator, -1))
                        .map(String::strip)
                        .toList())
                .filter(cells -> cells.size() == width)
                .findFirst()
                .map(cells -> new Table.Row(row.number(), cells))
                .orElse(row);
    }

    boolean isAmong(Set<String> known) {
        return known.contains(whole) || readings.stream().anyMatch(known::contains);
    }

    /** Whether it says that its numbers are something else than the students' ids. */
    boolean namesOtherNumbers() {
        return OTHER_NUMBERS.matcher(whole).find();
    }

    private static String withoutFillers(String text) {
        return BETWEEN_WORDS
                .splitAsStream(text)
                .map(RosterColumn::plain)
                .filter(word -> !FILLERS.contains(word))
                .collect(Collectors.joining());
    }
}
