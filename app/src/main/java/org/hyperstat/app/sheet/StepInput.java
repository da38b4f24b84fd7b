package org.hyperstat.app.sheet;

import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Mark;
import org.jspecify.annotations.Nullable;

/** The part of a step in which it is answered. */
public sealed interface StepInput permits NumberInput, ChoiceInput, RedundantsInput, DiagramInput {

    /** The template that shows it, in its fragment {@code body-of-step}. */
    String template();

    /** The input for a step. {@code follows} is the id of the choice of redundants that it depends on, if any. */
    static StepInput of(Step step, Sheet sheet, @Nullable String follows, @Nullable Mark mark) {
        return step.match(
                number -> NumberInput.of(number, sheet),
                choice -> ChoiceInput.of(choice, sheet),
                redundants -> RedundantsInput.of(redundants, sheet),
                diagram -> DiagramInput.of(diagram, sheet, follows, mark));
    }
}
