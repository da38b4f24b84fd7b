package org.hyperstat.db;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.h2.store.fs.FileBaseDefault;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a file in small slices; H2 goes on until it has done the rest. Java copies each transfer through
 * direct memory of the same size, which the thread then keeps. Whole commits would use that memory up, thread by thread.
 */
final class SlicedChannel extends FileBaseDefault {
    private static final int SLICE_BYTES = 1 << 17;

    private final FileChannel file;

    SlicedChannel(FileChannel file) {
        this.file = file;
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // H2 locks only to seek, which this does not.
    public int read(ByteBuffer bytes, long position) throws IOException {
        int read = file.read(sliceOf(bytes), position);
        bytes.position(bytes.position() + Math.max(0, read));
        return read;
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized")
    public int write(ByteBuffer bytes, long position) throws IOException {
        int written = file.write(sliceOf(bytes), position);
        bytes.position(bytes.position() + written);
        return written;
    }

    @Override
    public void force(boolean metaData) throws IOException {
        file.force(metaData);
    }

    @Override
    public long size() throws IOException {
        return file.size();
    }

    @Override
    public @Nullable FileLock tryLock(long position, long size, boolean shared) throws IOException {
        return file.tryLock(position, size, shared);
    }

    @Override
    protected void implTruncate(long size) throws IOException {
        file.truncate(size);
    }

    @Override
    protected void implCloseChannel() throws IOException {
        file.close();
    }

    private static ByteBuffer sliceOf(ByteBuffer bytes) {
        return bytes.slice(bytes.position(), Math.min(bytes.remaining(), SLICE_BYTES));
    }
}
