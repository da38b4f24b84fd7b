package org.hyperstat.app.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hyperstat.app.platform.server.StartException;
import org.hyperstat.db.Database;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that copies between a backup file and the database which {@code serve} would use. */
abstract class DataCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The backup.")
    private Path file = Path.of("");

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder of the database (default: " + ServeCommand.DATA + "), unless " + Database.URL
                    + " names a PostgreSQL database.")
    private @Nullable Path data;

    @Spec
    private @Nullable CommandSpec command;

    /** Returns what was done, in a line. */
    abstract String run(Path file, Database database) throws IOException;

    abstract String run(Path file, Path folder) throws IOException;

    @Override
    public final Integer call() {
        CommandLine line = Objects.requireNonNull(command).commandLine();
        Optional<Database> shared = Hyperstat.sharedDatabase(line);
        if (shared.isPresent() && data != null) {
            throw new CommandLine.ParameterException(
                    line, "--data names one database and " + Database.URL + " another; leave out one of them");
        }
        try {
            line.getOut()
                    .println(
                            shared.isPresent()
                                    ? run(file, shared.get())
                                    : run(file, Objects.requireNonNullElse(data, Path.of(ServeCommand.DATA))));
            return ExitCode.OK;
        } catch (IOException e) {
            throw new StartException(file + ": " + reason(e), e);
        }
    }

    private static String reason(IOException failure) {
        if (failure instanceof FileAlreadyExistsException) {
            return "it exists already, and is never overwritten";
        }
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        return failure instanceof AccessDeniedException
                ? "you have no permission"
                : String.valueOf(failure.getMessage());
    }
}
