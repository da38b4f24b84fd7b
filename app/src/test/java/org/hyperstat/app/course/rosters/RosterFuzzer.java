package org.hyperstat.app.course.rosters;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.app.platform.tables.Cell;
import org.hyperstat.app.platform.tables.Table;
import org.hyperstat.app.platform.tables.TableException;
import org.hyperstat.app.platform.tables.TableFault;
import org.hyperstat.app.platform.tables.TableFile;
import org.hyperstat.app.platform.tables.TableFormat;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.text.Text;

/** The target {@code roster} of bin/fuzz: a file has faults that can be told, or students whose ids survive an export. */
public final class RosterFuzzer {
    private static final Messages MESSAGES = new Messages();

    private RosterFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Table table;
        try {
            table = TableFile.read(input);
        } catch (TableException refused) {
            tell(refused.fault());
            return;
        }
        RosterReading reading = RosterReading.of(table, RosterLayout.guess(table), input.length % 2 == 0);
        Stream.concat(reading.faults().stream(), reading.leftOut().stream()).forEach(RosterFuzzer::tell);
        if (reading.faults().isEmpty()) {
            assertThat(reading.students())
                    .isNotEmpty()
                    .noneMatch(student ->
                            student.studentId().isBlank() || student.name().isBlank());
            readsBack(reading.students().stream()
                    .map(student -> student.studentId())
                    .toList());
        }
    }

    /** An id with a sign that starts a formula is changed by the export on purpose. */
    private static void readsBack(List<String> ids) throws IOException {
        List<String> plain = ids.stream().filter(id -> id.matches("[^-+=@']*")).toList();
        List<List<Cell>> rows = new ArrayList<>(List.of(Cell.texts("id", "name", "points")));
        plain.forEach(id -> rows.add(Cell.texts(id, "Sample Student", "12")));
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        TableFormat.CSV.write(rows, written);
        assertThat(TableFile.read(written.toByteArray()).rows().stream().skip(1).map(row -> row.cell(0)))
                .isEqualTo(plain);
    }

    private static void tell(TableFault fault) {
        Text.LANGUAGES.forEach(language -> fault.text(MESSAGES, language));
    }
}
