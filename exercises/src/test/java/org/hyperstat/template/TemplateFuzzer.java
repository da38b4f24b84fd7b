package org.hyperstat.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.document.DecodedText;
import org.hyperstat.document.DocumentException;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;

/**
 * The target {@code template} of bin/fuzz: a draw fails with a cause, or gives an exercise that can be stored and shown.
 * It makes one draw, where {@link Template} makes up to 200 in the same way.
 */
public final class TemplateFuzzer {
    private TemplateFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        TemplateFile file;
        try {
            file = new TemplateFile(DecodedText.of(input).text());
        } catch (DocumentException refused) {
            return;
        }
        Draw draw = file.draw(Dice.of("trial", 0));
        assertThat(draw.writtenValues()).isNotNull();
        if (draw instanceof Draw.Failed failed) {
            assertThat(failed.reason().plain(Locale.GERMAN)).isNotBlank();
        } else if (draw instanceof Draw.Posed posed) {
            assertThat(StoredProblem.read(StoredProblem.write(posed.problem()))).isEqualTo(posed.problem());
            show(posed.problem().pose());
        }
    }

    private static void show(Exercise exercise) {
        assertThat(exercise.keys().fields().values()).doesNotContain("NaN", "Infinity", "-Infinity");
        assertThat(exercise.drawing().svg(Locale.ENGLISH)).doesNotContainPattern("[\" ,ML]-?(NaN|Infinity)[\" ,]");
        exercise.statement().forEach(paragraph -> paragraph.html(Locale.GERMAN));
        exercise.steps().forEach(step -> step.label().html(Locale.GERMAN));
        assertThat(exercise.solution()).isNotEmpty();
    }
}
