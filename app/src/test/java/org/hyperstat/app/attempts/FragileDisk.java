package org.hyperstat.app.attempts;

import org.hyperstat.db.Database;
import java.io.IOException;
import java.nio.file.Path;

import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/** A file system for H2 that can be full, and that remembers what had been synced. H2 makes its instances. */
public final class FragileDisk extends FilePathWrapper {
    private static final String SCHEME = "fragile";

    static volatile boolean full;

    /** The database's file as a power cut would leave it, if no write after the last sync reached the disk. */
    static volatile byte[] synced;

    static Database in(Path folder) {
        FilePath.register(new FragileDisk());
        return new Database(Database.inFolder(folder).url().replace(":file:", ":" + SCHEME + ":"), "", "");
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        return new Channel(getBase().open(mode));
    }

    private static final class Channel extends FileBaseDefault {
        private final FileChannel file;

        Channel(FileChannel file) {
            this.file = file;
        }

        /** A full disk takes some of the bytes first. */
        @Override
        public synchronized int write(ByteBuffer bytes, long position) throws IOException {
            if (full && bytes.remaining() > 0) {
                file.write(bytes.slice().limit(bytes.remaining() / 2), position);
                throw new IOException("No space left on device");
            }
            return file.write(bytes, position);
        }

        @Override
        public synchronized void force(boolean metaData) throws IOException {
            ByteBuffer all = ByteBuffer.allocate((int) file.size());
            while (all.hasRemaining()) {
                file.read(all, all.position());
            }
            synced = all.array();
        }

        @Override
        public int read(ByteBuffer bytes, long position) throws IOException {
            return file.read(bytes, position);
        }

        @Override
        public long size() throws IOException {
            return file.size();
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            file.truncate(size);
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
