package org.hyperstat.db;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/** A file system for H2 that can stop taking writes, and that remembers what had been synced. H2 makes its instances. */
public final class FragileDisk extends FilePathWrapper {
    private static final String SCHEME = "fragile";
    private static final AtomicLong WRITES_LEFT = new AtomicLong(Long.MAX_VALUE);

    private static volatile double tornAt;
    private static volatile byte[] synced;
    private static volatile boolean outOfMemory;

    public static Database in(Path folder) {
        FilePath.register(new FragileDisk());
        return new Database(Database.inFolder(folder).url().replace(":file:", ":" + SCHEME + ":"), "", "");
    }

    /** That many more writes succeed. The next stops after that share of its bytes, and none follows. */
    public static void failAfter(int writes, double share) {
        tornAt = share;
        WRITES_LEFT.set(writes);
    }

    /** Reading and writing fail as they do when Java has no direct memory left. */
    public static void runOutOfMemory() {
        outOfMemory = true;
    }

    public static void mend() {
        outOfMemory = false;
        WRITES_LEFT.set(Long.MAX_VALUE);
    }

    /** Writes the file as a power cut would leave it, if nothing after the last sync reached the disk. */
    public static Database afterAPowerCut(Path folder) throws IOException {
        Files.write(Files.createDirectories(folder).resolve("hyperstat.mv.db"), synced);
        return Database.inFolder(folder);
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        return new Channel(getBase().open(mode));
    }

    private static void needMemory() {
        if (outOfMemory) {
            throw new OutOfMemoryError("Cannot reserve direct buffer memory");
        }
    }

    private static final class Channel extends FileBaseDefault {
        private final FileChannel file;

        Channel(FileChannel file) {
            this.file = file;
        }

        @Override
        public synchronized int write(ByteBuffer bytes, long position) throws IOException {
            needMemory();
            long left = WRITES_LEFT.getAndDecrement();
            if (left > 0) {
                return file.write(bytes, position);
            }
            if (left == 0) {
                file.write(bytes.slice().limit((int) (bytes.remaining() * tornAt)), position);
            }
            throw new IOException("No space left on device");
        }

        @Override
        public synchronized void force(boolean metaData) throws IOException {
            byte[] bytes = new byte[(int) file.size()];
            ByteBuffer all = ByteBuffer.wrap(bytes);
            while (all.hasRemaining()) {
                file.read(all, all.position());
            }
            synced = bytes;
        }

        @Override
        public synchronized int read(ByteBuffer bytes, long position) throws IOException {
            needMemory();
            return file.read(bytes, position);
        }

        @Override
        public long size() throws IOException {
            return file.size();
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            if (WRITES_LEFT.get() >= 0) {
                file.truncate(size);
            }
        }

        @Override
        public FileLock tryLock(long position, long size, boolean shared) throws IOException {
            return file.tryLock(position, size, shared);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            file.close();
        }
    }
}
