package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;

/** What the contract tests ask of a marked submission. */
final class Marking {
    private Marking() {}

    static List<Mark> charged(Variant variant, Answers answers) {
        return Grader.mark(variant.exercise(), answers, Rules.DEFAULT).marks().stream()
                .filter(mark -> mark.points() < mark.max())
                .toList();
    }

    static void assertAllCorrect(Variant variant, Answers answers) {
        Result result = Grader.mark(variant.exercise(), answers, Rules.DEFAULT);
        assertThat(result.marks())
                .filteredOn(mark -> mark.verdict() != Verdict.CORRECT)
                .extracting(mark -> mark.step() + " " + mark.verdict())
                .as(() -> variant.code() + " with " + answers.fields())
                .isEmpty();
        assertThat(result.score()).isEqualTo(result.max());
    }
}
