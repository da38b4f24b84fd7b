package org.hyperstat.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.document.DecodedText;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The methods take what no built-in family draws: curves, haunches, springs, turned supports, displacements, extremes. */
class UnusualStructuresTest {
    private static final Path FOLDER = Path.of("src/test/resources/templates");

    static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void bothSolversConfirmEveryDrawAndItsSolutionHasEveryStep(Path file) {
        TemplateFile template = new TemplateFile(DecodedText.read(file, 1).text());
        for (int seed = 0; seed < 4; seed++) {
            assertThat(template.draw(new Dice(seed))).satisfies(draw -> {
                assertThat(draw)
                        .as(() -> ((Draw.Failed) draw).reason().plain(Locale.ENGLISH))
                        .isInstanceOf(Draw.Posed.class);
                Exercise exercise = ((Draw.Posed) draw).problem().pose();
                assertThat(exercise.solution().stream().flatMap(passage -> passage.blocks().stream()))
                        .containsAll(exercise.steps().stream()
                                .map(step -> new Block.Result(step.id()))
                                .toList());
            });
        }
    }

    @Test
    void aMemberThatIsNotNamedByItsNodesHasItsNameOnTheDrawing() {
        assertThat(Catalogue.variant(Template.read(FOLDER.resolve("tied-arch.yaml")), 1, 1)
                        .exercise()
                        .drawing()
                        .svg(Locale.ENGLISH))
                .contains(">tie<");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            haunched-beam.yaml | at B the depth grows linearly, and EI with its cube to 4 times
            haunched-beam.yaml | EI / EI(t) = 1 − 0.8 · t²
            tied-arch.yaml     | AB is a quadratic parabola that rises
            curved-cantilever.yaml | AB is a circular arc that rises 1.5
            rigid-on-springs.yaml  | A positive moment stretches
            """)
    void theStatementGivesWhatTheDrawingCannot(String file, String words) {
        Exercise exercise =
                Catalogue.variant(Template.read(FOLDER.resolve(file)), 1, 1).exercise();
        assertThat(Text.join(" ", exercise.statement()).plain(Locale.ENGLISH)).contains(words);
    }
}
