package org.hyperstat.app.sheet;

import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Mark;
import org.jspecify.annotations.Nullable;

/** The part of a step in which it is answered. */
sealed interface StepInput permits NumberInput, ChoiceInput, RedundantsInput, DiagramInput {

    static StepInput of(Step step, Sheet sheet, @Nullable Mark mark) {
        if (step instanceof NumberStep number) {
            return NumberInput.of(number, sheet);
        }
        if (step instanceof ChoiceStep choice) {
            return ChoiceInput.of(choice, sheet);
        }
        if (step instanceof RedundantsStep redundants) {
            return RedundantsInput.of(redundants, sheet);
        }
        return DiagramInput.of((DiagramStep) step, sheet, mark);
    }
}
