package org.hyperstat.app.sheet;

import org.hyperstat.exercise.NumberStep;
import org.hyperstat.grader.Reading;
import org.hyperstat.text.Text;

/** A symbol, a field and a unit. */
public record NumberInput(Text symbol, boolean whole, NumberField field) implements StepInput {
    static NumberInput of(NumberStep step, Sheet sheet) {
        Reading reading = Reading.of(sheet.answers.text(step.id()), step, sheet.rules);
        return new NumberInput(
                step.symbol(),
                step.kind().isCount(),
                NumberField.of(step.id(), sheet.rules.unitOf(step), reading, step.key(), sheet));
    }

    @Override
    public String template() {
        return "sheet/inputs/number";
    }
}
