package org.hyperstat.drill;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.hyperstat.db.Database;
import org.hyperstat.db.TestPostgres;

/** One process of the real jar on loopback. */
final class Node implements AutoCloseable {
    private static final Duration LONGEST_START = Duration.ofMinutes(3);

    private final ProcessBuilder command;
    private final Path log;
    private final String site;
    private final Thread reaper = new Thread(this::kill);
    private volatile Process process;
    private Duration cpuOfTheDead = Duration.ZERO;

    /** @param launch what follows {@code java}: its options, the jar, and how that is run */
    Node(List<String> launch, Database database, Path data, Path log) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());

        words.addAll(launch);
        words.addAll(List.of("serve", "--host", "127.0.0.1", "--port", Integer.toString(port)));
        if (!database.isPostgres()) {
            words.addAll(List.of("--data", data.toString()));
        }
        command = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        // Whatever database the caller's shell names is not the drill's to fill.
        command.environment().keySet().removeIf(name -> name.startsWith("HYPERSTAT_"));
        if (database.isPostgres()) {
            command.environment().putAll(TestPostgres.environment(database));
        }
        this.log = log;
        site = "http://127.0.0.1:" + port;
        Runtime.getRuntime().addShutdownHook(reaper);
    }

    String site() {
        return site;
    }

    /** Returns when it answers. */
    void start() throws IOException, InterruptedException {
        process = command.start();
        Instant limit = Instant.now().plus(LONGEST_START);
        while (!isUp()) {
            if (!process.isAlive() || Instant.now().isAfter(limit)) {
                throw new IOException("the server did not start:\n" + Files.readString(log));
            }
            Thread.sleep(200);
        }
    }

    private boolean isUp() {
        try {
            return new Browser(() -> site).get("/actuator/health").contains("UP");
        } catch (IOException notYet) {
            return false;
        }
    }

    /** SIGKILL. */
    synchronized void kill() {
        if (process != null && process.isAlive()) {
            cpuOfTheDead = cpuTime();
            process.destroyForcibly().onExit().join();
        }
    }

    synchronized Duration cpuTime() {
        return cpuOfTheDead.plus(process.info().totalCpuDuration().orElse(Duration.ZERO));
    }

    @Override
    public void close() {
        kill();
        Runtime.getRuntime().removeShutdownHook(reaper);
    }
}
