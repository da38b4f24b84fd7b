package org.hyperstat.db.backup;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hyperstat.db.Schema;

/**
 * A table as the database describes it.
 *
 * @param parents the other tables that its foreign keys refer to
 */
record TableDefinition(String name, List<Column> columns, Set<String> parents) {
    record Column(String name, int sqlType, boolean identity) {
        ValueKind kind() {
            return ValueKind.of(sqlType);
        }
    }

    /** All but Flyway's own, each after its parents. */
    static List<TableDefinition> allOf(Connection connection) throws SQLException {
        DatabaseMetaData metadata = connection.getMetaData();
        String schema = connection.getSchema();
        Map<String, TableDefinition> waiting = new TreeMap<>();
        try (ResultSet tables = metadata.getTables(null, schema, "%", new String[] {"TABLE"})) {
            while (tables.next()) {
                String name = tables.getString("TABLE_NAME");
                if (!name.equals(Schema.HISTORY)) {
                    waiting.put(
                            name,
                            new TableDefinition(
                                    name, columns(metadata, schema, name), parents(metadata, schema, name)));
                }
            }
        }
        Map<String, TableDefinition> ordered = new LinkedHashMap<>();
        while (!waiting.isEmpty()) {
            TableDefinition next = waiting.values().stream()
                    .filter(table -> table.parents.stream().noneMatch(waiting::containsKey))
                    .findFirst()
                    .orElseThrow(
                            () -> new IllegalStateException("foreign keys form a cycle among " + waiting.keySet()));
            waiting.remove(next.name);
            ordered.put(next.name, next);
        }
        return List.copyOf(ordered.values());
    }

    private static List<Column> columns(DatabaseMetaData metadata, String schema, String table) throws SQLException {
        List<Column> columns = new ArrayList<>();
        String pattern = table.replace("_", metadata.getSearchStringEscape() + "_");
        try (ResultSet found = metadata.getColumns(null, schema, pattern, "%")) {
            while (found.next()) {
                columns.add(new Column(
                        found.getString("COLUMN_NAME"),
                        found.getInt("DATA_TYPE"),
                        "YES".equals(found.getString("IS_AUTOINCREMENT"))));
            }
        }
        return columns;
    }

    private static Set<String> parents(DatabaseMetaData metadata, String schema, String table) throws SQLException {
        Set<String> parents = new HashSet<>();
        try (ResultSet keys = metadata.getImportedKeys(null, schema, table)) {
            while (keys.next()) {
                parents.add(keys.getString("PKTABLE_NAME"));
            }
        }
        parents.remove(table);
        return parents;
    }

    static String quote(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }

    String quoted() {
        return quote(name);
    }

    List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    String columnList() {
        return columnNames().stream().map(TableDefinition::quote).collect(Collectors.joining(", "));
    }

    /** The name of the column that the database numbers. */
    Optional<String> identity() {
        return columns.stream().filter(Column::identity).map(Column::name).findFirst();
    }

    /** How many rows to hold in memory at once. A row with a file in it can have megabytes. */
    int rowsAtOnce() {
        return columns.stream().anyMatch(column -> column.kind() == ValueKind.BYTES) ? 8 : 200;
    }
}
