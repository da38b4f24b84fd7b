package org.hyperstat.db.backup;

import java.io.IOException;
import java.nio.file.Path;
import org.hyperstat.db.Database;
import org.hyperstat.db.DatabaseException;

/** A backup that has been read to its end and found whole. */
public final class BackupFile {
    final Path path;
    final int schema;
    private final long rows;

    private BackupFile(Path path, int schema, long rows) {
        this.path = path;
        this.schema = schema;
        this.rows = rows;
    }

    /**
     * Reads the whole file.
     *
     * @throws DatabaseException if it is no backup, a damaged one, or one from a newer release
     */
    public static BackupFile check(Path path) throws IOException {
        try (BackupReader reader = BackupReader.open(path)) {
            while (reader.nextTable().isPresent()) {
                // Reading is the check.
            }
            return new BackupFile(path, reader.schema(), reader.rows());
        }
    }

    public long rows() {
        return rows;
    }

    /**
     * Fills the database with all rows or with none, and brings it up to this release.
     *
     * @throws DatabaseException if it is not empty, or fails
     */
    public void restoreInto(Database database) throws IOException {
        Restore.run(this, database);
    }
}
