package org.hyperstat.app.platform.server;

import java.io.IOException;
import java.io.OutputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hyperstat.db.Database;
import org.hyperstat.db.backup.Backup;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/**
 * Only the server can read H2's file while it runs, so it sends a backup to whoever connects to a Unix socket in the
 * data folder. That lies in a folder which only its owner can enter, and the server reads nothing from it.
 */
final class BackupSocket implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(BackupSocket.class);
    private static final String FOLDER = "running";
    private static final String NAME = "backup.socket";
    private static final int LONGEST_ADDRESS = 100;

    private final Path folder;
    private final Database database;
    private final ServerSocketChannel listener;

    private interface Use {
        void of(UnixDomainSocketAddress address) throws IOException;
    }

    /** The caller holds the data folder's lock, so what is found there was left by a server that died. */
    BackupSocket(Path data, Database database) throws IOException {
        this.database = database;
        folder = data.resolve(FOLDER);
        FileSystemUtils.deleteRecursively(folder);
        DataFolder.createPrivate(folder);
        listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            atAddress(folder, listener::bind);
        } catch (IOException e) {
            close();
            throw e;
        }
        Thread thread = new Thread(this::serve, "backup");
        thread.setDaemon(true);
        thread.start();
    }

    /** Copies what the server of that data folder sends. */
    static void fetch(Path data, OutputStream out) throws IOException {
        try (SocketChannel server = SocketChannel.open(StandardProtocolFamily.UNIX)) {
            try {
                atAddress(data.resolve(FOLDER), server::connect);
            } catch (IOException e) {
                throw new StartException(
                        "the data folder " + data + " is locked by a Hyperstat that does not answer (" + e.getMessage()
                                + "); try again once it has started or stopped, as the user that it runs as",
                        e);
            }
            Channels.newInputStream(server).transferTo(out);
        }
    }

    /** The system limits the length of a socket's address, so a deep folder is reached through a link. */
    private static void atAddress(Path folder, Use use) throws IOException {
        Path socket = folder.resolve(NAME);
        if (socket.toString().getBytes(StandardCharsets.UTF_8).length <= LONGEST_ADDRESS) {
            use.of(UnixDomainSocketAddress.of(socket));
            return;
        }
        Path shortcut = Files.createTempDirectory("hs");
        Path link = Files.createSymbolicLink(shortcut.resolve("to"), folder);
        try {
            use.of(UnixDomainSocketAddress.of(link.resolve(NAME)));
        } finally {
            Files.delete(link);
            Files.delete(shortcut);
        }
    }

    private void serve() {
        while (listener.isOpen()) {
            try (SocketChannel client = listener.accept()) {
                Backup.write(database, Channels.newOutputStream(client));
            } catch (IOException | RuntimeException e) {
                if (listener.isOpen()) {
                    LOG.error("A backup was not completed", e);
                }
            }
        }
    }

    /** The thread is not interrupted, which would close H2's file. */
    @Override
    public void close() throws IOException {
        listener.close();
        FileSystemUtils.deleteRecursively(folder);
    }
}
