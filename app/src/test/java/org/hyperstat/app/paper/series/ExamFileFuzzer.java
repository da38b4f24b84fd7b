package org.hyperstat.app.paper.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hyperstat.document.Document;
import org.hyperstat.document.DocumentException;
import org.hyperstat.document.Value;
import org.hyperstat.grader.Rules;

/** The target {@code exam} of bin/fuzz: an exam file is refused with a cause, or its rules read back as they are stored. */
public final class ExamFileFuzzer {
    private static final Path FILE = Path.of("exam.yaml");

    private ExamFileFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Files.write(FILE, input);
        ExamFile exam;
        try {
            if (namesATemplate(Document.read(FILE))) {
                return;
            }
            exam = ExamFile.read(FILE);
        } catch (DocumentException refused) {
            return;
        }
        for (ExamFile.Task task : exam.tasks()) {
            Rules rules = task.supply().rules();
            assertThat(Rules.fromJson(rules.toJson())).isEqualTo(rules);
            assertThat(task.points()).isFinite().isPositive();
        }
    }

    /** Its path would lead the fuzzer to any file of the machine. */
    private static boolean namesATemplate(Value exam) {
        return exam.child("tasks").stream()
                .flatMap(tasks -> tasks.items().stream())
                .anyMatch(task -> task.child("template").isPresent());
    }
}
