package org.hyperstat.db;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.support.GeneratedKeyHolder;

/** JDBC idioms that work alike on H2 and PostgreSQL. */
public final class Sql {
    private Sql() {}

    /** A client for that one connection, which it leaves open. */
    public static JdbcClient on(Connection connection) {
        return JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    /** For the few statements that the two databases do not share. */
    public static boolean isH2(JdbcTemplate jdbc) {
        return "H2"
                .equals(jdbc.execute(
                        (Connection connection) -> connection.getMetaData().getDatabaseProductName()));
    }

    /** The parameter for a {@code TIMESTAMP WITH TIME ZONE}: PostgreSQL's driver takes no {@link Instant}. */
    public static @Nullable OffsetDateTime timestamp(@Nullable Instant instant) {
        return instant == null ? null : instant.atOffset(ZoneOffset.UTC);
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return Objects.requireNonNull(instantOrNull(row, column), column);
    }

    public static @Nullable Instant instantOrNull(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    /** Runs the insert and returns the {@code id} that the database gave the row. */
    public static long insert(JdbcClient.StatementSpec insert) {
        GeneratedKeyHolder keys = new GeneratedKeyHolder();
        insert.update(keys, "id");
        return Objects.requireNonNull(keys.getKey()).longValue();
    }

    /**
     * Inserts a few rows in one statement, which saves PostgreSQL a round trip for each.
     *
     * @param into the table with its columns, such as {@code draft (field, typed)}
     */
    public static void insertAll(JdbcClient jdbc, String into, List<? extends List<?>> rows) {
        if (!rows.isEmpty()) {
            String row = "(?" + ", ?".repeat(rows.get(0).size() - 1) + ")";
            jdbc.sql("INSERT INTO " + into + " VALUES " + String.join(", ", Collections.nCopies(rows.size(), row)))
                    .params(rows.stream().flatMap(List::stream).toList())
                    .update();
        }
    }

    /** The pattern for {@code LOWER(column) LIKE ?} that finds the text anywhere, its own % and _ taken literally. */
    public static String containing(String text) {
        return "%" + text.strip().toLowerCase(Locale.ROOT).replaceAll("[\\\\%_]", "\\\\$0") + "%";
    }
}
