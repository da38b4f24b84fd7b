package org.hyperstat.app.cli;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.hyperstat.app.platform.server.Server;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that runs the web app until it is stopped. */
abstract class ServerCommand implements Callable<Integer> {
    private static final int HIGHEST_PORT = 65_535;

    @Option(
            names = "--port",
            paramLabel = "P",
            description = "The port (default: ${DEFAULT-VALUE}); 0 takes a free one.")
    private int port = 8080;

    @Spec
    private @Nullable CommandSpec command;

    abstract Server start(int port, CommandLine line);

    abstract void greet(Server server, PrintWriter out);

    @Override
    public final Integer call() {
        CommandLine line = Objects.requireNonNull(command).commandLine();
        if (port < 0 || port > HIGHEST_PORT) {
            throw new CommandLine.ParameterException(line, "--port must be between 0 and " + HIGHEST_PORT);
        }
        try (Server server = start(port, line)) {
            greet(server, line.getOut());
            line.getOut().println("Stop it with Ctrl+C.");
            line.getOut().flush();
            server.awaitStop();
            return ExitCode.OK;
        }
    }
}
