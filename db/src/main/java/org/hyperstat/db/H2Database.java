package org.hyperstat.db;

import java.nio.file.Path;

/** The addresses of the embedded database, which is set to read SQL as PostgreSQL does. */
public final class H2Database {
    static final String IN_MEMORY = "jdbc:h2:mem:";

    private static final String DIALECT =
            ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH;LOCK_TIMEOUT=10000"
                    // A connection keeps 8 parsed statements unless told otherwise, fewer than one page needs.
                    + ";QUERY_CACHE_SIZE=128";

    private H2Database() {}

    /**
     * The database in that folder. Without {@code WRITE_DELAY=0} H2 loses acknowledged commits when the process is
     * killed, and its own exit hook would close the file under requests that are still being answered.
     *
     * @throws IllegalArgumentException if the path has a semicolon, which H2 would read as the start of a setting
     */
    public static String inFolder(Path folder) {
        String file = folder.toAbsolutePath().normalize().resolve("hyperstat").toString();
        if (file.contains(";")) {
            throw new IllegalArgumentException("its path must not contain a semicolon");
        }
        return "jdbc:h2:file:" + file + DIALECT + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE";
    }

    /** A database that lasts as long as the process. */
    public static String inMemory(String name) {
        return IN_MEMORY + name + DIALECT + ";DB_CLOSE_DELAY=-1";
    }
}
