package org.hyperstat.db;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransientConnectionException;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.stereotype.Component;

/**
 * Waits patiently while all connections are busy, and hardly at all while the database is down: then one caller at a
 * time tries it and the others fail at once, or they would soon take up every thread of the server.
 */
@Component("dataSource")
@ConfigurationProperties("spring.datasource.hikari")
class ConnectionPool extends HikariDataSource {
    private static final long WAIT_MILLIS = 2_000;
    private static final int WAITS_WHILE_BUSY = 10;

    private final Semaphore trial = new Semaphore(1);

    /** Why the last connection could not be made; null while the database answers. */
    private volatile @Nullable Throwable down;

    ConnectionPool(Database database) {
        setPoolName("database");
        if (database.isPostgres()) {
            PostgresUrl url = new PostgresUrl(database.url());
            setJdbcUrl(url.forRequests());
            url.serverLimits().ifPresent(this::setConnectionInitSql);
            setUsername(database.user());
            setPassword(database.password());
        } else {
            setDataSource(database.connections());
        }
        setConnectionTimeout(WAIT_MILLIS);
        setValidationTimeout(WAIT_MILLIS / 2);
        // Hikari itself would only check a connection that has lain idle, which in an exam none does.
        setExceptionOverride(new SQLExceptionOverride() {
            @java.lang.Override
            public SQLExceptionOverride.Override adjudicate(SQLException failure) {
                if (!DatabaseFailures.isOutage(failure) || failure instanceof SQLTimeoutException) {
                    return SQLExceptionOverride.Override.DO_NOT_EVICT;
                }
                // The others are as dead as this one, and each would fail one more request.
                getHikariPoolMXBean().softEvictConnections();
                return SQLExceptionOverride.Override.MUST_EVICT;
            }
        });
    }

    @Override
    public Connection getConnection() throws SQLException {
        for (int waits = 1; ; waits++) {
            try {
                return down == null ? borrow() : tryAgain();
            } catch (SQLTransientConnectionException timedOut) {
                if (timedOut.getCause() != null || waits == WAITS_WHILE_BUSY) {
                    throw timedOut;
                }
            }
        }
    }

    /** Hikari gives a timeout a cause only if connecting has failed. */
    private Connection borrow() throws SQLException {
        try {
            return super.getConnection();
        } catch (SQLTransientConnectionException timedOut) {
            down = timedOut.getCause();
            throw timedOut;
        }
    }

    private Connection tryAgain() throws SQLException {
        if (!trial.tryAcquire()) {
            throw new SQLTransientConnectionException("the database does not answer", down);
        }
        try {
            Connection connection = borrow();
            down = null;
            return connection;
        } finally {
            trial.release();
        }
    }
}
