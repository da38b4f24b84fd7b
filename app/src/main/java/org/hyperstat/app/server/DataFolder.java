package org.hyperstat.app.server;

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
import org.hyperstat.db.Database;

/** The folder with the embedded database, held by one process. The lock ends with the process, however that ends. */
public final class DataFolder implements AutoCloseable {
    private final Database database;
    private final FileChannel lock;

    private DataFolder(Database database, FileChannel lock) {
        this.database = database;
        this.lock = lock;
    }

    /** Makes the folder if need be, for its owner's eyes only. */
    public static DataFolder open(Path folder) {
        Path path = folder.toAbsolutePath().normalize();
        try {
            Database database = Database.inFolder(path);
            create(path);
            FileChannel file = FileChannel.open(
                    path.resolve("hyperstat.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!tryLock(file)) {
                file.close();
                throw new StartException("the data folder " + path
                        + " is locked by another Hyperstat; stop that one, or choose another folder with --data");
            }
            return new DataFolder(database, file);
        } catch (FileAlreadyExistsException e) {
            throw unusable(path, "it is a file", e);
        } catch (AccessDeniedException e) {
            throw unusable(path, "you have no permission to write there", e);
        } catch (IOException | IllegalArgumentException e) {
            throw unusable(path, String.valueOf(e.getMessage()), e);
        }
    }

    public Database database() {
        return database;
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void create(Path folder) throws IOException {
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
