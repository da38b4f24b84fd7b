package org.hyperstat.app.sheet;

import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Mark;
import org.jspecify.annotations.Nullable;

/** The part of a step in which it is answered. */
sealed interface Entry permits NumberEntry, ChoiceEntry, RedundantsEntry, DiagramEntry {

    static Entry of(Step step, Sheet sheet, @Nullable Mark mark) {
        if (step instanceof NumberStep number) {
            return NumberEntry.of(number, sheet);
        }
        if (step instanceof ChoiceStep choice) {
            return ChoiceEntry.of(choice, sheet);
        }
        if (step instanceof RedundantsStep redundants) {
            return RedundantsEntry.of(redundants, sheet);
        }
        return DiagramEntry.of((DiagramStep) step, sheet, mark);
    }
}
