package org.hyperstat.app.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hyperstat.app.platform.server.StartException;
import org.hyperstat.db.Database;
import org.hyperstat.db.DatabaseException;
import org.hyperstat.document.DocumentException;
import org.hyperstat.solver.Disagreement;
import org.hyperstat.structure.StructureException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the jar. Only the commands that serve pages start Spring. */
@Command(
        name = "hyperstat",
        description = "Exercises and exams on statically indeterminate structures.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Hyperstat.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:success", "1:bad input; the other inputs are still processed", "2:a wrong call"})
public final class Hyperstat {
    static final int BAD_INPUT = 1;

    private static final List<Class<?>> COMMANDS = List.of(
            ServeCommand.class,
            DemoCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            SolveCommand.class,
            FamiliesCommand.class,
            GenerateCommand.class,
            GradeCommand.class,
            TemplateCommand.class,
            MoodleCommand.class,
            ExamCommand.class,
            MarkCommand.class,
            RosterCommand.class,
            HelpCommand.class);

    private final Map<String, String> environment;

    private Hyperstat(Map<String, String> environment) {
        this.environment = environment;
    }

    public static void main(String[] arguments) {
        // Scripts read the output, so its encoding must not follow the locale.
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        System.exit(run(System.getenv(), out, err, arguments));
    }

    /** Runs one command to its end, with no database named by the environment, and returns the exit status. */
    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return run(Map.of(), out, err, arguments);
    }

    static int run(Map<String, String> environment, PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return withCommands(new CommandLine(new Hyperstat(environment)), arguments)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((fault, given) -> wrongCall(fault))
                    .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, err))
                    .setExecutionStrategy(Hyperstat::execute)
                    .execute(arguments);
        } catch (OutOfMemoryError | StackOverflowError exhausted) {
            return failed(exhausted, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Picocli overlooks a mistyped command if {@code --help} follows it. */
    private static int execute(ParseResult parsed) {
        if (!parsed.unmatched().isEmpty()) {
            throw new UnmatchedArgumentException(parsed.commandSpec().commandLine(), parsed.unmatched());
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    /** Picocli takes a while to study a command, so it gets only the one that is called, if that is plain. */
    private static CommandLine withCommands(CommandLine root, String[] arguments) {
        List<Class<?>> called = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command != HelpCommand.class
                        && Objects.requireNonNull(command.getAnnotation(Command.class))
                                .name()
                                .equals(arguments[0]))
                .toList();
        (called.isEmpty() ? COMMANDS : called).forEach(root::addSubcommand);
        return root;
    }

    /** The PostgreSQL database that the environment of a command names. */
    static Optional<Database> sharedDatabase(CommandLine command) {
        return Database.fromEnvironment(
                ((Hyperstat) command.getCommandSpec().root().userObject()).environment);
    }

    /** The words for a failure: a fault in the input as it is, anything else as the defect that it is. */
    static String explain(Throwable failure) {
        if (failure instanceof DocumentException
                || failure instanceof StructureException
                || failure instanceof DatabaseException
                || failure instanceof StartException
                || failure instanceof Disagreement) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; give Java more, for example with JAVA_OPTS=-Xmx2g";
        }
        return "internal error (" + failure + "); HYPERSTAT_DEBUG=1 shows where";
    }

    static void traceIfDebugging(Throwable failure, PrintWriter err) {
        if (System.getenv("HYPERSTAT_DEBUG") != null) {
            failure.printStackTrace(err);
        }
    }

    private static int failed(Throwable failure, PrintWriter err) {
        err.println("hyperstat: " + explain(failure));
        traceIfDebugging(failure, err);
        return BAD_INPUT;
    }

    private static int wrongCall(ParameterException fault) {
        CommandLine command = fault.getCommandLine();
        PrintWriter err = command.getErr();
        if (command.getParent() == null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(err);
            return ExitCode.USAGE;
        }
        String name = command.getCommandSpec().qualifiedName();
        err.println(name + ": " + fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("See '" + name + " --help'.");
        return ExitCode.USAGE;
    }

    /** The version in the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Hyperstat.class.getPackage().getImplementationVersion();
            return new String[] {"Hyperstat " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
