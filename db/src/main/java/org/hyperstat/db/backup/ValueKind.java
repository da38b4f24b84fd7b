package org.hyperstat.db.backup;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** How the values of a column are written in a backup. */
enum ValueKind {
    WHOLE,
    /** With the digits that give the same double back. */
    REAL,
    TRUTH,
    TEXT,
    /** ISO 8601, in UTC. */
    TIME,
    /** Base64. */
    BYTES;

    static ValueKind of(int sqlType) {
        return switch (sqlType) {
            case Types.BIGINT, Types.INTEGER, Types.SMALLINT -> WHOLE;
            case Types.DOUBLE -> REAL;
            case Types.BOOLEAN, Types.BIT -> TRUTH;
            case Types.CHAR, Types.VARCHAR -> TEXT;
            // PostgreSQL's driver reports a time with zone as one without.
            case Types.TIMESTAMP_WITH_TIMEZONE, Types.TIMESTAMP -> TIME;
            case Types.BINARY, Types.VARBINARY -> BYTES;
            default -> throw new IllegalStateException("backups have no form for the SQL type " + sqlType);
        };
    }

    /** The number, truth value or text that stands for the value. */
    @Nullable
    Object written(ResultSet row, int column) throws SQLException {
        Object value = this == TIME ? row.getObject(column, OffsetDateTime.class) : row.getObject(column);
        if (value instanceof OffsetDateTime time) {
            return time.toInstant().toString();
        }
        return value instanceof byte[] bytes ? Base64.getEncoder().encodeToString(bytes) : value;
    }

    /** What to bind for a written value other than null. */
    Object parameter(JsonNode written) {
        return switch (this) {
            case WHOLE -> written.longValue();
            case REAL -> written.isString() ? Double.parseDouble(written.stringValue()) : written.doubleValue();
            case TRUTH -> written.booleanValue();
            // H2 can hold a NUL, and PostgreSQL cannot.
            case TEXT -> written.stringValue().replace('\0', '\uFFFD');
            case TIME -> Instant.parse(written.stringValue()).atOffset(ZoneOffset.UTC);
            case BYTES -> Base64.getDecoder().decode(written.stringValue());
        };
    }
}
