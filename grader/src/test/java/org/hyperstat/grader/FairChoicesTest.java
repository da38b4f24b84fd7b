package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.Exercise;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An option that is as true as the key is right too, but only from marking version 2 on. */
class FairChoicesTest {
    @ParameterizedTest
    @CsvSource({
        // A beam under vertical loads has no normal force. "N" is only a part of "M and N".
        "symmetry-split-1a-7, s_forces, shear, shear normal",
        "symmetry-split-1a-7, a_forces, moment-normal, moment-normal",
        // Nothing pushes this frame sideways, so the clamped post has no shear force.
        "symmetry-split-3a-13, a_forces, normal, shear normal",
        // An unbraced storey stands on two parallel bars.
        "stability-3a-7, reason, unbraced, parallel unbraced",
        "stability-3a-25, reason, unbraced, parallel unbraced",
        // An unbraced panel between two supports carries no part.
        "stability-3a-62, reason, unbraced, unbraced",
        // Three hinges in a straight beam make two bars in one line; those between two trusses do not.
        "stability-3a-16, reason, hinges-in-line, parallel concurrent hinges-in-line",
        "stability-3a-41, reason, hinges-in-line, hinges-in-line",
    })
    void everyTrueOptionIsRight(String code, String step, String key, String right) {
        Exercise exercise =
                Catalogue.variant(Code.read(code).orElseThrow()).orElseThrow().exercise();

        assertThat(accepted(exercise, step, MarkingVersion.V2)).containsExactly(right.split(" ", -1));
        assertThat(accepted(exercise, step, MarkingVersion.V1)).containsExactly(key);
    }

    private static List<String> accepted(Exercise exercise, String step, MarkingVersion version) {
        return ((ChoiceStep) exercise.step(step).orElseThrow())
                .options().stream()
                        .map(ChoiceStep.Option::id)
                        .filter(option -> Grader.mark(
                                                exercise,
                                                Answers.NONE.with(step, option),
                                                Rules.DEFAULT.withVersion(version))
                                        .mark(step)
                                        .orElseThrow()
                                        .verdict()
                                == Verdict.CORRECT)
                        .toList();
    }
}
