package org.hyperstat.grader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Step;
import org.hyperstat.text.Text;

/**
 * The target {@code submission} of bin/fuzz: no answer makes the form or the grader fail, and points stay in their range.
 * The first byte picks an exercise. Each line after it is {@code field=text}, and replaces that field's key.
 */
public final class SubmissionFuzzer {
    private static final List<Exercise> EXERCISES = Catalogue.families().stream()
            .map(family -> Catalogue.variant(family, 2, 1).exercise())
            .toList();

    private SubmissionFuzzer() {}

    /** Writes the keys of each exercise into a folder, five to a seed. */
    public static void main(String[] folder) throws IOException {
        for (int i = 0; i < EXERCISES.size(); i++) {
            List<String> lines = EXERCISES.get(i).keys().fields().entrySet().stream()
                    .map(field -> field.getKey() + "=" + field.getValue())
                    .toList();
            for (int first = 0; first < lines.size(); first += 5) {
                String seed = (char) i + String.join("\n", lines.subList(first, Math.min(first + 5, lines.size())));
                Files.writeString(Path.of(folder[0], i + "-" + first), seed);
            }
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        Exercise exercise = EXERCISES.get(Math.floorMod(input[0], EXERCISES.size()));
        Answers answers = exercise.keys();
        for (String line : new String(input, 1, input.length - 1, UTF_8).split("\n", -1)) {
            String[] fieldAndText = line.split("=", 2);
            answers = answers.with(fieldAndText[0], fieldAndText[fieldAndText.length - 1]);
        }
        for (Part part : exercise.form(answers)) {
            for (Step step : part.steps()) {
                show(StepAnswer.of(step, answers, Rules.DEFAULT).fault());
            }
        }
        Grader.mark(exercise, answers, Rules.DEFAULT).marks().forEach(SubmissionFuzzer::check);
    }

    private static void check(Mark mark) {
        if (!(mark.points() >= 0 && mark.points() <= mark.max() * (1 + 1e-12))) {
            throw new AssertionError(mark.step() + " earns " + mark.points() + " of " + mark.max());
        }
        show(mark.remark());
        show(mark.diagnosis() == null ? null : mark.diagnosis().hint());
        mark.stretches().forEach(SubmissionFuzzer::check);
    }

    private static void show(Text words) {
        if (words != null) {
            Text.LANGUAGES.forEach(language -> assertThat(words.html(language)).isNotBlank());
        }
    }
}
