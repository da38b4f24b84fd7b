package org.hyperstat.app.sheet;

import org.hyperstat.exercise.Step;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One step as it is shown.
 *
 * @param points what it is worth, where that may be shown
 * @param rule its marking rule, if that is not the sheet's
 * @param check the order of its check button, if it has one
 */
public record StepView(
        String id,
        String elementId,
        Step.Kind kind,
        Text label,
        SheetMode mode,
        StepInput input,
        @Nullable Double points,
        @Nullable Feedback feedback,
        @Nullable Text note,
        @Nullable Text rule,
        boolean locked,
        boolean focused,
        @Nullable SheetAction check) {

    public boolean editing() {
        return mode == SheetMode.EDITING;
    }

    public boolean changeable() {
        return editing() && !locked;
    }

    public boolean keyed() {
        return mode.showsKeys();
    }

    public boolean inSolution() {
        return mode == SheetMode.SOLUTION;
    }

    /** The id of an element inside the step. */
    public String idOf(String part) {
        return elementId + "-" + part;
    }
}
