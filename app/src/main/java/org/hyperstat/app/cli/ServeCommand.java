package org.hyperstat.app.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.hyperstat.app.identity.accounts.ResetLinks;
import org.hyperstat.app.identity.accounts.SetupLink;
import org.hyperstat.app.platform.server.Server;
import org.hyperstat.app.platform.server.StartException;
import org.hyperstat.db.Database;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Run the web app. The first start prints a link that creates the administrator.")
final class ServeCommand extends ServerCommand {
    static final String DATA = "hyperstat-data";

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "The folder of the database (default: ${DEFAULT-VALUE}); not used if HYPERSTAT_DATABASE_URL names a PostgreSQL database.")
    private Path data = Path.of(DATA);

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

    @Option(
            names = "--proxy",
            paramLabel = "ADDRESS",
            split = ",",
            description = "Believe the X-Forwarded- headers of the TLS proxy at this address, or in this network.")
    private String[] proxies = {};

    @Override
    Server start(int port, CommandLine line) {
        return Hyperstat.sharedDatabase(line)
                .map(shared -> Server.start(host, port, shared, proxies))
                .orElseGet(() -> Server.start(host, port, data, proxies));
    }

    @Override
    void greet(Server server, PrintWriter out) {
        Optional<String> reset = Optional.ofNullable(lostLogin)
                .map(login -> server.bean(ResetLinks.class)
                        .issueForOperator(login)
                        .orElseThrow(() -> new StartException("there is no account '" + login + "'")));
        Optional<String> setup = server.bean(SetupLink.class).issue();
        out.println("Hyperstat is running at " + server.address());
        out.println("It keeps its data in " + server.bean(Database.class));
        setup.ifPresent(path -> out.printf(
                "Create the administrator with this link, which works once:%n  %s%s%n", server.address(), path));
        reset.ifPresent(path -> out.printf(
                "Set the password of %s with this link, which works once:%n  %s%s%n",
                lostLogin, server.address(), path));
    }
}
