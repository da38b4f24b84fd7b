package org.hyperstat.db;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The operator's address of PostgreSQL, with Hyperstat's settings for whatever it leaves open. */
final class PostgresUrl {
    /** The detail of an error would quote the row that failed. */
    private static final String DEFAULTS =
            "ApplicationName=Hyperstat&connectTimeout=3&loginTimeout=10&tcpKeepAlive=true&logServerErrorDetail=false";

    /** The server gives up a statement before the driver gives up the server, and frees the locks of a dead node. */
    private static final String SERVER_LIMITS =
            "SET statement_timeout = '15s'; SET idle_in_transaction_session_timeout = '5min'";

    private static final String DRIVER_LIMITS = "&socketTimeout=20";
    private static final String JAVAS_AUTHORITIES = "&sslfactory=org.postgresql.ssl.DefaultJavaSSLFactory";

    private final String address;
    private final List<String> settings;

    PostgresUrl(String url) {
        String[] parts = url.split("\\?", 2);
        address = parts[0];
        settings = parts.length == 2 ? List.of(parts[1].split("&", -1)) : List.of();
    }

    /** For migrations and backups, which take as long as they need. */
    String withoutLimits() {
        return with("");
    }

    /** For work that someone waits for, and that should sooner fail than hang. */
    String forRequests() {
        return with(DRIVER_LIMITS);
    }

    /**
     * The statement that sets the server's limits for requests, unless the operator has {@code options} of their own.
     * PgBouncer would refuse these limits as a parameter of the connection.
     */
    Optional<String> serverLimits() {
        return sets("options") ? Optional.empty() : Optional.of(SERVER_LIMITS);
    }

    /** Of two settings with one name the driver takes the later, which is the operator's. */
    private String with(String limits) {
        return address + "?" + DEFAULTS + limits + (lacksAuthority() ? JAVAS_AUTHORITIES : "")
                + (settings.isEmpty() ? "" : "&" + String.join("&", settings));
    }

    /** The driver would look for the authority's certificate in the home folder alone, which a service may not have. */
    private boolean lacksAuthority() {
        boolean verifies = sets("sslmode")
                ? settings.stream().anyMatch(setting -> setting.startsWith("sslmode=verify-"))
                : settings.contains("ssl=true") || settings.contains("ssl");
        return verifies
                && !sets("sslrootcert")
                && !sets("sslcert")
                && !sets("sslkey")
                && !Files.exists(Path.of(System.getProperty("user.home"), ".postgresql", "root.crt"));
    }

    private boolean sets(String name) {
        return settings.stream().anyMatch(setting -> setting.startsWith(name + "="));
    }
}
