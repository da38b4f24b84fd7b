package org.hyperstat.db.backup;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * A backup is JSON Lines in gzip: a {@link Start}; for each table, parents first, a {@link Heading} and an array for
 * each row; and an {@link End}. The checksum of gzip shows damage.
 */
final class BackupFormat {
    static final int VERSION = 1;

    /** Escapes keep even half a surrogate pair as it was. */
    static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private BackupFormat() {}

    /**
     * The first line.
     *
     * @param hyperstatBackup the version of this format
     * @param schema the number of the last migration
     */
    record Start(int hyperstatBackup, int schema) {}

    /**
     * The line before the rows of a table.
     *
     * @param nextId kept so that the id of a deleted row is never given out again
     */
    record Heading(
            String table, List<String> columns, @Nullable Long nextId) {}

    record End(long rows) {}
}
