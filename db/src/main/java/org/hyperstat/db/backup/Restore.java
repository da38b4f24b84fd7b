package org.hyperstat.db.backup;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyperstat.db.Database;
import org.hyperstat.db.DatabaseException;
import org.hyperstat.db.Schema;
import org.hyperstat.db.Sql;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Makes the tables as they were at the time of a backup, fills them in one transaction, and migrates them. */
final class Restore {
    private final BackupFile backup;
    private final Database database;
    private final Connection connection;
    private final JdbcClient jdbc;

    private Restore(BackupFile backup, Database database, Connection connection) {
        this.backup = backup;
        this.database = database;
        this.connection = connection;
        jdbc = Sql.on(connection);
    }

    static void run(BackupFile backup, Database database) throws IOException {
        try (Connection connection = database.connect()) {
            new Restore(backup, database, connection).run();
        } catch (DatabaseException known) {
            throw known;
        } catch (SQLException | RuntimeException e) {
            throw new DatabaseException(
                    "cannot restore into " + database, NestedExceptionUtils.getMostSpecificCause(e));
        }
    }

    private void run() throws SQLException, IOException {
        requireEmpty();
        Schema.migrate(database, backup.schema);
        connection.setAutoCommit(false);
        try {
            fill();
        } catch (SQLException | IOException | RuntimeException failure) {
            connection.rollback();
            throw failure;
        }
        connection.commit();
        connection.setAutoCommit(true);
        Schema.migrate(database);
        jdbc.sql("ANALYZE").update();
    }

    /** Tables without rows are what a restore leaves that failed or was killed, and it can be tried again. */
    private void requireEmpty() throws SQLException {
        int version = Schema.versionOf(database, connection);
        List<TableDefinition> tables = TableDefinition.allOf(connection);
        if (version > backup.schema
                || (version == 0 && !tables.isEmpty())
                || tables.stream().anyMatch(this::hasRows)) {
            throw new DatabaseException(
                    database + " is not empty; restore into a new one, before any server starts on it");
        }
    }

    private boolean hasRows(TableDefinition table) {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM " + table.quoted() + ")")
                .query(Boolean.class)
                .single();
    }

    private void fill() throws SQLException, IOException {
        Map<String, TableDefinition> unfilled = new HashMap<>();
        TableDefinition.allOf(connection).forEach(table -> unfilled.put(table.name(), table));
        List<Runnable> numberings = new ArrayList<>();
        try (BackupReader reader = BackupReader.open(backup.path)) {
            for (Optional<BackupFormat.Heading> next = reader.nextTable();
                    next.isPresent();
                    next = reader.nextTable()) {
                BackupFormat.Heading heading = next.get();
                TableDefinition table = unfilled.remove(heading.table());
                if (table == null || !Set.copyOf(table.columnNames()).equals(Set.copyOf(heading.columns()))) {
                    throw misfit(heading.table());
                }
                insert(table, heading, reader);
                table.identity().ifPresent(id -> numberings.add(() -> continueNumbering(table, id, heading)));
            }
        }
        if (!unfilled.isEmpty()) {
            throw misfit(Collections.min(unfilled.keySet()));
        }
        // Last, because H2 commits when a table is altered.
        numberings.forEach(Runnable::run);
    }

    private void insert(TableDefinition table, BackupFormat.Heading heading, BackupReader reader) throws SQLException {
        List<TableDefinition.Column> columns = table.columns();
        int[] places = table.columnNames().stream()
                .mapToInt(heading.columns()::indexOf)
                .toArray();
        String marks = columns.stream().map(column -> "?").collect(Collectors.joining(", "));
        try (PreparedStatement insert = connection.prepareStatement(
                "INSERT INTO " + table.quoted() + " (" + table.columnList() + ") VALUES (" + marks + ")")) {
            int rowsAtOnce = table.rowsAtOnce();
            for (JsonNode row = reader.nextRow(); row != null; row = reader.nextRow()) {
                for (int i = 0; i < places.length; i++) {
                    JsonNode value = row.required(places[i]);
                    insert.setObject(
                            i + 1, value.isNull() ? null : columns.get(i).kind().parameter(value));
                }
                insert.addBatch();
                if (reader.rows() % rowsAtOnce == 0) {
                    insert.executeBatch();
                }
            }
            insert.executeBatch();
        }
    }

    private void continueNumbering(TableDefinition table, String identity, BackupFormat.Heading heading) {
        String id = TableDefinition.quote(identity);
        long free = jdbc.sql("SELECT COALESCE(MAX(" + id + "), 0) + 1 FROM " + table.quoted())
                .query(Long.class)
                .single();
        long next = heading.nextId() == null ? free : Math.max(free, heading.nextId());
        jdbc.sql("ALTER TABLE " + table.quoted() + " ALTER COLUMN " + id + " RESTART WITH " + next)
                .update();
    }

    private DatabaseException misfit(String table) {
        return new DatabaseException(backup.path + " does not fit Hyperstat's tables: they differ in " + table);
    }
}
