package org.hyperstat.db.backup;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.hyperstat.db.DatabaseException;
import org.hyperstat.db.Schema;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MappingIterator;

/** Goes through a backup line by line. Whatever is wrong with it ends in a {@link DatabaseException}. */
final class BackupReader implements Closeable {
    private static final int BUFFER = 1 << 16;

    private final Path file;
    private final MappingIterator<JsonNode> lines;
    private final int schema;
    private @Nullable JsonNode line;
    private long rows;

    private BackupReader(Path file, InputStream unpacked) {
        this.file = file;
        lines = BackupFormat.JSON.readerFor(JsonNode.class).readValues(unpacked);
        JsonNode start = lines.hasNextValue() ? lines.nextValue() : BackupFormat.JSON.missingNode();
        int format = start.path("hyperstatBackup").asInt(0);
        schema = start.path("schema").asInt(0);
        if (format > BackupFormat.VERSION || (format > 0 && schema > Schema.latest())) {
            throw new DatabaseException(
                    file + " comes from a newer release of Hyperstat; restore it with that release");
        }
        if (format < 1 || schema < 1) {
            throw foreign(file);
        }
        advance();
    }

    static BackupReader open(Path file) throws IOException {
        InputStream packed = new BufferedInputStream(Files.newInputStream(file), BUFFER);
        try {
            return new BackupReader(file, new GZIPInputStream(packed, BUFFER));
        } catch (IOException | RuntimeException e) {
            packed.close();
            if (e instanceof DatabaseException known) {
                throw known;
            }
            throw e instanceof ZipException ? foreign(file) : damaged(file);
        }
    }

    int schema() {
        return schema;
    }

    long rows() {
        return rows;
    }

    /** Passes over the rows that are left. There is no further table only if the backup has been whole. */
    Optional<BackupFormat.Heading> nextTable() {
        while (line != null && line.isArray()) {
            nextRow();
        }
        JsonNode current = line;
        advance();
        if (current != null
                && current.path("table").isString()
                && current.path("columns").isArray()) {
            return Optional.of(BackupFormat.JSON.treeToValue(current, BackupFormat.Heading.class));
        }
        if (current == null || current.path("rows").asLong(-1) != rows || line != null) {
            throw damaged(file);
        }
        return Optional.empty();
    }

    /** Null at the end of the table. */
    @Nullable
    JsonNode nextRow() {
        JsonNode row = line;
        if (row == null || !row.isArray()) {
            return null;
        }
        rows++;
        advance();
        return row;
    }

    private void advance() {
        try {
            line = lines.hasNextValue() ? lines.nextValue() : null;
        } catch (JacksonException e) {
            throw damaged(file);
        }
    }

    private static DatabaseException foreign(Path file) {
        return new DatabaseException(file + " is not a backup of Hyperstat");
    }

    private static DatabaseException damaged(Path file) {
        return new DatabaseException(file + " is cut short or damaged");
    }

    @Override
    public void close() {
        lines.close();
    }
}
