package org.hyperstat.db;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** The migrations, which are numbered from 1 and are the same on both databases. */
public final class Schema {
    private Schema() {}

    /**
     * Brings the database up to this release. Any number of nodes may do so at once.
     *
     * @throws DatabaseException if it cannot be reached, or belongs to a newer release or to another program
     */
    public static void migrate(Database database) {
        // Held open throughout, or H2 would close its file after each of Flyway's connections.
        try (Connection connection = database.connect()) {
            requireUnicode(database, connection);
            Flyway flyway = configure(database).load();
            refuseNewer(database, flyway.info().all());
            flyway.migrate();
        } catch (FlywayException | SQLException e) {
            throw new DatabaseException("cannot bring " + database + " up to this release", e);
        }
    }

    private static FluentConfiguration configure(Database database) {
        return Flyway.configure(Schema.class.getClassLoader()).dataSource(database.connections());
    }

    private static void refuseNewer(Database database, MigrationInfo[] migrations) {
        if (Arrays.stream(migrations)
                .map(MigrationInfo::getState)
                .anyMatch(state -> state == MigrationState.FUTURE_SUCCESS || state == MigrationState.FUTURE_FAILED)) {
            throw new DatabaseException(
                    database
                            + " belongs to a newer release of Hyperstat; run that release, or restore a backup from before the upgrade");
        }
    }

    private static void requireUnicode(Database database, Connection connection) {
        if (database.isPostgres()) {
            String encoding = JdbcClient.create(new SingleConnectionDataSource(connection, true))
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
