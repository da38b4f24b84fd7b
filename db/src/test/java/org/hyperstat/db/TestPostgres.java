package org.hyperstat.db;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.FileSystemUtils;

/** A real PostgreSQL on loopback, in a temporary folder, behind a password. It ends with this process. */
public final class TestPostgres {
    private static final String USER = "hyperstat";
    private static TestPostgres shared;

    private final String password = UUID.randomUUID().toString();
    private final Path folder;
    private final PostgresPrograms programs;
    private final int port;
    private final boolean durable;
    private int databases;
    private boolean running;

    private TestPostgres(boolean durable) throws IOException {
        this.durable = durable;
        folder = Files.createTempDirectory("hyperstat-postgres");
        Runtime.getRuntime().addShutdownHook(new Thread(this::remove));
        Files.writeString(folder.resolve("password"), password);
        programs = new PostgresPrograms(folder);
        String locale = System.getProperty("os.name").startsWith("Mac") ? "en_US.UTF-8" : "C.UTF-8";
        programs.run(
                "initdb",
                "--pgdata=data",
                "--no-sync",
                "--encoding=UTF8",
                "--locale=" + locale,
                "--username=" + USER,
                "--pwfile=password",
                "--auth=scram-sha-256");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        start();
    }

    /** The one that all tests of this process share. It does not sync to disk. */
    public static synchronized TestPostgres shared() {
        if (shared == null) {
            shared = launch(false);
        }
        return shared;
    }

    /** One of the caller's own with PostgreSQL's usual settings, which sync every commit. */
    public static TestPostgres durable() {
        return launch(true);
    }

    private static TestPostgres launch(boolean durable) {
        try {
            return new TestPostgres(durable);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The variables that make {@code serve} use that database. */
    public static Map<String, String> environment(Database database) {
        return Map.of(
                Database.URL, database.url(), Database.USER, database.user(), Database.PASSWORD, database.password());
    }

    /** A new database without tables. */
    public synchronized Database emptyDatabase() {
        String name = "sample" + ++databases;
        new JdbcTemplate(named("postgres").connections()).execute("CREATE DATABASE " + name);
        return named(name);
    }

    private Database named(String name) {
        return new Database("jdbc:postgresql://127.0.0.1:" + port + "/" + name, USER, password);
    }

    /** Starts it again after {@link #stop}, on the same port, and waits until it answers. */
    public synchronized void start() {
        if (!running) {
            control("start", "--log=log", "--options=-h 127.0.0.1 -k '' -p " + port + (durable ? "" : " -F"));
            running = true;
        }
    }

    /** Ends it as a crash would. */
    public synchronized void stop() {
        if (running) {
            control("stop", "--mode=immediate", "--silent");
            running = false;
        }
    }

    private void control(String action, String first, String second) {
        try {
            programs.run("pg_ctl", action, "--pgdata=data", "--wait", first, second);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void remove() {
        stop();
        FileSystemUtils.deleteRecursively(folder.toFile());
    }
}
