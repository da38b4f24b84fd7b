package org.hyperstat.db;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** The migrations, which are numbered from 1 and are the same on both databases. */
public final class Schema {
    /** The table in which Flyway notes what it has run. */
    public static final String HISTORY = "flyway_schema_history";

    private Schema() {}

    /** The number of this release's last migration. */
    public static int latest() {
        try {
            return Arrays.stream(new PathMatchingResourcePatternResolver(Schema.class.getClassLoader())
                            .getResources("classpath*:db/migration/V*.sql"))
                    .mapToInt(file ->
                            Integer.parseInt(String.valueOf(file.getFilename()).split("[V_]", -1)[1]))
                    .max()
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Brings the database up to this release. Any number of nodes may do so at once.
     *
     * @throws DatabaseException if it cannot be reached, or belongs to a newer release or to another program
     */
    public static void migrate(Database database) {
        migrate(database, latest());
    }

    /** Runs the migrations up to that number. */
    public static void migrate(Database database, int version) {
        // Held open throughout, or H2 would close its file after each of Flyway's connections.
        try (Connection connection = database.connect()) {
            requireUnicode(database, connection);
            if (versionOf(database, connection) <= version) {
                Flyway.configure(Schema.class.getClassLoader())
                        .dataSource(database.connections())
                        .target(Integer.toString(version))
                        .load()
                        .migrate();
            }
        } catch (FlywayException | SQLException e) {
            throw new DatabaseException("cannot bring " + database + " up to this release", e);
        }
    }

    /**
     * The number of the last migration that has run there, or 0.
     *
     * @throws DatabaseException if this release does not have it
     */
    public static int versionOf(Database database, Connection connection) throws SQLException {
        try (ResultSet history = connection.getMetaData().getTables(null, connection.getSchema(), HISTORY, null)) {
            if (!history.next()) {
                return 0;
            }
        }
        int version = Sql.on(connection)
                .sql("SELECT COALESCE(MAX(CAST(version AS INTEGER)), 0) FROM " + HISTORY)
                .query(Integer.class)
                .single();
        if (version > latest()) {
            throw new DatabaseException(
                    database
                            + " belongs to a newer release of Hyperstat; run that release, or restore a backup from before the upgrade");
        }
        return version;
    }

    private static void requireUnicode(Database database, Connection connection) {
        if (database.isPostgres()) {
            String encoding = Sql.on(connection)
                    .sql("SHOW server_encoding")
                    .query(String.class)
                    .single();
            if (!encoding.equals("UTF8")) {
                throw new DatabaseException(database + " has the encoding " + encoding
                        + ", which cannot hold every name; create it with UTF8");
            }
        }
    }
}
