package org.hyperstat.db;

import java.util.concurrent.atomic.AtomicInteger;

/** The two databases that Hyperstat runs on. */
public enum Engine {
    H2,
    POSTGRES;

    private static final AtomicInteger SERIAL = new AtomicInteger();

    /** A new database without tables. */
    public Database emptyDatabase() {
        return this == POSTGRES
                ? TestPostgres.shared().emptyDatabase()
                : new Database(H2Database.inMemory("sample" + SERIAL.incrementAndGet()), "", "");
    }

    public Database migratedDatabase() {
        Database database = emptyDatabase();
        Schema.migrate(database);
        return database;
    }
}
