package org.hyperstat.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.hyperstat.document.DecodedText;
import org.hyperstat.document.DocumentException;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.file.StructureFile;
import picocli.CommandLine;

/** The target {@code solve} of bin/fuzz: a file that can be read is solved and drawn in finite numbers, or refused with a cause. */
public final class SolveFuzzer {
    private static final Path FILE = Path.of("structure.yaml");

    private SolveFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        String text;
        StructuralModel model;
        try {
            text = DecodedText.of(input).text();
            model = StructureFile.parse(text).model();
        } catch (DocumentException refused) {
            return;
        }
        Files.write(FILE, input);
        StringWriter printed = new StringWriter();
        PrintWriter both = new PrintWriter(printed);
        int status =
                new CommandLine(new SolveCommand()).setOut(both).setErr(both).execute(FILE.toString());
        if (status == 0) {
            SolveResults.of(model).drawings().values().forEach(drawing -> printed.write(drawing.svg(Locale.ENGLISH)));
        }
        // That refusal may name a value that is no number.
        String shown = printed.toString().replaceAll("the two methods disagree.*", "");
        for (String symptom : new String[] {"NaN", "Infinity", "internal error", "out of memory"}) {
            if (!text.contains(symptom)) {
                assertThat(shown).doesNotContain(symptom);
            }
        }
    }
}
