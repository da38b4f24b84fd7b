package org.hyperstat.app.platform.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.hyperstat.db.Database;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The folder with the embedded database, held by one process. The lock ends with the process, however that ends. */
public final class DataFolder implements AutoCloseable {
    /** What H2 calls its file. */
    static final String DATABASE_FILE = "hyperstat.mv.db";

    private static final Logger LOG = LoggerFactory.getLogger(DataFolder.class);

    private final Path path;
    private final Database database;
    private final FileChannel lock;
    private @Nullable BackupSocket backups;

    private DataFolder(Path path, Database database, FileChannel lock) {
        this.path = path;
        this.database = database;
        this.lock = lock;
    }

    /** Makes the folder if need be, for its owner's eyes only. */
    public static DataFolder open(Path folder) {
        return openIfFree(folder)
                .orElseThrow(
                        () -> new StartException(
                                "the data folder " + folder.toAbsolutePath().normalize()
                                        + " is locked by another Hyperstat; stop that one, or choose another folder with --data"));
    }

    static Optional<DataFolder> openIfFree(Path folder) {
        Path path = folder.toAbsolutePath().normalize();
        try {
            Database database = Database.inFolder(path);
            createPrivate(path);
            FileChannel file = FileChannel.open(
                    path.resolve("hyperstat.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!tryLock(file)) {
                file.close();
                return Optional.empty();
            }
            return Optional.of(new DataFolder(path, database, file));
        } catch (FileAlreadyExistsException e) {
            throw unusable(path, "it is a file", e);
        } catch (AccessDeniedException e) {
            throw unusable(path, "you have no permission to write there", e);
        } catch (IOException | IllegalArgumentException e) {
            throw unusable(path, String.valueOf(e.getMessage()), e);
        }
    }

    Path path() {
        return path;
    }

    public Database database() {
        return database;
    }

    /** Lets {@code backup} work while the folder is held. Some file systems have no sockets, which must not stop an exam. */
    void offerBackups() {
        try {
            backups = new BackupSocket(path, database);
        } catch (IOException | UnsupportedOperationException e) {
            LOG.warn("{} cannot be backed up while the server runs: {}", path, e.toString());
        }
    }

    @Override
    public void close() {
        try (lock) {
            if (backups != null) {
                backups.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void createPrivate(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
        }
    }

    private static boolean tryLock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private static StartException unusable(Path folder, String reason, Exception cause) {
        return new StartException("cannot use " + folder + " as the data folder: " + reason, cause);
    }
}
