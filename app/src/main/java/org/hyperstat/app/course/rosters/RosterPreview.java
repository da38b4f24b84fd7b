package org.hyperstat.app.course.rosters;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperstat.app.platform.tables.Table;
import org.hyperstat.app.platform.tables.TableFile;
import org.hyperstat.db.courses.RosterUpload;
import org.jspecify.annotations.Nullable;

/** An uploaded table as it would be imported. */
record RosterPreview(Table table, RosterLayout layout, RosterReading reading, boolean skipWithoutId) {
    private static final int SAMPLES = 3;

    record ColumnView(int number, String heading, String samples, RosterColumn readAs) {}

    static RosterPreview of(RosterUpload upload, LayoutCorrections corrections) {
        Table table = TableFile.read(upload.content(), corrections.charset());
        RosterLayout layout = corrections.layout(table);
        return new RosterPreview(
                table, layout, RosterReading.of(table, layout, corrections.skips()), corrections.skips());
    }

    public List<ColumnView> columns() {
        Table.Row header = layout.header(table);
        List<Table.Row> body = layout.body(table);
        return IntStream.range(0, layout.columns().size())
                .mapToObj(index -> new ColumnView(
                        index + 1,
                        RosterReader.quote(header.cell(index)),
                        samples(body, index),
                        layout.columns().get(index)))
                .toList();
    }

    /** The name of the code page, unless the file is Unicode. */
    public @Nullable String encoding() {
        return table.legacyCharset() == null ? null : table.legacyCharset().name();
    }

    /** Tells one way of reading the upload from another. */
    public String settings() {
        return new LayoutCorrections(
                        layout.headerRow(), LayoutCorrections.letters(layout.columns()), encoding(), skipWithoutId)
                .query();
    }

    private static String samples(List<Table.Row> body, int index) {
        return body.stream()
                .map(row -> row.cell(index))
                .filter(cell -> !cell.isEmpty())
                .limit(SAMPLES)
                .map(RosterReader::quote)
                .collect(Collectors.joining(" · "));
    }
}
