package org.hyperstat.app.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.hyperstat.app.accounts.ResetLinks;
import org.hyperstat.app.accounts.SetupLink;
import org.hyperstat.app.server.Server;
import org.hyperstat.app.server.StartException;
import org.hyperstat.db.Database;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Run the web app. The first start prints a link that creates the administrator.")
final class ServeCommand extends ServerCommand {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "The folder of the database (default: ${DEFAULT-VALUE}); not used if HYPERSTAT_DATABASE_URL names a PostgreSQL database.")
    private Path data = Path.of("hyperstat-data");

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "Listen on this address only, such as 127.0.0.1 behind a proxy.")
    private @Nullable String host;

    @Option(
            names = "--reset-password",
            paramLabel = "LOGIN",
            description =
                    "Also print a link that sets this account's password, for an administrator who has lost theirs.")
    private @Nullable String lostLogin;

    @Override
    Server start(int port) {
        return Database.fromEnvironment(System.getenv())
                .map(shared -> Server.start(host, port, shared))
                .orElseGet(() -> Server.start(host, port, data));
    }

    @Override
    void greet(Server server, PrintWriter out) {
        Optional<String> reset = Optional.ofNullable(lostLogin)
                .map(login -> server.bean(ResetLinks.class)
                        .issueForOperator(login)
                        .orElseThrow(() -> new StartException("there is no account '" + login + "'")));
        Optional<String> setup = server.bean(SetupLink.class).issue();
        out.println("Hyperstat is running at " + server.address());
        setup.ifPresent(path -> out.printf(
                "Create the administrator with this link, which works once:%n  %s%s%n", server.address(), path));
        reset.ifPresent(path -> out.printf(
                "Set the password of %s with this link, which works once:%n  %s%s%n",
                lostLogin, server.address(), path));
    }
}
