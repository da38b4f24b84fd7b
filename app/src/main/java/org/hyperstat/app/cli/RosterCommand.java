package org.hyperstat.app.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.hyperstat.app.course.rosters.RosterLayout;
import org.hyperstat.app.course.rosters.RosterReading;
import org.hyperstat.app.platform.tables.Table;
import org.hyperstat.app.platform.tables.TableException;
import org.hyperstat.app.platform.tables.TableFault;
import org.hyperstat.app.platform.tables.TableFile;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.db.courses.Student;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "roster", description = "Show how a roster (CSV, TSV or xlsx) is read.")
final class RosterCommand implements Callable<Integer> {
    @Mixin
    private final Output output = new Output();

    @Parameters(paramLabel = "FILE", description = "The roster.")
    private Path file = Path.of("");

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of a file that is not Unicode, such as windows-1250.")
    private @Nullable Charset encoding;

    @Option(names = "--skip-without-id", description = "Leave out rows without an id instead of refusing the file.")
    private boolean skipWithoutId;

    @Override
    public Integer call() {
        Messages messages = new Messages();
        try {
            Table table = TableFile.read(file, encoding);
            RosterLayout layout = RosterLayout.guess(table);
            RosterReading reading = RosterReading.of(table, layout, skipWithoutId);
            output.noteRows(file, reading.guesses());
            reading.faults().forEach(fault -> report(fault, messages));
            if (reading.faults().isEmpty() && output.json()) {
                reading.students().forEach(this::printJson);
                output.noteRows(file, reading.leftOut());
            } else if (reading.faults().isEmpty()) {
                printForPeople(table, layout, reading, messages);
            }
            if (encoding == null) {
                output.noteCodePage(file, table);
            }
        } catch (TableException e) {
            report(e.fault(), messages);
        }
        return output.status();
    }

    private void report(TableFault fault, Messages messages) {
        output.badInput(file.toString(), fault.text(messages, Locale.ENGLISH));
    }

    private void printJson(Student student) {
        output.jsonLine(Output.object()
                .put("id", student.studentId())
                .put("name", student.name())
                .put("email", student.email()));
    }

    private void printForPeople(Table table, RosterLayout layout, RosterReading reading, Messages messages) {
        Table.Row header = layout.header(table);
        TextTable columns = new TextTable(3);
        for (int i = 0; i < layout.columns().size(); i++) {
            columns.row(
                    "column " + (i + 1),
                    header.cell(i),
                    "→ "
                            + messages.text(
                                    Locale.ENGLISH,
                                    "roster.column." + layout.columns().get(i)));
        }
        TextTable students = new TextTable(4).row("id", "name", "email", "group");
        reading.students()
                .forEach(
                        student -> students.row(student.studentId(), student.name(), student.email(), student.group()));
        output.println("Columns:%n%s%n%nStudents (%s):%n%s"
                .formatted(columns, reading.students().size(), students));
        if (!reading.leftOut().isEmpty()) {
            output.println("%nLeft out:".formatted());
            reading.leftOut().forEach(note -> output.println("  " + note.text(messages, Locale.ENGLISH)));
        }
    }
}
