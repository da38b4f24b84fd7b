package org.hyperstat.app.paper.answers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.hyperstat.app.platform.tables.TableException;
import org.hyperstat.app.platform.tables.TableFault;
import org.hyperstat.app.platform.tables.TableFile;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.Rules;
import org.hyperstat.text.Text;

/** The target {@code answers} of bin/fuzz: a table of paper answers gives at most one row a sheet, and faults that can be told. */
public final class AnswerTableFuzzer {
    private static final int SHEETS = 3;
    private static final Messages MESSAGES = new Messages();
    private static final List<Exercise> TASKS = Stream.of("degree-count", "force-beam")
            .map(id ->
                    Catalogue.variant(Catalogue.family(id).orElseThrow(), 1, 1).exercise())
            .toList();

    private AnswerTableFuzzer() {}

    /** Writes a table of the keys into a folder as a seed. */
    public static void main(String[] folder) throws IOException {
        StringJoiner headings = new StringJoiner(";").add(AnswerTable.SHEET).add(AnswerTable.STUDENT);
        StringJoiner keys = new StringJoiner(";").add("0012345");
        for (int i = 0; i < TASKS.size(); i++) {
            int task = i;
            Transcription.written(TASKS.get(task), TASKS.get(task).keys())
                    .fields()
                    .forEach((field, key) -> {
                        headings.add(AnswerTable.column(task, field));
                        keys.add(key);
                    });
        }
        Files.writeString(Path.of(folder[0], "keys.csv"), headings + "\n1;" + keys + "\n2;" + keys + "\n");
    }

    public static void fuzzerTestOneInput(byte[] input) {
        List<TableFault> faults = new ArrayList<>();
        try {
            AnswerTable table =
                    AnswerTable.read(TableFile.read(input), TASKS.size(), sheet -> sheet >= 1 && sheet <= SHEETS);
            assertThat(table.rows().stream().map(AnswerTable.Row::sheet)).doesNotHaveDuplicates();
            faults.addAll(table.faults());
            table.rows()
                    .forEach(row -> faults.addAll(
                            row.spelledAs(TASKS).remarks(TASKS, Collections.nCopies(TASKS.size(), Rules.DEFAULT))));
        } catch (TableException refused) {
            faults.add(refused.fault());
        }
        faults.forEach(fault -> Text.LANGUAGES.forEach(language -> fault.text(MESSAGES, language)));
    }
}
