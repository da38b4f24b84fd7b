package org.hyperstat.topic.counting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hyperstat.topic.Posed.keys;
import static org.hyperstat.topic.Posed.published;
import static org.hyperstat.topic.Posed.variants;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.drawing.DisplacedDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.solver.Analysis;
import org.hyperstat.structure.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StabilityProblemTest {
    /** The unstable cases are those of ETH Zurich, Baustatik II, chapter I. */
    @ParameterizedTest
    @CsvSource({
        "unstable-too-few, -1, movable, too-few",
        "unstable-parallel, 0, movable, parallel",
        "unstable-concurrent, 0, movable, concurrent",
        "unstable-hinges-in-line, 0, movable, hinges-in-line",
        "count-polonceau, 0, determinate, held",
        "count-hinged-frame, 2, indeterminate, held"
    })
    void publishedCasesGetTheirVerdictAndReason(String name, int count, String verdict, String reason) {
        assertThat(keys(new StabilityProblem(published(name))))
                .endsWith("count=" + count, "verdict=" + verdict, "reason=" + reason);
    }

    @Test
    void everyTrapMovesForTheReasonItWasBuiltForAndItsTwinStands() {
        Dice dice = new Dice(1);
        for (Traps.Trap trap : Traps.ALL) {
            for (int draw = 0; draw < 24; draw++) {
                boolean faulty = draw % 2 == 0;
                Structure structure = trap.layout()
                        .apply(new Traps(dice, faulty))
                        .eitherWay(dice)
                        .build();
                Analysis analysis = Analysis.of(structure);

                assertThat(analysis.count()).as("%s", structure).isNotNegative();
                assertThat(Reason.of(analysis)).as("%s", structure).contains(faulty ? trap.reason() : Reason.HELD);
            }
        }
    }

    @Test
    void theQuestionsAndOptionsAreTheSameWhateverTheVerdict() {
        Set<String> verdicts = new HashSet<>();
        Set<List<String>> forms = new HashSet<>();
        for (int level : Family.LEVELS) {
            for (Variant variant : variants("stability", level, 20)) {
                Exercise exercise = variant.exercise();
                verdicts.add(level + exercise.keys().text("verdict"));
                forms.add(exercise.parts().get(1).steps().stream()
                        .flatMap(step -> step instanceof ChoiceStep choice
                                ? choice.options().stream()
                                        .map(option ->
                                                option.id() + option.label().plain(Locale.ENGLISH))
                                : Stream.of(step.id()))
                        .toList());
            }
        }

        assertThat(verdicts).hasSize(3 * Family.LEVELS.size());
        assertThat(forms).hasSize(1);
    }

    @Test
    void theSolutionShowsAMotionExactlyWhenThereIsOne() {
        for (Variant variant : variants("stability", 3, 30)) {
            boolean shown = variant.exercise().solution().stream()
                    .flatMap(passage -> passage.blocks().stream())
                    .flatMap(block ->
                            block instanceof Block.Illustrations pictures ? pictures.all().stream() : Stream.of())
                    .anyMatch(picture -> picture.drawing() instanceof DisplacedDrawing);

            assertThat(shown)
                    .isEqualTo(variant.exercise().keys().text("verdict").equals("movable"));
        }
    }
}
