package org.hyperstat.app.platform.server;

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
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;

/** The running web app. */
public final class Server implements AutoCloseable {
    /** The property that is true in the demo. */
    public static final String DEMO = "hyperstat.demo";

    private static final String LOOPBACK = "127.0.0.1";

    /** Spring would print a page about a failed start; {@link StartException} says it in a line. */
    private static final List<String> START_LOGGERS = List.of(
            "org.springframework.boot.SpringApplication",
            "org.springframework.boot.diagnostics",
            "org.springframework.boot.tomcat.TomcatStarter",
            "org.springframework.boot.web.server.servlet.context");

    private static final Logger LOG = LoggerFactory.getLogger(Server.class);

    private final @Nullable DataFolder folder;
    private final ConfigurableApplicationContext context;
    private final @Nullable String host;
    private final CountDownLatch stopped = new CountDownLatch(1);

    /** In place of Spring's own, after which the process would end before the data folder is closed. */
    private final Thread onSignal = new Thread(this::stop, "stop");

    private Server(@Nullable DataFolder folder, ConfigurableApplicationContext context, @Nullable String host) {
        this.folder = folder;
        this.context = context;
        this.host = host;
        Runtime.getRuntime().addShutdownHook(onSignal);
    }

    /**
     * Listens on that host's address, or on all, and keeps its data in that folder.
     *
     * @param proxies the addresses or networks whose {@code X-Forwarded-} headers are believed
     */
    public static Server start(@Nullable String host, int port, Path data, String... proxies) {
        return start(host, data, settings(host, port, false, proxies));
    }

    /** One of any number of nodes that share that database. */
    public static Server start(@Nullable String host, int port, Database database, String... proxies) {
        List<String> settings = settings(host, port, false, proxies);
        settings.add("--management.health.diskspace.enabled=false");
        return new Server(null, run(database, settings), host);
    }

    /** Its passwords are public, so no setting can move it off loopback or onto another database. */
    public static Server startDemo(int port, Path data) {
        return start(LOOPBACK, data, settings(LOOPBACK, port, true));
    }

    private static Server start(@Nullable String host, Path data, List<String> settings) {
        DataFolder folder = DataFolder.open(data);
        settings.add("--management.health.diskspace.path=" + folder.path());
        settings.add("--management.metrics.system.diskspace.paths[0]=" + folder.path());
        try {
            ConfigurableApplicationContext context = run(folder.database(), settings);
            folder.offerBackups();
            return new Server(folder, context, host);
        } catch (RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** As arguments, which no other source of Spring's settings overrides. */
    private static List<String> settings(@Nullable String host, int port, boolean demo, String... proxies) {
        List<String> settings = new ArrayList<>(Proxies.settings(List.of(proxies)));
        tryPort(host, port);
        settings.add("--server.port=" + port);
        settings.add("--" + DEMO + "=" + demo);
        if (host != null) {
            settings.add("--server.address=" + host);
        }
        return settings;
    }

    private static ConfigurableApplicationContext run(Database database, List<String> settings) {
        SpringApplicationBuilder application = new SpringApplicationBuilder(WebApplication.class)
                .registerShutdownHook(false)
                .initializers(context -> context.getBeanFactory().registerSingleton("database", database));
        START_LOGGERS.forEach(logger -> application.properties(Map.of("logging.level." + logger, "OFF")));
        try {
            Schema.migrate(database);
            return application.run(settings.toArray(String[]::new));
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

    /** Lets the requests in flight finish, and closes the database. */
    @Override
    public void close() {
        stop();
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException ending) {
            // The hook is running, or has run.
        }
    }

    private synchronized void stop() {
        if (stopped.getCount() == 0) {
            return;
        }
        try (folder) {
            context.close();
            if (folder != null) {
                folder.database().compact();
            }
        } catch (DatabaseException e) {
            LOG.warn("{}", e.getMessage());
        } finally {
            stopped.countDown();
        }
    }
}
