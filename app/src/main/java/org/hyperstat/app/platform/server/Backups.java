package org.hyperstat.app.platform.server;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.hyperstat.db.Database;
import org.hyperstat.db.DatabaseException;
import org.hyperstat.db.backup.Backup;
import org.hyperstat.db.backup.BackupFile;
import org.springframework.util.FileSystemUtils;

/** Backups as files. Whatever is written gets its name only when it is whole and on the disk. */
public final class Backups {
    private Backups() {}

    private interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Returns the number of rows. */
    public static long take(Database database, Path file) throws IOException {
        return save(out -> Backup.write(database, out), file);
    }

    /** Returns the number of rows. A server may be running on the folder. */
    public static long take(Path data, Path file) throws IOException {
        Path path = data.toAbsolutePath().normalize();
        if (Files.notExists(path.resolve(DataFolder.DATABASE_FILE)) || Files.isRegularFile(path)) {
            throw new StartException("there is no database in " + path + "; name the data folder with --data");
        }
        Optional<DataFolder> free = DataFolder.openIfFree(path);
        if (free.isEmpty()) {
            return save(out -> BackupSocket.fetch(path, out), file);
        }
        try (DataFolder folder = free.get()) {
            return take(folder.database(), file);
        }
    }

    public static void restore(BackupFile backup, Path data) throws IOException {
        try (DataFolder folder = DataFolder.open(data)) {
            Path target = folder.path().resolve(DataFolder.DATABASE_FILE);
            if (Files.exists(target)) {
                throw new StartException(
                        "the data folder " + folder.path() + " is not empty; restore into a new one with --data");
            }
            Path staging = folder.path().resolve("restoring");
            FileSystemUtils.deleteRecursively(staging);
            DataFolder.createPrivate(staging);
            try {
                Database database = Database.inFolder(staging);
                backup.restoreInto(database);
                database.compact();
                publish(staging.resolve(DataFolder.DATABASE_FILE), target);
            } finally {
                FileSystemUtils.deleteRecursively(staging);
            }
        }
    }

    private static long save(Source source, Path file) throws IOException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileAlreadyExistsException(file.toString());
        }
        // A temporary file is for its owner's eyes only.
        Path partial = Files.createTempFile(file.toAbsolutePath().getParent(), ".backup", ".partial");
        partial.toFile().deleteOnExit();
        try {
            try (OutputStream out = Files.newOutputStream(partial)) {
                source.writeTo(out);
            }
            long rows = rowsIfWhole(partial);
            publish(partial, file);
            return rows;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static long rowsIfWhole(Path partial) throws IOException {
        try {
            return BackupFile.check(partial).rows();
        } catch (DatabaseException e) {
            throw new StartException(
                    "no backup was made: the server stopped or failed (see its log), or is of a newer release than this command",
                    e);
        }
    }

    private static void publish(Path finished, Path target) throws IOException {
        try (FileChannel content = FileChannel.open(finished, StandardOpenOption.WRITE)) {
            content.force(true);
        }
        Files.move(finished, target);
        if (target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel folder = FileChannel.open(target.toAbsolutePath().getParent())) {
                folder.force(true);
            }
        }
    }
}
