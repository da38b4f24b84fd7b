package org.hyperstat.db;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What a database holds, read without the code that makes backups. */
public final class Contents {
    private Contents() {}

    /** The backup that the first release made of a small course. It has a row in every table of that release. */
    public static Path firstRelease(Path folder) throws IOException {
        Path file = folder.resolve("release-1.backup");
        try (InputStream stored = Contents.class.getResourceAsStream("/release-1.backup")) {
            Files.copy(stored, file);
        }
        return file;
    }

    /** By table, its rows in sorted order. */
    public static Map<String, List<String>> of(Database database) {
        try (var connection = database.connect()) {
            JdbcClient jdbc = Sql.on(connection);
            Map<String, List<String>> contents = new TreeMap<>();
            jdbc.sql(
                            "SELECT table_name FROM information_schema.tables WHERE table_schema = 'public' AND table_name <> ?")
                    .param(Schema.HISTORY)
                    .query(String.class)
                    .list()
                    .forEach(table -> contents.put(
                            table,
                            jdbc.sql("SELECT * FROM " + table).query(Contents::text).list().stream()
                                    .sorted()
                                    .toList()));
            return contents;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String text(ResultSet row, int number) throws SQLException {
        StringJoiner text = new StringJoiner("|");
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            Object value = row.getObject(column);
            if (value instanceof java.sql.Timestamp || value instanceof OffsetDateTime) {
                value = row.getObject(column, OffsetDateTime.class).toInstant();
            }
            text.add(
                    value instanceof byte[] bytes
                            ? HexFormat.of().formatHex(bytes)
                            : value == null ? "∅" : value.toString());
        }
        return text.toString();
    }
}
