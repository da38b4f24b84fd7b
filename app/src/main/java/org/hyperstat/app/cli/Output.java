package org.hyperstat.app.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.hyperstat.app.platform.tables.Table;
import org.hyperstat.app.platform.tables.TableFault;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.document.NumberQuestion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Where a command prints, for people or as JSON Lines, and whether any of its inputs was bad. Mix it into the command. */
final class Output {
    @Option(names = "--json", description = "Print JSON Lines, and nothing else, on standard output.")
    private boolean json;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    private static final JsonFactory WRITERS = new JsonFactory();

    private int status = ExitCode.OK;
    private boolean cutOff;

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    boolean json() {
        return json;
    }

    void println(String forPeople) {
        commandLine().getOut().println(forPeople);
    }

    /** JSON Lines end in a line feed on every system. */
    void jsonLine(ObjectNode line) {
        // The node's own toString sets up a whole mapper, which takes a third of a short command's time.
        StringWriter text = new StringWriter();
        try (JsonParser tokens = line.traverse(ObjectReadContext.empty());
                JsonGenerator writer = WRITERS.createGenerator(ObjectWriteContext.empty(), text)) {
            tokens.nextToken();
            writer.copyCurrentStructure(tokens);
        }
        commandLine().getOut().append(text.toString()).append('\n').flush();
    }

    /** Whether standard output takes no more, as when its pipe was closed or its disk is full. That is reported once. */
    boolean isCutOff() {
        if (!cutOff && commandLine().getOut().checkError()) {
            cutOff = true;
            badInput("hyperstat", "stopped, because standard output is closed or full");
        }
        return cutOff;
    }

    /** A remark on standard error that is no fault. */
    void note(String message) {
        commandLine().getErr().println(message);
    }

    /** Says on standard error what had to be guessed about an input; the status stays as it is. */
    void warn(String where, String message) {
        commandLine().getErr().println(where + ": warning: " + message);
    }

    /** Warns of the numbers of a file that may be meant otherwise than they are read. */
    void ask(String where, List<NumberQuestion> questions) {
        questions.forEach(question -> warn(where, question.text().plain(Locale.ENGLISH)));
    }

    /** Reports a bad input on standard error; the command goes on, and ends with status 1. */
    void badInput(String where, String message) {
        commandLine().getErr().println(where + ": " + message);
        status = Hyperstat.BAD_INPUT;
    }

    /** The same for whatever went wrong with one input; returns the message, for the input's JSON line. */
    String badInput(String where, Throwable failure) {
        String message = Hyperstat.explain(failure);
        badInput(where, message);
        Hyperstat.traceIfDebugging(failure, commandLine().getErr());
        return message;
    }

    /** Says in which code page a table was read, if that had to be guessed. */
    void noteCodePage(Path file, Table table) {
        if (table.legacyCharset() != null) {
            note(file + ": not Unicode, so read as " + table.legacyCharset()
                    + "; if accents look wrong, use --encoding");
        }
    }

    /** Reports faults of a table, each with its row. */
    void badRows(Path table, List<TableFault> faults) {
        if (!faults.isEmpty()) {
            Messages messages = new Messages();
            faults.forEach(fault -> badInput(table.toString(), fault.text(messages, Locale.ENGLISH)));
        }
    }

    /** The same for what is no fault. */
    void noteRows(Path table, List<TableFault> remarks) {
        if (!remarks.isEmpty()) {
            Messages messages = new Messages();
            remarks.forEach(remark -> note(table + ": " + remark.text(messages, Locale.ENGLISH)));
        }
    }

    /** Reports why a command's files could not be written. */
    void cannotWrite(Path target, IOException failure) {
        if (failure instanceof FileAlreadyExistsException taken) {
            badInput(
                    String.valueOf(taken.getFile()),
                    "this exists already, and nothing is overwritten; choose another name");
        } else {
            badInput(
                    target.toString(),
                    failure instanceof AccessDeniedException
                            ? "you have no permission to write here"
                            : "this cannot be written: " + failure.getMessage());
        }
    }

    // From Java 22 on there may be a console without a terminal; the bar is then redrawn in a log, which does no harm.
    @SuppressWarnings("SystemConsoleNull")
    ProgressBar progressBar() {
        return new ProgressBar(commandLine().getErr(), System.console() != null);
    }

    /** To be thrown: it ends the command with status 2. */
    CommandLine.ParameterException wrongCall(String message) {
        return new CommandLine.ParameterException(commandLine(), message);
    }

    /** Ends the command as a wrong call if the value of an option lies outside these bounds. */
    void requireBetween(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw wrongCall(option + " lies between " + least + " and " + most);
        }
    }

    int status() {
        return isCutOff() ? Hyperstat.BAD_INPUT : status;
    }

    private CommandLine commandLine() {
        return Objects.requireNonNull(command).commandLine();
    }
}
