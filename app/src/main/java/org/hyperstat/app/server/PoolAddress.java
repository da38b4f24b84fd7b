package org.hyperstat.app.server;

import org.hyperstat.db.Database;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;

/** Tells Spring's pool where to connect. As a property, a password could be taken for a placeholder. */
record PoolAddress(Database database) implements JdbcConnectionDetails {
    @Override
    public String getJdbcUrl() {
        return database.urlForRequests();
    }

    @Override
    public String getUsername() {
        return database.user();
    }

    @Override
    public String getPassword() {
        return database.password();
    }
}
