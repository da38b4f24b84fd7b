package org.hyperstat.app.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.util.FileSystemUtils;

/** New files that appear whole, all or none, and never in place of one that exists. They are written in a hidden folder. */
public final class StagedFiles implements Closeable {
    private final List<Path> targets;
    private final Path folder;
    private final Thread onInterrupt = new Thread(this::discard);

    /**
     * Makes the hidden folder.
     *
     * @throws FileAlreadyExistsException at once, before any work is spent
     */
    public StagedFiles(List<Path> targets) throws IOException {
        this.targets = List.copyOf(targets);
        for (Path target : targets) {
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                throw new FileAlreadyExistsException(target.toString());
            }
        }
        // On the same disk as the targets, so that moving them there cannot stop halfway.
        Path near = targets.get(0).toAbsolutePath();
        while (!Files.exists(near)) {
            near = Objects.requireNonNull(near.getParent());
        }
        if (!Files.isDirectory(near)) {
            throw new FileAlreadyExistsException(near.toString());
        }
        folder = Files.createTempDirectory(near, ".hyperstat");
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Each file is written here, under the name of its target. */
    public Path folder() {
        return folder;
    }

    public synchronized void publish() throws IOException {
        List<Path> moved = new ArrayList<>();
        try {
            for (Path target : targets) {
                Files.createDirectories(
                        Objects.requireNonNull(target.toAbsolutePath().getParent()));
                moved.add(Files.move(folder.resolve(target.getFileName()), target));
            }
        } catch (IOException failure) {
            for (Path file : moved) {
                Files.deleteIfExists(file);
            }
            throw failure;
        }
    }

    @Override
    public void close() {
        discard();
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
    }

    private synchronized void discard() {
        FileSystemUtils.deleteRecursively(folder.toFile());
    }
}
