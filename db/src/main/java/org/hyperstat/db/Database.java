package org.hyperstat.db;

import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Where an installation keeps its data: H2 in a folder, or PostgreSQL. Its text names it without any secret. */
public record Database(String url, String user, String password) {
    public static final String URL = "HYPERSTAT_DATABASE_URL";
    public static final String USER = "HYPERSTAT_DATABASE_USER";
    public static final String PASSWORD = "HYPERSTAT_DATABASE_PASSWORD";

    private static final String POSTGRES = "jdbc:postgresql://";
    private static final Pattern POSTGRES_URL = Pattern.compile(POSTGRES + "[^/@?\\s]+/[^/@?\\s]+(\\?\\S*)?");

    /** H2 would keep a log of failed statements, with their values. */
    private static final String NO_TRACE_FILE = ";TRACE_LEVEL_FILE=0";

    /**
     * The embedded database in that folder.
     *
     * @throws IllegalArgumentException if H2 cannot take that path
     */
    public static Database inFolder(Path folder) {
        return new Database(H2Database.inFolder(folder) + NO_TRACE_FILE, "", "");
    }

    /** The PostgreSQL database that the variables name, if they name one. */
    public static Optional<Database> fromEnvironment(Map<String, String> variables) {
        String url = variables.getOrDefault(URL, "").strip();
        String user = variables.getOrDefault(USER, "").strip();
        if (url.isEmpty() && user.isEmpty()) {
            return Optional.empty();
        }
        if (url.isEmpty()) {
            throw new DatabaseException(USER + " is set, but " + URL + " is not; it must look like " + POSTGRES
                    + "HOST:5432/DATABASE, and in a shell it needs quotes");
        }
        if (!POSTGRES_URL.matcher(url).matches()) {
            throw new DatabaseException(URL + " must look like " + POSTGRES + "HOST:5432/DATABASE, with the login in "
                    + USER + " and " + PASSWORD);
        }
        return Optional.of(new Database(url, user, variables.getOrDefault(PASSWORD, "")));
    }

    public boolean isPostgres() {
        return url.startsWith(POSTGRES);
    }

    /** Connections without a pool and without a time limit, for migrations and backups. */
    public DataSource connections() {
        if (isPostgres()) {
            return new DriverManagerDataSource(new PostgresUrl(url).withoutLimits(), user, password);
        }
        return url.startsWith(H2Database.IN_MEMORY)
                ? new DriverManagerDataSource(url, user, password)
                : new H2File(this);
    }

    /**
     * One of {@link #connections}.
     *
     * @throws DatabaseException if it cannot be reached or refuses the login
     */
    public Connection connect() {
        try {
            return connections().getConnection();
        } catch (SQLException e) {
            if (e.getCause() instanceof UnknownHostException) {
                throw new DatabaseException("cannot open " + this + ": there is no such host");
            }
            if (DatabaseFailures.causes(e).anyMatch(CertificateException.class::isInstance)) {
                throw new DatabaseException(
                        "cannot open " + this + ", since its certificate is not trusted; if your own authority signed"
                                + " it, add &sslrootcert=FILE with that authority's certificate to " + URL,
                        e);
            }
            if (isPostgres() && String.valueOf(e.getMessage()).contains(POSTGRES)) {
                // The driver quotes the address, which may hold a password.
                throw new DatabaseException("cannot open " + this + ": the driver cannot read " + URL);
            }
            throw new DatabaseException("cannot open " + this, e);
        }
    }

    /** Closes H2 and gives back the space of overwritten rows. The old file is replaced only by a finished new one. */
    public void compact() {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute("SHUTDOWN COMPACT");
        } catch (SQLException e) {
            throw new DatabaseException("cannot compact " + this, e);
        }
    }

    @Override
    public String toString() {
        return isPostgres()
                ? "the PostgreSQL database " + url.substring(POSTGRES.length()).split("\\?", 2)[0]
                : "the H2 database " + url.split(";", 2)[0].replaceFirst("^jdbc:h2:(file:)?", "");
    }
}
