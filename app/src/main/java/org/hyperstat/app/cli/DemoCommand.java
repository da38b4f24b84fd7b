package org.hyperstat.app.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.hyperstat.app.demo.Demo;
import org.hyperstat.app.platform.server.Server;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Run the web app with a sample course, for this machine only.")
final class DemoCommand extends ServerCommand {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder of the database (default: ${DEFAULT-VALUE}).")
    private Path data = Path.of("hyperstat-demo");

    @Override
    Server start(int port, CommandLine line) {
        return Server.startDemo(port, data);
    }

    @Override
    void greet(Server server, PrintWriter out) {
        out.println("The Hyperstat demo is running at " + server.address());
        out.println();
        out.println(new TextTable(3)
                .row("role", "login", "password")
                .row("student", Demo.STUDENT, Demo.PASSWORD)
                .row("instructor", Demo.INSTRUCTOR, Demo.PASSWORD)
                .row("tutor", Demo.TUTOR, Demo.PASSWORD)
                .row("administrator", Demo.ADMINISTRATOR, Demo.PASSWORD));
        out.println();
        out.println("Practice needs no login: " + server.address() + "/practice");
        out.println("What you do is kept in " + data.toAbsolutePath().normalize()
                + "; delete that folder to start afresh.");
    }
}
