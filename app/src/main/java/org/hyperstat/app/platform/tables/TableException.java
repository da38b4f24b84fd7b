package org.hyperstat.app.platform.tables;

/** A file that cannot be read as a table. */
public final class TableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient TableFault fault;

    TableException(int row, String key, Object... arguments) {
        super(key);
        fault = TableFault.of(row, key, arguments);
    }

    public TableFault fault() {
        return fault;
    }
}
