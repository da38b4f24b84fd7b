package org.hyperstat.db.backup;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.hyperstat.db.Database;
import org.hyperstat.db.DatabaseException;
import org.hyperstat.db.Schema;
import org.hyperstat.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Writes all rows as they were at one moment, while others go on changing them. */
public final class Backup {
    private static final int BUFFER = 1 << 16;

    private final Database database;
    private final Connection connection;
    private final Writer lines;
    private long rows;

    private Backup(Database database, Connection connection, Writer lines) {
        this.database = database;
        this.connection = connection;
        this.lines = lines;
    }

    /**
     * Closes the stream. After a failure it lacks its end, and is known for incomplete by that.
     *
     * @throws DatabaseException if the database cannot be read, or holds no installation that this release knows
     */
    public static void write(Database database, OutputStream out) throws IOException {
        try (Writer lines = new BufferedWriter(new OutputStreamWriter(quickGzip(out), StandardCharsets.UTF_8), BUFFER);
                Connection connection = database.connect()) {
            new Backup(database, connection, lines).writeAll();
        } catch (SQLException | DataAccessException e) {
            throw new DatabaseException("cannot read " + database, e);
        }
    }

    /** The server may be in the middle of an exam. */
    private static OutputStream quickGzip(OutputStream out) throws IOException {
        return new GZIPOutputStream(out, BUFFER) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        };
    }

    private void writeAll() throws SQLException, IOException {
        beginSnapshot();
        int version = Schema.versionOf(database, connection);
        if (version == 0) {
            throw new DatabaseException(database + " holds no installation of Hyperstat");
        }
        line(new BackupFormat.Start(BackupFormat.VERSION, version));
        for (TableDefinition table : TableDefinition.allOf(connection)) {
            line(new BackupFormat.Heading(
                    table.name(),
                    table.columnNames(),
                    table.identity().map(id -> nextId(table, id)).orElse(null)));
            writeRows(table);
        }
        connection.rollback();
        line(new BackupFormat.End(rows));
    }

    /** H2's repeatable read fixes each table only when it is first read, and it would gather a whole result first. */
    private void beginSnapshot() throws SQLException {
        if (database.isPostgres()) {
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        } else {
            Sql.on(connection).sql("SET LAZY_QUERY_EXECUTION TRUE").update();
            Sql.on(connection)
                    .sql("SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL SNAPSHOT")
                    .update();
        }
        connection.setAutoCommit(false);
    }

    private long nextId(TableDefinition table, String identity) {
        JdbcClient jdbc = Sql.on(connection);
        if (database.isPostgres()) {
            String sequence = jdbc.sql("SELECT pg_get_serial_sequence(?, ?)")
                    .params(table.name(), identity)
                    .query(String.class)
                    .single();
            return jdbc.sql("SELECT last_value + CAST(is_called AS INTEGER) FROM " + sequence)
                    .query(Long.class)
                    .single();
        }
        return jdbc.sql("""
                SELECT identity_base FROM information_schema.columns
                WHERE table_schema = CURRENT_SCHEMA AND table_name = ? AND column_name = ?""").params(table.name(), identity).query(Long.class).single();
    }

    private void writeRows(TableDefinition table) throws SQLException, IOException {
        String order = table.identity()
                .map(id -> " ORDER BY " + TableDefinition.quote(id))
                .orElse("");
        try (PreparedStatement query =
                connection.prepareStatement("SELECT " + table.columnList() + " FROM " + table.quoted() + order)) {
            query.setFetchSize(table.rowsAtOnce());
            try (ResultSet row = query.executeQuery()) {
                @Nullable Object[] values = new Object[table.columns().size()];
                while (row.next()) {
                    for (int i = 0; i < values.length; i++) {
                        values[i] = table.columns().get(i).kind().written(row, i + 1);
                    }
                    line(values);
                    rows++;
                }
            }
        }
    }

    private void line(Object content) throws IOException {
        lines.write(BackupFormat.JSON.writeValueAsString(content));
        lines.write('\n');
    }
}
