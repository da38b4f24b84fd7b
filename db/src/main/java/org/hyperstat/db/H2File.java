package org.hyperstat.db;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.h2.api.ErrorCode;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.store.fs.FileUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * Connections to H2's file that lose no commit to a crash. Once H2 has begun to reuse space in its file, it needs two
 * things for that, and neither can be set in its URL; {@code H2FileTest} fails without either. After a failure
 * the next connection begins a new {@link H2Opening}, so the server needs no restart.
 */
final class H2File extends DriverManagerDataSource {
    /** H2 keeps none, and so overwrites what the last commit still refers to. A torn write then takes that commit along. */
    private static final int VERSIONS_TO_KEEP = 64;

    /** In percent of the space that is in use. */
    private static final int LEAST_LIVE = 50;

    /** Commits wait while this many bytes are moved. */
    private static final int MOST_MOVED = 1 << 20;

    private static final int HEADER_BYTES = 4096;

    static final String SUFFIX = ".mv.db";

    /** By path. Like H2's own databases they belong to the process. */
    private static final Map<String, H2Opening> OPENINGS = new HashMap<>();

    private final String path;
    private final String settings;

    H2File(Database database) {
        super(database.url(), database.user(), database.password());
        String address = database.url().split(";", 2)[0];
        path = address.replaceFirst("^jdbc:h2:(file:)?", "");
        settings = database.url().substring(address.length());
    }

    @Override
    public Connection getConnection() throws SQLException {
        synchronized (OPENINGS) {
            H2Opening current = OPENINGS.get(path);
            if (current != null && current.isOpen()) {
                try {
                    return connect(current);
                } catch (SQLException e) {
                    if (current.isOpen()) {
                        throw e;
                    }
                }
            }
            return openAnew(current);
        }
    }

    private Connection openAnew(@Nullable H2Opening last) throws SQLException {
        try {
            if (last != null) {
                last.end();
            }
            H2Opening opening = new H2Opening();
            OPENINGS.put(path, opening);
            recover(opening);
            return connect(opening);
        } catch (IOException | MVStoreException e) {
            throw failure(e);
        }
    }

    private Connection connect(H2Opening opening) throws SQLException {
        setUrl("jdbc:h2:" + opening.nameOf(path) + settings);
        Connection connection = super.getConnection();
        MVStore store = storeOf(connection);
        store.setVersionsToKeep(VERSIONS_TO_KEEP);
        opening.opened(store);
        return connection;
    }

    /**
     * Moves a few live pages out of commits that are otherwise outdated, so that their space can be reused, and says
     * whether it did. H2 does this by itself only if it may delay its writes.
     *
     * @param toleratedBytes how much outdated data is left alone
     */
    static boolean gatherLivePages(Connection connection, long toleratedBytes) throws SQLException {
        try {
            MVStore store = storeOf(connection);
            FileStore<?> file = store.getFileStore();
            return file != null && outdatedBytes(file) >= toleratedBytes && store.compact(LEAST_LIVE, MOST_MOVED);
        } catch (MVStoreException e) {
            throw failure(e);
        }
    }

    private static long outdatedBytes(FileStore<?> file) {
        long inUse = file.size() * file.getFillRate() / 100;
        return inUse * (100 - file.getChunksFillRate()) / 100;
    }

    private static MVStore storeOf(Connection connection) throws SQLException {
        return ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession())
                .getDatabase()
                .getStore()
                .getMvStore();
    }

    private static SQLException failure(Exception cause) {
        return new SQLException(cause.getMessage(), Integer.toString(ErrorCode.IO_EXCEPTION_1), cause);
    }

    /**
     * After a crash H2 follows hints to its last commit, and often stops a few short. Its recovery mode searches the
     * whole file. That mode also reads damaged pages as empty, so it is used for the search alone.
     */
    private void recover(H2Opening opening) throws IOException {
        if (FileUtils.exists(path + SUFFIX) && !wasClosedInOrder()) {
            new MVStore.Builder()
                    .fileName(opening.nameOf(path + SUFFIX))
                    .autoCommitDisabled()
                    .recoveryMode()
                    .open()
                    .close();
        }
    }

    private boolean wasClosedInOrder() throws IOException {
        try (InputStream in = FileUtils.newInputStream(path + SUFFIX)) {
            return new String(in.readNBytes(HEADER_BYTES), StandardCharsets.ISO_8859_1)
                    .lines()
                    .findFirst()
                    .orElse("")
                    .contains(",clean:1,");
        }
    }
}
