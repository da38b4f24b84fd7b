package org.hyperstat.db;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.h2.mvstore.MVStore;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;
import org.jspecify.annotations.Nullable;

/**
 * H2's file from the moment it is opened until it is closed or fails. Each opening gives the file another name.
 *
 * <p>If H2 runs out of memory while it opens the file, it leaves the file open and locked, and no later attempt succeeds.
 * So an opening keeps its channels, and closes them at its end. The name tells which opening a channel belongs to.
 */
final class H2Opening {
    private static final String SCHEME = "opening";
    private static final AtomicLong NUMBERS = new AtomicLong();

    /** By prefix. */
    private static final Map<String, H2Opening> CURRENT = new ConcurrentHashMap<>();

    static {
        FilePath.register(new Name());
    }

    private final String prefix = SCHEME + ":" + NUMBERS.incrementAndGet() + ":";
    private final List<FileChannel> channels = new ArrayList<>();
    private volatile @Nullable MVStore store;

    H2Opening() {
        CURRENT.put(prefix, this);
    }

    /** The name under which H2 is to know that path. */
    String nameOf(String path) {
        return prefix + path;
    }

    void opened(MVStore opened) {
        store = opened;
    }

    /** A store closes itself when a write fails or the memory runs out. */
    boolean isOpen() {
        MVStore known = store;
        return known != null && !known.isClosed() && known.getPanicException() == null;
    }

    /** Closes whatever a failure has left open, which frees the file's lock and ends all writing under this name. */
    synchronized void end() throws IOException {
        CURRENT.remove(prefix);
        for (FileChannel channel : channels) {
            channel.close();
        }
    }

    private synchronized FileChannel open(FilePath file, String mode) throws IOException {
        // H2 would open a store that has just failed once more, without the search for its last commit.
        if (store != null && !mode.equals("r") && file.toString().endsWith(H2File.SUFFIX)) {
            throw new IOException(file + " has been closed");
        }
        FileChannel channel = new SlicedChannel(file.open(mode));
        channels.add(channel);
        return channel;
    }

    /** A name such as {@code opening:7:/var/lib/hyperstat/hyperstat.mv.db}. H2 makes its instances. */
    public static final class Name extends FilePathWrapper {
        @Override
        public String getScheme() {
            return SCHEME;
        }

        @Override
        protected String getPrefix() {
            return prefixOf(name);
        }

        @Override
        protected FilePath unwrap(String path) {
            return FilePath.get(path.substring(prefixOf(path).length()));
        }

        @Override
        public FileChannel open(String mode) throws IOException {
            H2Opening opening = CURRENT.get(getPrefix());
            if (opening == null) {
                throw new IOException(getBase() + " has been closed");
            }
            return opening.open(getBase(), mode);
        }

        private static String prefixOf(String path) {
            return path.substring(0, path.indexOf(':', SCHEME.length() + 1) + 1);
        }
    }
}
