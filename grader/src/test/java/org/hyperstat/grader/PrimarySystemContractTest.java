package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hyperstat.grader.Marking.assertAllCorrect;

import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.junit.jupiter.api.Test;

/** In every family that lets students choose the primary system, each choice is marked on its own merits. */
@ForEveryFamily
class PrimarySystemContractTest {
    private final List<Variant> variants;

    PrimarySystemContractTest(Sample sample) {
        variants = sample.variants();
    }

    @Test
    void anyValidPrimarySystemEarnsFullMarksAndNoInvalidOneIsAccepted() {
        Dice dice = new Dice(7);
        for (Variant variant : variants) {
            for (Step step : variant.exercise().steps()) {
                if (step instanceof RedundantsStep redundants) {
                    IntStream.range(0, 6)
                            .forEach(trial -> tryChoice(variant, redundants, OwnPrimarySystem.drawn(redundants, dice)));
                }
            }
        }
    }

    private void tryChoice(Variant variant, RedundantsStep step, OwnPrimarySystem own) {
        Answers answers = variant.exercise().keys().with(step.id(), RedundantsStep.write(own.choice()));
        if (own.isValid()) {
            assertAllCorrect(variant, answers.with(own.answers(variant.exercise())));
            Exercise chosen =
                    Grader.mark(variant.exercise(), answers, Rules.DEFAULT).exercise();
            assertThat(chosen.solution()).isNotEmpty();
            assertThat(chosen.points()).isEqualTo(variant.exercise().points());
            return;
        }
        Result result = Grader.mark(variant.exercise(), answers, Rules.DEFAULT);
        for (Part part : variant.exercise().parts()) {
            for (Step other : part.steps()) {
                boolean lost = other.id().equals(step.id()) || step.id().equals(part.follows());
                assertThat(result.mark(other.id()).orElseThrow().verdict())
                        .as("%s of %s with %s", other.id(), variant.code(), own.choice())
                        .isEqualTo(lost ? Verdict.WRONG : Verdict.CORRECT);
            }
        }
    }
}
