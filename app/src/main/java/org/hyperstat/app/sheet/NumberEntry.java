package org.hyperstat.app.sheet;

import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Reading;
import org.hyperstat.text.Text;

/** A symbol, a field and a unit. */
record NumberEntry(Text symbol, boolean whole, NumberField field) implements Entry {
    static NumberEntry of(NumberStep step, Sheet sheet) {
        Reading reading = Reading.of(sheet.answers.text(step.id()), step);
        return new NumberEntry(
                step.symbol(),
                step.kind() == Step.Kind.INTEGER,
                NumberField.of(step.id(), step.unit(), reading, step.key(), sheet));
    }
}
