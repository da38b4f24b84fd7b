package org.hyperstat.app.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.hyperstat.app.WebApplication;
import org.hyperstat.db.Database;
import org.hyperstat.db.DatabaseException;
import org.hyperstat.db.Schema;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.NestedExceptionUtils;

/** The running web app. */
public final class Server implements AutoCloseable {
    /** The property that is true in the demo. */
    public static final String DEMO = "hyperstat.demo";

    /** Spring would print a page about a failed start; {@link StartException} says it in a line. */
    private static final List<String> START_LOGGERS = List.of(
            "org.springframework.boot.SpringApplication",
            "org.springframework.boot.diagnostics",
            "org.springframework.boot.tomcat.TomcatStarter",
            "org.springframework.boot.web.server.servlet.context");

    private final @Nullable DataFolder folder;
    private final ConfigurableApplicationContext context;
    private final @Nullable String host;
    private final CountDownLatch stopped = new CountDownLatch(1);

    private Server(@Nullable DataFolder folder, ConfigurableApplicationContext context, @Nullable String host) {
        this.folder = folder;
        this.context = context;
        this.host = host;
        context.addApplicationListener(event -> {
            if (event instanceof ContextClosedEvent) {
                stopped.countDown();
            }
        });
    }

    /** Listens on that host's address, or on all, and keeps its data in that folder. */
    public static Server start(@Nullable String host, int port, Path data) {
        return start(host, port, data, false);
    }

    /** One of any number of nodes that share that database. */
    public static Server start(@Nullable String host, int port, Database database) {
        tryPort(host, port);
        return new Server(null, run(host, port, database, false), host);
    }

    /** Its passwords are public, so no setting can move it off loopback or onto another database. */
    public static Server startDemo(int port, Path data) {
        return start("127.0.0.1", port, data, true);
    }

    private static Server start(@Nullable String host, int port, Path data, boolean demo) {
        tryPort(host, port);
        DataFolder folder = DataFolder.open(data);
        try {
            return new Server(folder, run(host, port, folder.database(), demo), host);
        } catch (RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    private static ConfigurableApplicationContext run(
            @Nullable String host, int port, Database database, boolean demo) {
        List<String> fixed = new ArrayList<>(List.of("--server.port=" + port, "--" + DEMO + "=" + demo));
        if (host != null) {
            fixed.add("--server.address=" + host);
        }
        SpringApplicationBuilder application = new SpringApplicationBuilder(WebApplication.class)
                .initializers(
                        context -> context.getBeanFactory().registerSingleton("database", new PoolAddress(database)));
        START_LOGGERS.forEach(logger -> application.properties(Map.of("logging.level." + logger, "OFF")));
        try {
            Schema.migrate(database);
            return application.run(fixed.toArray(String[]::new));
        } catch (DatabaseException e) {
            throw new StartException(String.valueOf(e.getMessage()), e);
        } catch (RuntimeException e) {
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
            throw cause instanceof StartException known
                    ? known
                    : new StartException(
                            "cannot start: "
                                    + cause.toString().lines().findFirst().orElse(""),
                            e);
        }
    }

    /** Finds out at once what Spring would find out at the end of its start. */
    private static void tryPort(@Nullable String host, int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host == null ? null : InetAddress.getByName(host), port));
        } catch (UnknownHostException e) {
            throw new StartException("there is no host '" + host + "'", e);
        } catch (IOException e) {
            throw new StartException(
                    String.valueOf(e.getMessage()).contains("in use")
                            ? "port " + port
                                    + " is already in use; stop the program that has it, or choose another with --port"
                            : "cannot listen on port " + port + ": " + e.getMessage(),
                    e);
        }
    }

    /** Where a browser on this machine finds the app. */
    public String address() {
        String name = host == null ? "localhost" : host;
        return "http://" + (name.contains(":") ? "[" + name + "]" : name) + ":"
                + context.getEnvironment().getProperty("local.server.port");
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    /** Returns when the process is told to end, or the thread is interrupted. */
    public void awaitStop() {
        try {
            stopped.await();
        } catch (InterruptedException e) {
            // Closed first, since an interrupted thread cannot write to the database's file.
            close();
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        context.close();
        if (folder != null) {
            folder.close();
        }
    }
}
