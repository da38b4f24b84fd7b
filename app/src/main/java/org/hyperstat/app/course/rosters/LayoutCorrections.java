package org.hyperstat.app.course.rosters;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hyperstat.app.platform.tables.Table;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * What the instructor has chosen in the preview. Where it is null, the reader guesses.
 *
 * @param columns one {@link RosterColumn#letter} for each column
 */
record LayoutCorrections(
        @Nullable Integer headerRow,
        @Nullable String columns,
        @Nullable String encoding,
        @Nullable Boolean skipWithoutId) {
    /** The code pages on offer. */
    static final List<String> ENCODINGS = List.of(
            "windows-1252",
            "x-MacRoman",
            "IBM850",
            "windows-1250",
            "ISO-8859-2",
            "windows-1254",
            "windows-1253",
            "windows-1251");

    @Nullable
    Charset charset() {
        return encoding != null && ENCODINGS.contains(encoding) ? Charset.forName(encoding) : null;
    }

    boolean skips() {
        return Boolean.TRUE.equals(skipWithoutId);
    }

    RosterLayout layout(Table table) {
        RosterLayout guess = RosterLayout.guess(table);
        List<RosterColumn> chosen =
                columns == null || columns.length() != guess.columns().size()
                        ? guess.columns()
                        : columns.chars().mapToObj(RosterColumn::ofLetter).toList();
        return new RosterLayout(
                headerRow == null ? guess.headerRow() : Math.max(0, headerRow),
                chosen,
                guess.guessed().stream()
                        .filter(index -> chosen.get(index) == guess.columns().get(index))
                        .toList());
    }

    static String letters(List<RosterColumn> columns) {
        return columns.stream().map(column -> String.valueOf(column.letter())).collect(Collectors.joining());
    }

    String query() {
        return UriComponentsBuilder.newInstance()
                .queryParamIfPresent("headerRow", Optional.ofNullable(headerRow))
                .queryParamIfPresent("columns", Optional.ofNullable(columns))
                .queryParamIfPresent("encoding", Optional.ofNullable(charset()).map(Charset::name))
                .queryParam("skipWithoutId", skips())
                .toUriString();
    }
}
